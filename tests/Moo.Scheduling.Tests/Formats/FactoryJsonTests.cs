using System.Text.Json.Nodes;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Formats;

public class FactoryJsonTests
{
    private const string PressShop = """
        {
          "plant": {
            "id": "press-shop", "timeZone": "Europe/Berlin",
            "calendars": [{ "id": "days", "holidays": ["2027-03-23"],
              "shifts": [{ "days": ["mon", "tue", "wed"], "from": "06:00", "to": "07:00" }] }],
            "crews": [{ "id": "setters", "size": 1, "calendar": "days" }],
            "machines": [{ "id": "lathe", "calendar": "days", "costPerHour": 60, "family": "brass",
              "changeovers": [{ "from": "*", "to": "steel", "minutes": 30 }], "changeoverCrew": "setters" }],
            "products": [{ "id": "shaft", "family": "steel", "routing": [
              { "id": "turn", "options": [{ "machine": "lathe", "minutes": 40 }],
                "waitMinutes": 60, "resumable": true }] }]
          },
          "now": "2027-03-22T06:00",
          "orders": [{ "id": "SO-1", "product": "shaft", "due": "2027-03-23" }],
          "events": [{ "type": "machine-down", "machine": "lathe",
                       "at": "2027-03-24T06:00", "until": "2027-03-24T06:05" }],
          "pins": [{ "order": "SO-1", "step": "turn", "machine": "lathe" }],
          "previous": [{ "order": "SO-1", "step": "turn", "machine": "lathe",
                         "start": "2027-03-22T06:00", "end": "2027-03-22T06:40" }],
          "freezeMinutes": 30,
          "objectives": ["total-tardiness", "changeover-time", "cost", "plan-changes"]
        }
        """;

    // 30 minutes fit on Monday. Tuesday is a holiday, so the other 10 follow Wednesday's downtime.
    [Fact]
    public async Task Every_rule_is_read_and_the_answers_are_written()
    {
        var problem = Inline.Parse(PressShop);
        using var output = new MemoryStream();

        (await problem.SolveAsync()).WriteJson(output);

        var solution = JsonNode.Parse(output.ToArray())!["solutions"]![0]!.AsObject();
        Assert.True(solution.Remove("why") && solution["orders"]![0]!.AsObject().Remove("why"));
        Assert.Equal(
            JsonNode.Parse("""
                { "rank": 1, "values": [435, 30, 70, 0],
                  "operations": [{ "order": "SO-1", "step": "turn", "machine": "lathe",
                    "start": "2027-03-22T06:30:00+01:00", "end": "2027-03-24T06:15:00+01:00",
                    "changeover": { "start": "2027-03-22T06:00:00+01:00", "end": "2027-03-22T06:30:00+01:00" } }],
                  "orders": [{ "order": "SO-1", "completion": "2027-03-24T07:15:00+01:00", "lateness": 435,
                    "lateInEmptyShop": true, "chain": [
                      { "cause": "changeover", "minutes": 30, "step": "turn", "machine": "lathe" },
                      { "cause": "closed-time", "minutes": 2820, "step": "turn", "machine": "lathe" },
                      { "cause": "downtime", "minutes": 5, "step": "turn", "machine": "lathe" },
                      { "cause": "work", "minutes": 40, "step": "turn", "machine": "lathe" },
                      { "cause": "wait", "minutes": 60, "step": "turn", "machine": "lathe" }] }],
                  "machines": [{ "machine": "lathe", "load": 40, "changeoverTime": 30 }] }
                """)!.ToJsonString(),
            solution.ToJsonString());
        Assert.Empty(SavedResult.Parse(output.ToArray()).Check(problem));
    }

