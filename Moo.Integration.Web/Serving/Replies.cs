using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;
using Moo.Integration.Messages;
using Moo.Preferences;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Web.Serving;

/// <summary>Answers in JSON, which the host app's own settings for JSON do not touch.</summary>
internal static class Replies
{
    private static readonly JsonSerializerOptions Style = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    public static IResult Of(object document) => Results.Json(document, Style);

    public static IResult Object(Action<Utf8JsonWriter> members) => Bytes(JsonBytes.Object(members));

    public static IResult Bytes(byte[] json, int status = StatusCodes.Status200OK) =>
        Results.Text(json, "application/json; charset=utf-8", status);

    public static IResult Errors(int status, ImmutableArray<Fault> faults) =>
        Bytes(JsonBytes.Object(json => Payloads.WriteErrors(json, faults)), status);

    /// <summary>One of Moo's documents, as a part of another.</summary>
    public static JsonElement Part(Action<Utf8JsonWriter> members) => JsonElement.Parse(JsonBytes.Object(members));
}
