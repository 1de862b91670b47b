using Moo.Scheduling.Formats.Ids;

namespace Moo.Scheduling.Formats.Json;

/// <summary>Reads a problem.</summary>
internal static class ProblemJson
{
    /// <summary>Reads and validates, so that the faults of both come together.</summary>
    /// <param name="content">The JSON.</param>
    /// <param name="isWhole">Whether it holds all its orders, so that references to them can be checked.</param>
    public static Problem Parse(ReadOnlyMemory<byte> content, bool isWhole)
    {
        using var input = new JsonInput(content);
        var problem = Respelling.Within(Read(input.Root.Required("Give a problem.").Fields()));

        // A preference cannot be judged against objectives, or as one, that could not be read.
        var canJudge = !input.Faults.Exists(fault => fault.Path.Split('.', '[')[0] is "objectives" or "preference");
        var faults = Validator.Validate(canJudge ? problem : problem with { Preference = null }, withLinks: isWhole);
        Validator.Require(JsonInput.Combine(input.Faults, faults));
        return isWhole ? problem with { AsRead = problem } : problem;
    }

    private static Problem Read(JsonFields fields)
    {
        var plant = PlantJson.Read(fields["plant"].Required("Describe the plant's machines and products."));
        var clock = PlantClock.Of(plant);
        _ = fields["$schema"];
        return fields.Close(new Problem(plant, fields["orders"].List(order => OrderJson.Read(order, clock)))
        {
            Now = fields["now"].Time(clock),
            Events = fields["events"].List(happening => EventJson.Read(happening, clock)),
            Pins = fields["pins"].List(pin => ReadPin(pin.Fields(), clock)),
            Previous = fields["previous"]
                .List(planned => OperationJson.Read(planned.Fields(), time => time.Time(clock) ?? default)),
            FreezeMinutes = fields["freezeMinutes"].Number() ?? 0,
            Objectives = [.. fields["objectives"].List(name => ReadObjective(name, plant)).OfType<IObjective>()],
            Preference = fields["preference"] is { IsAbsent: false } preference
                ? PreferenceJson.Read(preference)
                : null,
        });
    }

    private static Pin ReadPin(JsonFields fields, PlantClock clock) =>
        fields.Close(new Pin(fields.Id("order"), fields.Id("step"), fields.Id("machine"), fields["start"].Time(clock)));

    private static IObjective? ReadObjective(JsonValue value, Plant plant)
    {
        if (value.Text() is not { } name)
        {
            return null;
        }

        var known = ObjectiveNames.Of(new(plant, []));
        var objective = known.Find(name);
        if (objective is null)
        {
            value.Report(known.Unknown(name));
        }

        return objective;
    }
}
