using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Formats;

public class LineAndLayoutFormatTests
{
    // Each holds three jobs, which take 1 and 2, 3 and 4, and 5 and 6.
    private const string Taillard =
        "number of jobs, number of machines, initial seed, upper bound and lower bound :\r\n"
        + "  3 2 873654221 15 13\r\nprocessing times :\r\n 1 3 5\r\n 2 4 6";

    private const string Vrf = "3 2\n0 1 1 2\n0 3 1 4\n0 5 1 6\n";
    private const string Minella = Vrf + "Reldue\n-1\t7\t-1\t2\n-1\t8\t-1\t1\n4\t9\t-1\t10\n";
    private const string Liefooghe = "3\n2\n873654221\n0\n7\n1 2 \n1\n8\n3 4 \n2\n9\n5 6 \n";

    // Each has the flow [[0, 1], [2, 3]] and the distances [[4, 5], [6, 7]].
    private const string Qaplib = "  2\n\n0 1 2\n3\n\n4 5\n6 7\n";
    private const string Mqap =
        "facilities = 2 objectives = 2 max flows = 9 overlap =  1.00 A = -2\n4 5\n6 7\n\n0 1\n2 3\n\n9 9\n9 9\n";

    [Theory]
    [InlineData(Taillard, null, "makespan")]
    [InlineData("3 2\n1 3 5\n2 4 6\n", ProblemFormat.Taillard, "makespan")]
    [InlineData("3;2;1;15;13\n1;3;5\n\n2;4;6\n", null, "makespan")]
    [InlineData(Vrf, ProblemFormat.Vrf, "makespan")]
    [InlineData("3 2\n1 1 2 2\n1 3 2 4\n1 5 2 6\n", ProblemFormat.Vrf, "makespan")]
    [InlineData(Minella, null, "makespan total-tardiness")]
    [InlineData(Liefooghe, null, "makespan total-tardiness")]
    public void Each_flow_shop_format_gives_the_same_times(string text, ProblemFormat? format, string objectives)
    {
        var problem = Inline.Parse(text, format);

        Assert.Equal(PlantKind.FlowShop, problem.Plant.Kind);
        Assert.Equal(objectives, string.Join(' ', problem.Objectives));
        Assert.Equal(
            "J1 1 M1 1, J1 2 M2 2, J2 1 M1 3, J2 2 M2 4, J3 1 M1 5, J3 2 M2 6",
            string.Join(", ", problem.Orders.SelectMany(order => order.Routing.Select(step =>
                $"{order.Id} {step.Id} {step.Options[0].Machine} {step.Options[0].Minutes}"))));
    }

    [Theory]
    [InlineData(Minella, "/7/2 /8/1 4/9/10")]
    [InlineData(Liefooghe, "/7/1 /8/1 /9/1")]
    public void Releases_due_dates_and_weights_are_read(string text, string terms)
    {
        var problem = Inline.Parse(text);
        double? Minute(DateTimeOffset? time) => (time - problem.Now)?.TotalMinutes;

        Assert.Equal(terms, string.Join(' ', problem.Orders.Select(order =>
            $"{Minute(order.Release)}/{Minute(order.Due)}/{order.Priority}")));
    }

    // Left in place the cost is 1 × 5 + 2 × 6 + 3 × 7. Swapped, it is 1 × 6 + 2 × 5 + 3 × 4.
    [Theory]
    [InlineData(Qaplib, "28")]
    [InlineData(Mqap, "28 198")]
    [InlineData("facilities: 2 objectives: 1 seed 5\n4 5\n6 7\n0 1\n2 3", "28")]
    public async Task Each_layout_format_tells_flow_from_distance(string text, string values)
    {
        var result = await Inline.Parse(text).SolveAsync(100);

        Assert.Equal((values, "flow-1"), (string.Join(' ', result.Best.Values), result.Objectives[0].Name));
        Assert.Equal([2, 1], result.Best.Assignment.ToArray());
    }

