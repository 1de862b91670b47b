using System.Text;
using System.Text.Json;
using Moo.Preferences;

namespace Moo.Scheduling.Tests.Formats;

public class PointFileTests
{
    [Theory]
    [InlineData("1.5 -3\n20 0.25")]
    [InlineData("\t 1.5 \t-3 \r\n2e1   2.5E-1\r\n")]
    [InlineData("1.5,-3\r20, .25,\r")]
    [InlineData("1.5;−3\n+20;0.25 # the last")]
    [InlineData("1,5;-3\n20;0,25")]
    [InlineData("1,5\t-3\n20\t0,25")]
    [InlineData("1,5 -3\n20 0,25")]
    [InlineData("\"1,5\",\"-3\"\n\"20\",\"0,25\"")]
    [InlineData("sep=;\ncost;time\n1,5;-3\n20;0,25\n;")]
    [InlineData("Front of run 3; seed 1\n\nf1 f2\n1.5 -3\n20 0.25")]
    [InlineData(",cost,time\n,1.5,-3\n,20,0.25")]
    [InlineData("""{ "objectives": ["a", "b"], "front": [[1.5, -3], [20, 0.25]], "solutions": [] }""")]
    public void Spellings_of_one_set_agree(string text) => Assert.Equal("[[[1.5,-3],[20,0.25]]]", Read(text));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void The_encoding_does_not_matter(string name)
    {
        var encoding = Encoding.GetEncoding(name);

        Assert.Equal("[[[1,2]]]", Read([.. encoding.GetPreamble(), .. encoding.GetBytes("Coût Durée\n1 2")]));
    }

    [Fact]
    public void Blank_lines_comments_and_repeated_headers_separate_sets() =>
        Assert.Equal("[[[1,2],[3,4]],[[5,6]],[[7,8]],[[9,0]]]", Read("a b\n1 2\n3 4\n\n\n5 6\n# 3\n7 8\na b\n9 0"));

    [Theory]
    [InlineData("", "", "no points")]
    [InlineData("cost time\n# none", "", "no points")]
    [InlineData("1 2\n3", "line 2", "number of values is 1")]
    [InlineData("1 2\nthe end", "line 2", "'the' is not a finite number")]
    [InlineData("1 2x\n3 4", "line 1", "'2x'")]
    [InlineData("l.5 2\n3 4", "line 1", "'l.5'")]
    [InlineData("NaN NaN\n3 4", "line 1", "'NaN'")]
    [InlineData("1 2\n1e999 4", "line 2", "'1e999'")]
    [InlineData("1,2\n#N/A,4", "line 2", "'#N/A'")]
    [InlineData("1,2,3\n4,,6", "line 2", "missing")]
    [InlineData("1,2,\n,5,6", "line 2", "columns")]
    [InlineData("1,234\t5", "line 1", "decimals or thousands")]
    [InlineData("1;3.000", "line 1", "decimals or thousands")]
    [InlineData("1.25;2,5", "line 1", "one decimal mark")]
    [InlineData("1,000,2,000", "line 1", "one number or two")]
    [InlineData("1 234\t2 345", "line 1", "one number or two")]
    [InlineData("a,b\n1,5,2,5", "line 1", "2 names for 4 values")]
    [InlineData(",a,b\n0,5,2", "line 1", "number the rows")]
    [InlineData("""{ "objectives": ["a"], "solutions": [] }""", "front", "no front")]
    public void What_is_faulty_or_ambiguous_is_refused(string text, string place, string cause)
    {
        var fault = Assert.Single(Assert.Throws<InvalidInputException>(() => Read(text)).Faults);

        Assert.Equal(place, fault.Path);
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("-4,0.5")]
    [InlineData("(-4, 5e-1)")]
    [InlineData("-4;0,5")]
    [InlineData("-4 .5")]
    public void A_point_may_stand_for_a_file(string text) =>
        Assert.Equal([-4, 0.5], Assert.Single(PointFile.Resolve(text)));

    private static string Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private static string Read(byte[] content) => JsonSerializer.Serialize(PointFile.ParseSets(content));
}
