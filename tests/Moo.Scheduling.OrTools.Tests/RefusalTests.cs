using Moo.Scheduling.OrTools.Native;
using Moo.Scheduling.Tests.Shops;
using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.OrTools.Tests;

/// <summary>What CP-SAT cannot state exactly is refused by name.</summary>
public class RefusalTests
{
    private static readonly Problem Small = Shop([new("M")], Job("A", On("M", 5)) with { Due = At(1) });

    private static readonly Problem Large = RandomLayout.Make(3, 40, 1);

    [Fact]
    public async Task A_users_objective()
    {
        var problem = Small with { Objectives = [Objective.Makespan, new OwnObjective("mine", _ => 1)] };

        Assert.Contains("'mine' at all", await problem.RefusedAsync());
        Assert.Contains("'mine' at all", await problem.RefusedAsync(Exactly.AfterSearch));
    }

    [Fact]
    public async Task A_test_function() =>
        Assert.Contains("test function", await Problem.Of(Zdt.Named("zdt1")).RefusedAsync(Exactly.AfterSearch));

    [Fact]
    public async Task A_priority_of_six_decimals_but_not_of_five()
    {
        Problem Weighing(decimal priority) => Small with
        {
            Orders = [Small.Orders[0] with { Priority = priority }],
            Objectives = [Objective.WeightedTardiness],
        };

        Assert.Contains("'weighted-tardiness' without rounding", await Weighing(0.333333m).RefusedAsync());
        Assert.Equal(1.33332, (await Weighing(0.33333m).ProveAsync()).Best.Values[0]);
    }

    [Fact]
    public async Task A_cost_of_five_decimals_but_not_of_four()
    {
        Problem Costing(decimal perHour) =>
            Shop([new("M") { CostPerHour = perHour }], Job("A", On("M", 5))) with { Objectives = [Objective.Cost] };

        Assert.Contains("'cost' without rounding", await Costing(12.00001m).RefusedAsync());
        Assert.Equal(1.000008, (await Costing(12.0001m).ProveAsync()).Best.Values[0]);
    }

    [Fact]
    public async Task An_irrational_distance_but_not_the_same_walked_around_the_block()
    {
        var layout = new Layout(
            [new("A"), new("B")], [new("here", 0.1, 0), new("there", 1.3, 1)], [new("parts", new Link("A", "B"))]);

        Assert.Contains(
            "'parts' without rounding", await new Problem(layout with { Metric = Metric.Euclidean }).RefusedAsync());
        Assert.Equal(["2.2"], (await new Problem(layout with { Metric = Metric.Rectilinear }).ProveAsync()).Shown());
    }

    [Fact]
    public async Task Values_that_a_double_could_not_hold() =>
        Assert.Contains("could reach", await RandomLayout.Make(3, 5, 1, largest: 2e7).RefusedAsync());

    [Fact]
    public async Task A_model_past_the_limit() =>
        Assert.Contains("the limit is 100,000. Take the engine 'auto'", await Large.RefusedAsync());

    [Fact]
    public async Task After_a_search_it_leaves_the_search_as_it_is_and_says_so()
    {
        var result = await new Solver().SolveAsync(Large, Exactly.AfterSearch with { Evaluations = 2000 });

        Assert.False(result.Proven);
        Assert.Equal((await Large.SolveAsync(2000, threads: 1)).Shown(), result.Shown());
        Assert.Contains("too large for CP-SAT", Assert.Single(result.Notes));
    }

    [Theory]
    [InlineData("linux-musl-x64", "needs glibc")]
    [InlineData("linux-arm", "exists only for")]
    [InlineData("win-arm64", "exists only for")]
    [InlineData("win-x64", "Visual C++")]
    [InlineData("osx-arm64", "'runtimes' folder")]
    public void A_library_that_will_not_load_has_a_mend_for_each_platform(string platform, string mend) =>
        Assert.Contains(mend, NativeCode.Explain(platform, "Unable to load."));

    [Fact]
    public void The_dependency_that_is_missing_is_named()
    {
        const string Cause = """
            Unable to load shared library 'google-ortools-native' or one of its dependencies.
            /app/google-ortools-native.so: cannot open shared object file: No such file or directory
            libstdc++.so.6: cannot open shared object file: No such file or directory
            """;

        Assert.Contains("The system says: libstdc++.so.6", NativeCode.Explain("linux-x64", Cause));
    }
}
