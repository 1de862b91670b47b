using System.Text;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Formats;

public class ResearchFormatTests
{
    [Theory]
    [InlineData("2 3 1.33\n2 2 1 5 3 7 1 2 4\n1 1 3 9\n")]
    [InlineData("2\t3\t1\r\n\r\n 2  2 1 5 3 7\t1 2 4 \r\n1 1 3 9")]
    [InlineData("2 3\n2 2 0 5 2 7 1 1 4\n1 1 2 9\n\n\n")]
    [InlineData("\uFEFFInstance 7\n2 3 1,33\r2 2 1 5 3 7 1 2 4 # first\r1 1 3 9\u001A")]
    [InlineData("2 3 1.33\n2\n2 1 5 3 7\n1 2 4\n1\n1 3 9\n")]
    [InlineData("2;3;1,33;;\n2;2;1;5;3;7;1;2;4\n1;1;3;9;;\n;;;\n")]
    public void Every_spelling_of_a_flexible_shop_reads_the_same(string text)
    {
        var problem = Inline.Parse(text);

        Assert.Equal("J1 1:M1=5,M3=7 2:M2=4; J2 1:M3=9", Describe(problem));
        Assert.Equal("makespan total-workload max-workload", string.Join(' ', problem.Objectives));
    }

    [Theory]
    [InlineData("2 3\n0 5 2 7 0 1\n1 4\n")]
    [InlineData("#+++\n# instance 2 x 3\n 2  3\n 0\t5  2 7 0 1 \n1 4")]
    [InlineData("2 3\r\n0 5 2 7 0 1 -1 -1\r\n1 4 -1 -1\r\n")]
    [InlineData("2 3\n1 5 3 7 1 1\n2 4\n")]
    public void Every_spelling_of_a_job_shop_reads_the_same(string text) =>
        Assert.Equal("J1 1:M1=5 2:M3=7 3:M1=1; J2 1:M2=4", Describe(Inline.Parse(text)));

    [Theory]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void The_encoding_does_not_matter(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("# Dauzère\n1 1\n0 5")];

        Assert.Equal("J1 1:M1=5", Describe(ProblemReader.Parse(bytes)));
    }

    [Fact]
    public void Machines_that_nothing_uses_still_count() =>
        Assert.Equal(15, Inline.Parse("1 15 1\n1 1 2 5").Plant.Machines.Length);

    [Theory]
    [InlineData("1 2\n1 1 1 5", "'jsp' (a job shop) or 'fjs'")]
    [InlineData("2 2\n0 3 1 4\n0 5 1 6", "or 'vrf' (a flow shop")]
    public void A_file_that_could_be_two_things_asks_for_the_format(string text, string doubt)
    {
        Assert.Contains(doubt, Assert.Single(Inline.Faults(text)).Message);
        Assert.NotEmpty(Inline.Parse(text, ProblemFormat.Jsp).Orders);
    }

    [Theory]
    [InlineData(ProblemFormat.Fjs, "", "The file holds no data")]
    [InlineData(ProblemFormat.Fjs, "2 2\n1 1 1 5", "line 2: The file ends after 1 whole jobs")]
    [InlineData(ProblemFormat.Fjs, "2 2\n2 1 1 5\n1 1 1 5", "line 2: The line ends where")]
    [InlineData(ProblemFormat.Fjs, "1 2\n1 1 1 5 9", "line 2: Job 1 is complete after number 4")]
    [InlineData(ProblemFormat.Fjs, "1 2\n1 1 1 5\n\n0 7", "line 4: Data goes on")]
    [InlineData(ProblemFormat.Fjs, "1 2\n1 1 3 5", "line 2: Number 3 is '3', but a machine must be")]
    [InlineData(
        ProblemFormat.Fjs, "1 2\n1 2 1 5 1 6", "line 2: The operation that ends at number 6 names a machine twice")]
    [InlineData(ProblemFormat.Fjs, "1 2\n1 2 0 5 2 6", "line 2: Machine 0 (line 2) and machine 2")]
    [InlineData(ProblemFormat.Fjs, "1 2000000000\n1 1 1 5", "line 1: Number 2 is '2000000000'")]
    [InlineData(ProblemFormat.Jsp, "1 9\n0 3,5 1 2,5", "line 2: Number 2 is '3,5'")]
    [InlineData(ProblemFormat.Jsp, "1 2\n0 1.000", "line 2: Number 2 is '1.000'")]
    [InlineData(ProblemFormat.Jsp, "1 2\n0 -4", "line 2: Number 2 is '-4'")]
    [InlineData(ProblemFormat.Jsp, "1 2\n0 4 1", "line 2: The line ends where a time")]
    [InlineData(ProblemFormat.Jsp, "1000000 2\n0 4", "line 2: The file ends after 1 whole jobs")]
    public void A_damaged_file_gets_the_line_and_the_cause(ProblemFormat format, string text, string fault) =>
        Assert.StartsWith(fault, Assert.Single(Inline.Faults(text, format)).ToString());

    private static string Describe(Problem problem) => string.Join("; ", problem.Orders.Select(order =>
        $"{order.Id} " + string.Join(' ', order.Routing.Select(step =>
            $"{step.Id}:" + string.Join(',', step.Options.Select(option => $"{option.Machine}={option.Minutes}"))))));
}
