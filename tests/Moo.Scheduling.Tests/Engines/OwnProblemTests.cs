using Moo.Preferences;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Engines;

public class OwnProblemTests
{
    public static TheoryData<string> Engines { get; } = [.. Runs.General, "auto"];

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_permutation_problem_gives_the_front_of_brute_force(string engine)
    {
        var result = await Problem.Of(new Seating()).RunAsync(engine, 8000);

        Assert.Equal(Exhaustive.Front(Exhaustive.Arrangements(5, 5).Select(Seating.Costs)), result.Shown());
        Assert.All(result.Solutions, each => Assert.Equal(Seating.Costs([.. each.Permutation]), each.Values));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_custom_problem_gives_the_front_of_brute_force(string engine)
    {
        var result = await Problem.Of(new Knapsack()).RunAsync(engine, 8000);

        Assert.Equal(Exhaustive.Front(Enumerable.Range(0, 32).Select(Knapsack.Costs)), result.Shown());
        Assert.All(result.Solutions, each => Assert.Equal(Knapsack.Costs(each.Custom<int>()), each.Values));
        Assert.Throws<InvalidOperationException>(result.Best.Custom<string>);
    }

    [Fact]
    public async Task Objectives_can_be_picked_and_a_preference_ranks_the_front()
    {
        var problem = Problem.Of(new Knapsack());
        var turned = problem with
        {
            Objectives = Objective.Named(problem, "LEFT", "weight"),
            Preference = new LexicographicPreference("left"),
        };

        var result = await turned.RunAsync("nsga2", 2000);

        Assert.Equal([0, 24], result.Best.Values.ToArray());
    }

    [Fact]
    public async Task A_problem_that_describes_itself_badly_has_every_fault_listed()
    {
        var problem = Problem.Of(new Function(["a", "A"], [(1, 0), (0, double.PositiveInfinity), (2, 2)], 0));

        var refusal = await Assert.ThrowsAsync<InvalidInputException>(() => problem.RunAsync("auto", 9));

        Assert.Equal(["ranges[0]", "ranges[1]", "objectives[1]"], refusal.Faults.Select(fault => fault.Path));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_value_that_is_left_out_is_named(string engine)
    {
        var problem = Problem.Of(new Function(["a", "b"], [(0, 1)], 3));

        var failure = await Assert.ThrowsAsync<InvalidOperationException>(() => problem.RunAsync(engine, 900));

        Assert.Equal("The objective 'b' must give a finite value.", failure.Message);
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public async Task A_constant_function_has_one_trade_off(string engine) =>
        Assert.Equal(
            ["3"], (await Problem.Of(new Function(["a"], [(0, 1), (2, 2)], 3)).RunAsync(engine, 3000)).Shown());

    private sealed record Function(
        ImmutableArray<string> Objectives, ImmutableArray<(double Least, double Most)> Ranges, double First)
        : IVectorProblem
    {
        public void Evaluate(ReadOnlySpan<double> variables, Span<double> values) => values[0] = First;
    }

    private sealed class Seating : IPermutationProblem
    {
        public ImmutableArray<string> Objectives => ["a", "b"];

        public int Length => 5;

        public bool IsAssignment => true;

        public static double[] Costs(int[] seats) =>
        [
            seats.Select((seat, i) => seat * i).Sum(),
            seats.Select((seat, i) => (seat - i) * (seat - i) * (i + 1)).Sum(),
        ];

        public void Evaluate(ReadOnlySpan<int> permutation, Span<double> values) =>
            Costs([.. permutation]).CopyTo(values);
    }

    /// <summary>A solution's bits say which items are packed.</summary>
    private sealed class Knapsack : ICustomProblem<int>
    {
        private static readonly (int Weight, int Worth)[] Items = [(2, 3), (3, 9), (5, 4), (6, 8), (8, 7)];

        public ImmutableArray<string> Objectives => ["weight", "left"];

        public static double[] Costs(int bits) =>
        [
            Items.Where((_, i) => (bits >> i) % 2 == 1).Sum(item => item.Weight),
            Items.Where((_, i) => (bits >> i) % 2 == 0).Sum(item => item.Worth),
        ];

        public int Create(Random random) => random.Next(32);

        public int Mutate(int solution, Random random) => solution ^ (1 << random.Next(5));

        public void Evaluate(int solution, Span<double> values) => Costs(solution).CopyTo(values);
    }
}
