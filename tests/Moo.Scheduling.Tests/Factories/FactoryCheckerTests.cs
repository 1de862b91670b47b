using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.Factories;

public class FactoryCheckerTests
{
    private const string Sound = "R 1 N -2 3, F 1 N 3 5, A 1 M 2 6 0 2, A 2 N 9 11, B 1 M 14 17 6 8, P 1 O 20 22";

    // M is closed in [10,14). One member of the crew changes M over, and welds A's second step and P.
    private static readonly Problem Factory = Shop(
            [new("M") { Calendar =
                "day", Family = "red", Changeovers = [new("*", "*", 2)], ChangeoverCrew = "crew" }, new("N"), new("O")],
            Job("R", On("N,O", 5)),
            Job("F", On("N,O", 2)),
            Job("A", On("M", 4) with { WaitMinutes = 1 }, On("N", 2) with { Crew = "crew" }),
            Job("B", On("M", 3) with { Resumable = false }) with { After = ["F"] },
            Job("P", On("N,O", 2) with { Crew = "crew" }))
        .With(Daily("day", (0, 10), (14, 1000)))
        .With(new Crew("crew"))
        .With(new OperationStarted("R", "1", "N", At(-2)))
        .With(new Pin("P", "1", "O", At(20))) with
    { Previous = Plan("F 1 N 3 5"), FreezeMinutes = 5 };

    [Fact]
    public void A_sound_schedule_has_these_values()
    {
        var problem = Factory with
        {
            Objectives =
            [Objective.Makespan, Objective.ChangeoverTime, Objective.PlanChanges, Objective.TotalWorkload]
        };

        Assert.Empty(Checker.Check(problem, Plan(Sound), [22, 4, 0, 18]));
    }

    [Theory]
    [InlineData("B 1 M 14 17", "B 1 M 9 12", "has a duration of 1 in open time, but needs 3")]
    [InlineData("B 1 M 14 17", "B 1 M 12 17", "starts or ends in closed time")]
    [InlineData("B 1 M 14 17", "B 1 M 8 15", "pauses, but is not resumable")]
    [InlineData("14 17 6 8", "14 17", "changeover of 2 on 'M', which is missing")]
    [InlineData("14 17 6 8", "14 17 6 7", "which has a duration of 1, but needs 2")]
    [InlineData("14 17 6 8", "14 17 5 7", "which starts before the machine is free")]
    [InlineData("14 17 6 8", "14 17 15 17", "which ends after the step starts")]
    [InlineData("A 2 N 9 11", "A 2 N 7 9", "overbooks crew 'crew' of 1")]
    [InlineData(
        "A 2 N 9 11, B 1 M 14 17 6 8", "A 2 N 6 8, B 1 M 14 17 8 10", "before the wait after its previous step ends")]
    [InlineData(
        "F 1 N 3 5, A 1 M 2 6 0 2, A 2 N 9 11",
        "F 1 N 15 17, A 1 M 2 6 0 2, A 2 N 17 19",
        "before order 'F' is complete")]
    [InlineData("R 1 N -2 3", "R 1 O -2 3", "has started on 'N'")]
    [InlineData("R 1 N -2 3", "R 1 N -2 2", "is running, and ends at")]
    [InlineData("P 1 O 20 22", "P 1 N 20 22", "is pinned to 'O'")]
    [InlineData("P 1 O 20 22", "P 1 O 21 23", "is pinned to start at")]
    [InlineData("F 1 N 3 5", "F 1 O 3 5", "is in the freeze window, and must stay on 'N'")]
    [InlineData("F 1 N 3 5", "F 1 N 11 13", "goes before order 'F', step '1', which is in the freeze window")]
    public void Each_broken_rule_is_named(string sound, string broken, string fault) =>
        Assert.Contains(fault, Assert.Single(Checker.Check(Factory, Plan(Sound.Replace(sound, broken)))).Message);

    [Fact]
    public void An_order_that_could_be_planned_may_not_be_listed_as_unscheduled()
    {
        var problem = Shop([new("M")], Job("A", On("M", 1)), Job("B", On("M", 1)));

        var faults = Checker.Check(problem, Plan("A 1 M 0 1"), unscheduled: [new("B", "Too hard."), new("C", "")]);

        Assert.Equal(
            ["Order 'B' can be planned, if only after all the others.", "There is no open order 'C'."],
            faults.Select(f => f.Message));
    }
}
