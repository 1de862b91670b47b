using Moo.Scheduling.Checking;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.OrTools.Tests;

/// <summary>The models against truths that share nothing with them.</summary>
public class BruteForceTests
{
    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 20)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_job_shop(int seed)
    {
        var problem = RandomShop.Make(seed, 3, 2, 3, RandomShop.SomeObjectives(seed));

        Assert.Equal(new BruteForce(problem).Front(), (await problem.ProveAsync()).Shown());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_factory(int seed)
    {
        var random = new RandomFactory(seed);
        var problem = random.Make(3, 2, 2 + (seed % 2), random.SomeObjectives());
        var schedules = MinuteGrid.Schedules(problem);
        if (seed % 2 == 0 && schedules[seed % schedules.Count] is [.., var last] earlier)
        {
            problem = problem.With(new Pin(last.Order, last.Step, last.Machine, last.Start));
            problem = problem with { Previous = earlier, Objectives = [problem.Objectives[0], Objective.PlanChanges] };
            schedules = MinuteGrid.Schedules(problem);
        }

        var truths = schedules.Select(each =>
            new ClaimedSchedule(new(problem, Floor.Now), each, new HashSet<string>()));
        Assert.Equal(
            Exhaustive.Front(truths.Select(truth => problem.Objectives.Select(each => each.Evaluate(truth)))),
            (await problem.ProveAsync()).Shown());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_flow_shop(int seed)
    {
        int[] picked = [seed % 6, (seed + 1 + (seed / 6)) % 6];
        var line = RandomLine.Plain(seed, 5, 3);

        var result = await (line with { Objectives = [.. picked.Select(i => line.Objectives[i])] }).ProveAsync();

        var values = Exhaustive.Arrangements(5, 5).Select(sequence => RandomLine.Values(line, sequence));
        Assert.Equal(Exhaustive.Front(values.Select(all => picked.Select(i => all[i]))), result.Shown());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(6)]
    public async Task Two_lines_that_share_a_sequence(int seed)
    {
        Problem Line(int number) =>
            RandomLine.Plain(number, 4, 3) with { Objectives = [Objective.Makespan, Objective.TotalTardiness] };
        var (first, second) = (Line(seed), Line(seed + 10));

        var result = await first.JoinedWith(second).ProveAsync();

        var values = Exhaustive.Arrangements(4, 4)
            .Select(each => RandomLine.Values(first, each)[..2].Concat(RandomLine.Values(second, each)[..2]));
        Assert.Equal(Exhaustive.Front(values), result.Shown());
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(3, 3)]
    [InlineData(4, 8)]
    public async Task A_proof_completes_whatever_the_search_has_left(int seed, int threads)
    {
        var problem = RandomShop.Make(seed, 3, 3, 3, Objective.Makespan, Objective.TotalFlowTime, Objective.Cost);
        var options = Exactly.AfterSearch with { Evaluations = 1, Threads = threads };

        Assert.Equal(new BruteForce(problem).Front(), (await problem.ProveAsync(options)).Shown());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public async Task A_layout(int seed)
    {
        var problem = RandomLayout.Make(seed, 5, 1 + (seed % 3), unit: seed % 4 == 0 ? 0.25 : 1);

        var costs = RandomLayout.Assignments(problem.Plant.Layout!).Select(each => RandomLayout.Costs(problem, each));
        Assert.Equal(Exhaustive.Front(costs), (await problem.ProveAsync()).Shown());
    }
}
