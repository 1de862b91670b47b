using System.Text.Json;

namespace Moo.Scheduling.Formats.Json;

/// <summary>Reads the fields of a plant that make its layout. What is missing becomes empty, for validation.</summary>
internal static class LayoutJson
{
    private static readonly string[] Names = ["facilities", "locations", "distances", "metric", "flows"];

    public static Layout Read(JsonFields plant)
    {
        var distances = Matrix(plant["distances"]);
        var locations = plant["locations"].IsAbsent
            ? [.. distances.Select((_, i) => new Location(FormattableString.Invariant($"L{i + 1}")))]
            : plant["locations"].List(ReadLocation);
        return new(plant["facilities"].List(ReadFacility), locations, ReadFlows(plant["flows"]))
        {
            Distances = distances,
            Metric = plant["metric"].Choice<Metric>() ?? Metric.Rectilinear,
        };
    }

    /// <summary>Reports a layout's fields in a plant of another kind, unless they are empty.</summary>
    public static Layout? Refuse(JsonFields plant)
    {
        foreach (var value in Names.Where(plant.Has).Select(name => plant[name]))
        {
            if (!value.IsAbsent
                && (value.Element.ValueKind != JsonValueKind.Array || value.Element.GetArrayLength() > 0))
            {
                value.Report("This belongs to a layout. Set the plant's 'kind' to 'layout', or remove it.");
            }
        }

        return null;
    }

    public static Facility ReadFacility(JsonValue value) =>
        value.IsObject && value.Fields() is var fields
            ? fields.Close(new Facility(fields["id"].Text() ?? "", fields["location"].Text()))
            : new(value.Text() ?? "");

    private static Location ReadLocation(JsonValue value) =>
        value.IsObject && value.Fields() is var fields
            ? fields.Close(new Location(fields["id"].Text() ?? "", fields["x"].Real(), fields["y"].Real()))
            : new(value.Text() ?? "");

    /// <summary>An object that has a flow under each name, a list of flows, or one flow's matrix.</summary>
    private static ImmutableArray<Flow> ReadFlows(JsonValue value)
    {
        if (value.IsObject)
        {
            return [.. value.Fields().All.Select(member => ReadFlow(member.Value, member.Name))];
        }

        var items = value.List(item => item);
        var isMatrix = items is [{ Element: { ValueKind: JsonValueKind.Array } row }, ..]
            && row.EnumerateArray().FirstOrDefault().ValueKind == JsonValueKind.Number;
        return [.. (isMatrix ? [value] : items).Select((flow, i) => ReadFlow(flow, Flow.NameAt(i)))];
    }

    /// <summary>An object, or just its matrix.</summary>
    private static Flow ReadFlow(JsonValue value, string name)
    {
        if (!value.IsObject)
        {
            return new(name) { Matrix = Matrix(value) };
        }

        var fields = value.Fields();
        if (fields["links"].IsAbsent && fields["matrix"].IsAbsent && fields["routings"].IsAbsent)
        {
            value.Report("Give the flow its 'links', its 'matrix', or what moves along the 'routings'.");
        }

        return fields.Close(new Flow(
            fields["id"].Text() ?? fields["name"].Text() ?? name, fields["links"].List(ReadLink))
        {
            Matrix = Matrix(fields["matrix"]),
            Routings = fields["routings"].Choice<Traffic>(),
        });
    }

    private static Link ReadLink(JsonValue value)
    {
        var fields = value.Fields();
        return fields.Close(new Link(fields.Id("from"), fields.Id("to"), fields["amount"].Real() ?? 1));
    }

    private static ImmutableArray<ImmutableArray<double>> Matrix(JsonValue value) =>
        value.List(row => row.List(entry => entry.Real() ?? 0));
}
