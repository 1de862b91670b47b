using System.Text.Json;
using Moo.Preferences;
using Moo.Scheduling.Formats.Ids;
using Moo.Scheduling.Validation;

namespace Moo.Scheduling.Formats.Json;

/// <summary>Reads a plant. What is missing becomes empty, for validation to report.</summary>
internal static class PlantJson
{
    /// <summary>Reads and validates a plant on its own, for the service.</summary>
    /// <exception cref="InvalidInputException">It is not JSON, or is a whole problem.</exception>
    public static Reading<Plant> Parse(ReadOnlyMemory<byte> content)
    {
        using var input = new JsonInput(content);
        if (input.Root.Element.ValueKind == JsonValueKind.Object && input.Root.Element.TryGetProperty("plant", out _))
        {
            throw new InvalidInputException(
                new Fault("plant", "This is a whole problem. Give only what is inside 'plant'."));
        }

        var plant = Read(input.Root.Required("Give a plant."));
        plant = new Respelling(plant).Of(plant);
        return new Reading<Plant>("", plant, [.. input.Faults])
            .And(new Scope(plant, now: null).Check(new PlantRules(), plant))
            .And(Validator.Scheduled(plant).Select(fault => fault with { Path = "kind" }));
    }

    public static Plant Read(JsonValue value)
    {
        var fields = value.Fields();
        var kind = fields["kind"].Choice(excluded: PlantKind.None) ?? PlantKind.JobShop;
        return fields.Close(
            new Plant(
                fields["id"].Text() ?? "", fields["machines"].List(ReadMachine), fields["products"].List(ReadProduct))
            {
                Kind = kind,
                Layout = kind == PlantKind.Layout ? LayoutJson.Read(fields) : LayoutJson.Refuse(fields),
                TimeZone = fields["timeZone"].Text() ?? "UTC",
                Calendars = fields["calendars"].List(CalendarJson.Read),
                Crews = fields["crews"].List(ReadCrew),
            });
    }

    public static Step ReadStep(JsonValue value)
    {
        var fields = value.Fields();
        return fields.Close(new Step(fields["id"].Text() ?? "", fields["options"].List(ReadOption))
        {
            Crew = fields["crew"].Text(),
            WaitMinutes = fields["waitMinutes"].Number() ?? 0,
            Resumable = fields["resumable"].Flag() ?? true,
        });
    }

    private static Machine ReadMachine(JsonValue value)
    {
        var fields = value.Fields();
        return fields.Close(new Machine(fields["id"].Text() ?? "")
        {
            CostPerHour = fields["costPerHour"].Number() ?? 0,
            Calendar = fields["calendar"].Text(),
            Family = fields["family"].Text(),
            Changeovers = fields["changeovers"].List(ReadChangeover),
            ChangeoverCrew = fields["changeoverCrew"].Text(),
        });
    }

    private static ChangeoverRule ReadChangeover(JsonValue value)
    {
        var fields = value.Fields();
        return fields.Close(new ChangeoverRule(
            fields["from"].Text() ?? ChangeoverRule.Any,
            fields["to"].Text() ?? ChangeoverRule.Any,
            fields["minutes"].Required("Give the minutes that the change takes.").Number() ?? 0));
    }

    private static Crew ReadCrew(JsonValue value)
    {
        var fields = value.Fields();
        var size = int.CreateSaturating(fields["size"].WholeNumber() ?? 1);
        return fields.Close(new Crew(fields["id"].Text() ?? "", size) { Calendar = fields["calendar"].Text() });
    }

    private static Product ReadProduct(JsonValue value)
    {
        var fields = value.Fields();
        return fields.Close(new Product(fields["id"].Text() ?? "", fields["routing"].List(ReadStep))
        {
            Family = fields["family"].Text(),
        });
    }

    private static MachineOption ReadOption(JsonValue value)
    {
        var fields = value.Fields();
        return fields.Close(new MachineOption(
            fields["machine"].Text() ?? "", fields["minutes"].Number() ?? 0, fields["minutesPerUnit"].Number() ?? 0));
    }
}
