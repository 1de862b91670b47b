using Moo.Scheduling;

namespace Moo.Cli.Commands;

/// <summary>
/// Most of a short run goes into compiling code. While one core reads the user's file, another has the solver and the
/// writer compiled, by planning a toy factory and throwing the result away.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            _ = Task.Run(RunAsync);
        }
    }

    private static async Task RunAsync()
    {
        var machine = new Machine("a")
        {
            Calendar =
            "days",
            Family = "x",
            Changeovers = [new("*", "*", 1)],
            ChangeoverCrew = "crew"
        };
        var plant = new Plant(
            "toy", [machine, machine with { Id = "b" }], [new("part", new Step("make", new("a", 1), new("b", 1)))])
        {
            TimeZone = "Europe/Berlin",
            Calendars = [new("days", new Shift(Shift.EveryDay, TimeSpan.FromHours(6), TimeSpan.FromHours(22)))],
            Crews = [new("crew")],
        };
        var problem = new Problem(plant, [new("late", "part") { Due = DateTimeOffset.UnixEpoch }]);
        (await new Solver().SolveAsync(problem, new() { Evaluations = 1 })).WriteJson(Stream.Null);
    }
}
