using System.Text.Json;
using Moo.Scheduling.Formats.Json;

namespace Moo.Scheduling;

/// <summary>Writes results.</summary>
public static class ResultWriter
{
    /// <summary>Writes a result as indented UTF-8 JSON, with every operation of its solutions.</summary>
    public static void WriteJson(this Result result, Stream output)
    {
        using var json = new Utf8JsonWriter(output, ResultJson.Indented);
        json.WriteStartObject();
        ResultJson.WriteMembers(json, result, solution =>
        {
            ResultJson.WriteArray(json, "operations", solution.Operations, each =>
                OperationJson.Write(json, result, each));
            ResultJson.WriteArray(json, "orders", solution.Orders, each => OutcomeJson.Write(json, result, each));
            ResultJson.WriteArray(json, "machines", solution.Machines, each => OutcomeJson.Write(json, each));
        });
        json.WriteEndObject();
    }

    /// <summary>Writes promises as an indented UTF-8 JSON array, without their schedules.</summary>
    public static void WriteJson(this IEnumerable<Promise> promises, Stream output)
    {
        using var json = new Utf8JsonWriter(output, ResultJson.Indented);
        ResultJson.WriteArray(json, null, promises, promise => OutcomeJson.Write(json, promise));
    }
}
