using Moo.Preferences;

namespace Moo.Scheduling.OrTools.Tests;

internal static class Exactly
{
    /// <summary>The time limit is only a guard against a hang.</summary>
    public static SolveOptions Options { get; } =
        new() { Engine = CpSat.Engine, TimeLimit = TimeSpan.FromMinutes(2), Threads = 1, Top = SolveOptions.All };

    /// <summary>What <c>--prove</c> does.</summary>
    public static SolveOptions AfterSearch { get; } = Options with { Engine = Engine.Auto, Prover = CpSat.Prover };

    /// <summary>The proven front, with every solution built and checked.</summary>
    public static async Task<Result> ProveAsync(this Problem problem, SolveOptions? options = null)
    {
        var result = await new Solver().SolveAsync(problem, options ?? Options);
        Assert.Equal(StopReason.Proven, result.StopReason);
        Assert.All(result.Solutions, solution => Assert.Empty(Faults(problem, result, solution)));
        Assert.Equal(
            result.Objectives.Select((_, i) => (double?)result.Front.Min(point => point[i])), result.LowerBounds);
        return result;
    }

    public static async Task<string> RefusedAsync(this Problem problem, SolveOptions? options = null) =>
        Assert.Single((await Assert.ThrowsAsync<InvalidInputException>(() =>
            new Solver().SolveAsync(problem, options ?? Options))).Faults).ToString();

    // A live problem need not be valid, so only the solver's own check, as it builds a solution, can see it.
    private static ImmutableArray<Fault> Faults(Problem problem, Result result, Solution solution) =>
        result.Kind == PlantKind.Layout ? Checker.CheckLayout(problem, solution.Assignment, solution.Values)
        : solution.Operations is var operations && problem.IsLive ? []
        : Checker.Check(problem, operations, solution.Values, result.Unscheduled);
}