    [Fact]
    public async Task A_file_of_several_instances_gives_its_first_and_says_so()
    {
        var result = await Inline.Parse($"{Taillard}\n{Taillard.Replace("1 3 5", "9 9 9")}").SolveAsync(100);

        Assert.Equal(15, result.Best.Values[0]);
        Assert.Contains("several instances", Assert.Single(result.Notes));
    }

    [Theory]
    [InlineData(Vrf, "'jsp' (a job shop) or 'vrf' (a flow shop")]
    [InlineData("2 2\n0 3\n1 4\n", "'jsp' (a job shop) or 'taillard'")]
    [InlineData(
        "2\n1\n5\n0\n7\n3\n1\n8\n4\n", "'liefooghe' (a flow shop, with one sequence on all machines) or 'qaplib'")]
    public void A_file_that_fits_two_formats_asks_which(string text, string doubt) =>
        Assert.Contains(doubt, Assert.Single(Inline.Faults(text)).Message);

    [Theory]
    [InlineData("3 2 1 15 13\n1 3 5\n", "line 2", "ends where the times on machine 2 of 2 should follow")]
    [InlineData("3 2 1 15 13\n1 3 5\n2 4\n", "line 3", "machine 2 of 2: 3 numbers, but the line has 2")]
    [InlineData("3 1 1 15 13\n1 3 5\n2 4 6\n", "line 3", "Data goes on after the header's 1 machines")]
    [InlineData("3 2 1 15 13\n1 3 5\n2 -4 6\n", "line 3", "Number 2 is '-4'")]
    [InlineData("3 2\n0 1 1 2\n0 3 1 4\n0 5\n", "line 4", "job 3 of 3: 4 numbers, but the line has 2")]
    [InlineData("3 2\n0 1 1 2\n0 3\n0 5 1 6\n", "line 3", "job 2 of 3: 4 numbers, but the line has 2")]
    [InlineData(Vrf + "Reldue\n-1 7 -1 2\n", "line 6", "the due date and weight of job 2 of 3")]
    [InlineData("1 2\n1 2 0 1\nReldue\n-1 7 -1 2\n", "line 2", "Number 3 should be machine 2")]
    [InlineData("3\n2\n1\n0\n7\n1 2\n1\n8\n", "line 8", "the times of job 2 of 3")]
    [InlineData("2\n2\n1\n0\n7\n1 2\n8\n3 4\n", "line 7", "the job's index")]
    [InlineData("2\n0 1\n2 3\n4 5\n6\n", "line 5", "row 2 of the second matrix")]
    [InlineData("2\n0 1\n2 3\n4 5\n6 7\n8 9\n", "line 6", "Data goes on after two matrices of 2 by 2")]
    [InlineData("2\n0 1\n2 3.5\n4 5\n6 7\n", "line 3", "Number 2 is '3.5'")]
    [InlineData("facilities: 2 objectives: 2\n4 5\n6 7\n0 1\n2 3", "line 5", "row 1 of flow 2 of 2")]
    public void A_cut_or_miscounted_file_gets_its_line_and_what_was_expected(string text, string line, string expected)
    {
        var fault = Assert.Single(Inline.Faults(text));

        Assert.Equal(line, fault.Path);
        Assert.Contains(expected, fault.Message);
    }

    [Theory]
    [InlineData("1000000 10000 1 1 1\n1 2 3", ProblemFormat.Taillard)]
    [InlineData("1000000 10000\n0 1", ProblemFormat.Vrf)]
    [InlineData("1000000\n10000\n1\n0\n5\n1 2", ProblemFormat.Liefooghe)]
    [InlineData("1000\n1 2 3", ProblemFormat.Qaplib)]
    [InlineData("2000000000\n1 2 3", ProblemFormat.Qaplib)]
    [InlineData("facilities: 1000 objectives: 16\n1 2 3", ProblemFormat.Mqap)]
    [InlineData("facilities: 99999999999999 objectives: 2\n1 2 3", ProblemFormat.Mqap)]
    public void A_header_that_claims_a_huge_size_allocates_nothing_for_it(string text, ProblemFormat format)
    {
        Assert.StartsWith("line ", Inline.Faults(text, format)[0].Path);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Inline.Faults(text, format);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000);
    }
}
