using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Engines;

/// <summary>The papers' engines on each kind of plant. A solution is checked when its operations are read.</summary>
public class PlantTests
{
    private const int Seeds = 3;

    public static TheoryData<string, int> General { get; } = Seeded(Runs.General);

    public static TheoryData<string, int> OnJobShops { get; } = Seeded(Runs.OnJobShops);

    [Theory]
    [MemberData(nameof(General))]
    public async Task A_tiny_job_shop_gives_the_front_of_brute_force(string engine, int seed)
    {
        var shop = RandomShop.Make(seed, 3, 2, 3, Objective.Makespan, Objective.Cost, Objective.TotalFlowTime);

        var result = await shop.RunAsync(engine, 6000);

        Assert.Equal(new BruteForce(shop).Front(), result.Front.Select(point => BruteForce.Show(point)).Order());
        Assert.All(result.Solutions, each => Assert.Empty(Checker.Check(shop, each.Operations, each.Values)));
    }

    [Theory]
    [MemberData(nameof(General))]
    public async Task A_tiny_flow_shop_gives_the_front_of_brute_force(string engine, int seed)
    {
        var line = RandomLine.Plain(seed, 5, 3) with { Objectives = [Objective.Makespan, Objective.TotalTardiness] };

        var result = await line.RunAsync(engine, 3000);

        Assert.Equal(
            Exhaustive.Front(Exhaustive.Arrangements(5, 5).Select(sequence => RandomLine.Values(line, sequence)[..2])),
            result.Shown());
    }

    [Theory]
    [MemberData(nameof(General))]
    public async Task A_tiny_layout_gives_the_front_of_brute_force(string engine, int seed)
    {
        var hall = RandomLayout.Make(seed, locations: 5, flows: 2);

        var result = await hall.RunAsync(engine, 3000);

        Assert.Equal(
            Exhaustive.Front(
                RandomLayout.Assignments(hall.Plant.Layout!).Select(each => RandomLayout.Costs(hall, each))),
            result.Shown());
        Assert.All(result.Solutions, each => Assert.Empty(Checker.CheckLayout(hall, each.Assignment, each.Values)));
    }

    [Theory]
    [MemberData(nameof(OnJobShops))]
    public Task A_real_factory_with_pins_and_running_work_gets_sound_plans(string engine, int seed) =>
        AssertSoundReplanAsync(engine, seed + (Seeds * Array.IndexOf(Runs.OnJobShops, engine)), isLine: false);

    [Theory]
    [MemberData(nameof(General))]
    public Task So_does_a_real_flow_shop(string engine, int seed) =>
        AssertSoundReplanAsync(engine, seed + (Seeds * Array.IndexOf(Runs.General, engine)), isLine: true);

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(5)]
    public async Task Every_engine_takes_one_objective_or_several(int count)
    {
        var shop = RandomShop.Make(count, 5, 3, 3, [.. RandomShop.Objectives.Take(count)]).WithModel();

        foreach (var engine in Runs.OnJobShops)
        {
            var result = await shop.RunAsync($"{engine}:population=10", 600);

            Assert.All(result.Solutions, each => Assert.Empty(Checker.Check(shop, each.Operations, each.Values)));
        }
    }

    private static TheoryData<string, int> Seeded(string[] engines)
    {
        var data = new TheoryData<string, int>();
        for (var i = 0; i < engines.Length * Seeds; i++)
        {
            data.Add(engines[i / Seeds], 1 + (i % Seeds));
        }

        return data;
    }

    private static async Task AssertSoundReplanAsync(string engine, int seed, bool isLine)
    {
        var random = new RandomFactory(seed);
        var plant = random.Make(9, 3, 4, [.. random.SomeObjectives(), Objective.PlanChanges]);
        plant = isLine ? plant.Straightened(seed) : plant;
        var later =
            random.Later(plant, (await plant.SolveAsync(200)).Best.Operations).WithModel() with { IsLive = true };

        var result = await later.RunAsync($"{engine}:population=10", 500);

        Assert.All(result.Solutions, solution => Assert.Empty(Checker.Check(
            later with { Preference = null }, solution.Operations, solution.Values, result.Unscheduled)));
    }
}
