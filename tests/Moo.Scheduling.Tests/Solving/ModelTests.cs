using Moo.Preferences;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Solving;

public class ModelTests
{
    // In binary floating point, 0.1 × 30 is a little over 3.
    [Theory]
    [InlineData("30", 13)]
    [InlineData("31", 14)]
    [InlineData("0.5", 11)]
    public async Task A_duration_is_computed_in_decimal_and_rounded_up(string quantity, int minutes)
    {
        var operation = await OnlyOperationAsync($$"""{ "id": "1", "product": "part", "quantity": {{quantity}} }""");

        Assert.Equal(minutes, (operation.End - operation.Start).TotalMinutes);
    }

    [Theory]
    [InlineData("2027-03-22T07:00", 60)]
    [InlineData("2027-03-22T07:00:01", 61)]
    [InlineData("2020-01-01", 0)]
    public async Task Work_starts_neither_before_its_release_nor_before_now(string release, int minute)
    {
        var operation = await OnlyOperationAsync($$"""{ "id": "1", "product": "part", "release": "{{release}}" }""");

        Assert.Equal(RandomShop.Now.AddMinutes(minute), operation.Start);
    }

    // The second order's inspection falls in the middle of the first one's hour on A.
    [Fact]
    public async Task A_step_of_no_duration_takes_no_machine_time()
    {
        var result = await Inline.Parse("2 2\n0 60\n1 30 0 0 1 30", ProblemFormat.Jsp).SolveAsync();

        Assert.Equal(60, result.Best.Values[0]);
    }

    [Fact]
    public async Task A_cancelled_order_is_left_out() =>
        Assert.Equal(
            "2",
            (await OnlyOperationAsync("""{ "id": "1", "cancelled": true }, { "id": "2", "product": "part" }""")).Order);

    // Berlin's clocks go forward at 02:00 on 28 March 2027.
    [Fact]
    public async Task Times_carry_the_plants_offset_across_a_clock_change()
    {
        var json = Inline.Json(
            """{ "id": "1", "product": "part", "release": "2027-03-28T01:55" }""", zone: "Europe/Berlin");

        var operation = (await Inline.Parse(json).SolveAsync()).Best.Operations[0];

        Assert.Equal(("01:55+01:00", "03:06+02:00"), ($"{operation.Start:HH:mmzzz}", $"{operation.End:HH:mmzzz}"));
    }

    [Fact]
    public async Task Times_that_add_up_to_three_billion_are_refused()
    {
        var problem = Inline.Parse("1 1\n0 300000000", ProblemFormat.Jsp);
        var tenfold =
            problem with { Orders = [.. Enumerable.Range(0, 10).Select(i => problem.Orders[0] with { Id = $"{i}" })] };
        var file = $"10 1\n{string.Concat(Enumerable.Repeat("0 300000000\n", 10))}";

        Assert.Contains("400,000,000 minutes of work", await tenfold.RefusalAsync());
        Assert.Contains("400,000,000 minutes of work", Inline.Faults(file, ProblemFormat.Jsp)[0].Message);
    }

    // A hundred equal jobs on one machine end at 4, 8, … 400 million: 5050 × 4 million in all.
    [Fact]
    public async Task Sums_past_32_bits_are_right()
    {
        var problem = Inline.Parse($"100 1\n{string.Concat(Enumerable.Repeat("0 4000000\n", 100))}", ProblemFormat.Jsp);

        var result = await (problem with { Objectives = [Objective.TotalFlowTime, Objective.Makespan] }).SolveAsync();

        Assert.Equal([20_200_000_000, 400_000_000], result.Best.Values.ToArray());
        Assert.Equal(100, result.Best.Operations.Length);
    }

    // Workloads of 0 and 2 million have a variance of 10¹², which no sequence changes.
    [Fact]
    public async Task A_huge_value_can_meet_its_bound()
    {
        var problem = Inline.Parse("1 2\n0 2000000", ProblemFormat.Jsp);

        var result = await (problem with { Objectives = [Objective.WorkloadVariance] }).SolveAsync();

        Assert.Equal((true, 1e12), (result.Proven, result.Best.Values[0]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task A_shop_stretched_to_the_limits_keeps_its_front(int seed)
    {
        const int Factor = 3_500_000;
        var small = RandomShop.Make(seed, 3, 3, 3, Objective.Makespan, Objective.MaxTardiness, Objective.MaxWorkload);
        DateTimeOffset? Stretch(DateTimeOffset? time) => RandomShop.Now + ((time - RandomShop.Now) * Factor);
        var orders = small.Orders.Select(order => order with
        {
            Release = Stretch(order.Release),
            Due = Stretch(order.Due),
            Routing = [.. order.Routing.Select(s =>
                s with { Options = [.. s.Options.Select(o => o with { Minutes = o.Minutes * Factor })] })],
        });

        var result = await (small with { Orders = [.. orders] }).SolveAsync(40_000);

        Assert.Equal(
            new BruteForce(small).Front(),
            result.Front.Select(p => BruteForce.Show(p.Select(v => v / Factor))).Order());
    }

    [Theory]
    [InlineData("""{ "id": "1", "product": "part" }""", "", "makespan total-flow-time")]
    [InlineData("""{ "id": "1", "product": "part", "due": "2027-04-01" }""", "", "total-tardiness makespan")]
    [InlineData(
        "",
        """ "preference": { "kind": "lexicographic", "order": ["late-orders", "cost"] } """,
        "late-orders cost makespan")]
    public void Default_objectives_follow_the_data_and_the_preference(string orders, string more, string names) =>
        Assert.Equal(names, string.Join(' ', Objective.For(Inline.Parse(Inline.Json(orders, more)))));

    [Fact]
    public void Lists_that_were_never_set_are_faults_and_not_crashes()
    {
        var problem = new Problem(
            new("shop", default, default), default)
        { Preference = new LexicographicPreference("cost") };

        Assert.Equal(
            ["plant.machines", "plant.products", "orders"], Validator.Validate(problem).Select(fault => fault.Path));
    }

    private static async Task<Operation> OnlyOperationAsync(string orders) =>
        Assert.Single((await Inline.Parse(Inline.Json(orders)).SolveAsync()).Best.Operations);
}
