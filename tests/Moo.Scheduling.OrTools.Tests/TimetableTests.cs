using Moo.Scheduling.OrTools.Models.Shops;
using Moo.Scheduling.OrTools.Native;
using Moo.Scheduling.Solving;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.OrTools.Tests;

/// <summary>A refuted timetable counts as proof, so it must never be tighter than the problem.</summary>
public class TimetableTests
{
    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void In_a_plain_shop_it_refutes_just_the_deadlines_that_brute_force_misses(int seed)
    {
        var problem = RandomShop.Make(seed, 3, 2, 3, Objective.Makespan);
        var least = long.Parse(Assert.Single(new BruteForce(problem).Front()), null);

        Assert.Equal((true, false), (Refutes(problem, least - 1), Refutes(problem, least)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task It_admits_the_makespan_of_a_real_plan_of_a_factory_at_work(int seed)
    {
        var random = new RandomFactory(seed);
        var problem = random.Make(4, 3, 3, Objective.Makespan);
        var plan = (await problem.SolveAsync(1)).Best.Operations;
        problem = seed % 2 == 0 ? random.Disordered(problem, plan) : random.Later(problem, plan) with { IsLive = true };

        Assert.False(Refutes(problem, (long)(await problem.SolveAsync(3000)).Front.Min(point => point[0])));
    }

    private static bool Refutes(Problem problem, long deadline)
    {
        var compiled = (CompiledShop)Compiled.Of(problem, problem.Now!.Value, new());
        var timetable = Timetable.Of(new(compiled.State, compiled.LeftOut), deadline);
        return Sat.Solve(timetable, Tactics.Linear, CancellationToken.None).IsRefuted;
    }
}