    [Theory]
    [InlineData("""["mon", "tue", "wed"]""", """["Monday", "TUES", " wed "]""")]
    [InlineData("\"06:00\", \"to\": \"07:00\"", "\"6:00\", \"to\": \"07:00:00\"")]
    [InlineData("\"06:00\", \"to\": \"07:00\"", "\"6 AM\", \"to\": \"7:00 am\"")]
    [InlineData("[\"2027-03-23\"]", "[\"2027/3/23 00:00\"]")]
    [InlineData("\"machine-down\"", "\"Machine-Down\", \"id\": 17")]
    [InlineData("\"from\": \"*\", ", "")]
    public async Task Other_spellings_give_the_same_result(string clean, string typed) =>
        Assert.Equal(435, (await Inline.Parse(PressShop.Replace(clean, typed)).SolveAsync()).Best.Values[0]);

    [Theory]
    [InlineData("\"mon\"", "\"mo\"", "plant.calendars[0].shifts[0].days[0]", "is no day")]
    [InlineData("\"07:00\"", "\"25:00\"", "plant.calendars[0].shifts[0].to", "is no time of day")]
    [InlineData("\"07:00\"", "7.30", "plant.calendars[0].shifts[0].to", "is no time of day")]
    [InlineData("\"07:00\"", "\"07:00:30\"", "plant.calendars[0].shifts[0].to", "whole minutes")]
    [InlineData("[\"2027-03-23\"]", "[\"03/04/2027\"]", "plant.calendars[0].holidays[0]", "year first")]
    [InlineData("\"size\": 1", "\"size\": 0", "plant.crews[0].size", "at least 1")]
    [InlineData(
        "\"changeoverCrew\": \"setters\"",
        "\"changeoverCrew\": \"seters\"",
        "plant.machines[0].changeoverCrew",
        "Did you mean 'setters'?")]
    [InlineData(
        "\"lathe\", \"calendar\": \"days\"",
        "\"lathe\", \"calendar\": \"day\"",
        "plant.machines[0].calendar",
        "Did you mean 'days'?")]
    [InlineData(
        "\"minutes\": 30 }",
        "\"minutes\": 30 }, { \"to\": \"steel\", \"minutes\": 5 }",
        "plant.machines[0].changeovers[1]",
        "is also at [0]")]
    [InlineData("\"minutes\": 30", "\"minutes\": -1", "plant.machines[0].changeovers[0].minutes", "from 0")]
    [InlineData("\"family\": \"steel\"", "\"family\": \"*\"", "plant.products[0].family", "Name a family")]
    [InlineData(", \"minutes\": 30", "", "plant.machines[0].changeovers[0].minutes", "This is missing")]
    [InlineData("\"machine-down\"", "\"machine-dwon\"", "events[0]", "Did you mean 'machine-down'?")]
    [InlineData("\"2027-03-24T06:05\"", "\"2027-03-24T05:00\"", "events[0].until", "ends before it begins")]
    [InlineData("\"at\": \"2027", "\"at\": \"1027", "events[0].at", "Check the year")]
    [InlineData(
        "\"lathe\" }],",
        "\"lathe\" }, { \"order\": \"SO-1\", \"step\": \"turn\", \"machine\": \"lathe\" }],",
        "pins[1]",
        "so is pins[0]")]
    [InlineData("\"freezeMinutes\": 30", "\"freezeMinutes\": -1", "freezeMinutes", "from 0")]
    public void A_fault_is_named_with_its_place(string clean, string typed, string path, string message)
    {
        var fault = Assert.Single(Inline.Faults(PressShop.Replace(clean, typed)));

        Assert.Equal(path, fault.Path);
        Assert.Contains(message, fault.Message);
    }

    [Fact]
    public void The_default_objectives_follow_the_data()
    {
        var problem = Inline.Parse(PressShop) with { Objectives = [] };

        Assert.Equal(
            [Objective.TotalTardiness, Objective.PlanChanges, Objective.ChangeoverTime],
            Objective.For(problem).AsEnumerable());
        Assert.Equal(
            [Objective.TotalTardiness, Objective.ChangeoverTime, Objective.Makespan],
            Objective.For(problem with { Previous = [] }).AsEnumerable());
    }
}
