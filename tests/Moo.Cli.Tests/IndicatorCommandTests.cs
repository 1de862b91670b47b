using Moo.Cli.Terminal;
using static Moo.Cli.Tests.Workspace;

namespace Moo.Cli.Tests;

public sealed class IndicatorCommandTests : IDisposable
{
    private readonly Workspace _files = new();
    private readonly string _stairs;

    public IndicatorCommandTests() => _stairs = _files.Write("stairs.txt", "1 3\n2 2\n\n3 1\n");

    [Theory]
    [InlineData("hv", "4,4", "6")]
    [InlineData("eps-add", "-1,-1", "3")]
    [InlineData("eps-mult", "4,4", "0.5")]
    [InlineData("gd", "2,2", "0.9428090415820635")]
    [InlineData("igd", "3,3", "1.4142135623730951")]
    [InlineData("gd-plus", "2,2", "0.6666666666666666")]
    [InlineData("igd-plus", "3,3", "0")]
    public async Task It_prints_one_number_in_full(string name, string reference, string expected)
    {
        var printed = (0, expected + Environment.NewLine, "");

        Assert.Equal(printed, await RunAsync("indicator", name, _stairs, "--reference", reference));
        Assert.Equal(printed, await RunAsync("indicator", name, _stairs, "--reference", _files.Write("r", reference)));
    }

    [Fact]
    public async Task The_points_may_be_one_negative_point() =>
        Assert.Equal("6", (await RunAsync("indicator", "hv", "-3,-4", "--reference", "-1,-1")).Output.Trim());

    [Fact]
    public async Task A_result_stands_for_its_front()
    {
        var solved = await RunAsync("solve", _files.Write("shop.fjs", Shop), "--json", "--evaluations", "999");

        var (_, output, _) =
            await RunAsync("indicator", "hv", _files.Write("plan.json", solved.Output), "--reference", "10,10,10");

        // Boxes of 5·1·5 and 3·3·3, which share 3·1·3.
        Assert.Equal("43", output.Trim());
    }

    [Theory]
    [InlineData("volume", "4,4", "one of hv, eps-add")]
    [InlineData("hv", "4,4,4", "reference: It has 3 values")]
    [InlineData("hv", "4,x", "4,x: 'x' is not a finite number")]
    [InlineData("igd", "1-best.txt", "no such file")]
    [InlineData("eps-mult", "0,1", "not above zero")]
    public async Task Bad_input_is_explained(string name, string reference, string cause)
    {
        var (code, output, messages) = await RunAsync("indicator", name, _stairs, "--reference", reference);

        Assert.Equal((2, ""), (code, output));
        Assert.Contains(cause, messages, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("cost,total time\n1,5", "Total_Time;Cost\n8;3", "6")]
    [InlineData("cost\ttotal time\n1\t5", "A title here\ntotal time\tcost\n8\t3", "6")]
    [InlineData("# cost time\n1 5", "time cost\n# run one\n8 3", "6")]
    [InlineData("""{ "objectives": ["cost", "time"], "front": [[1, 5]], "solutions": [] }""", "time,cost\n8,3", "6")]
    [InlineData("cost,time\n1,5", "f1,f2\n3,8", "6")]
    [InlineData("# front A\n1 5", "# reference front\n3 8", "6")]
    [InlineData("cost,time\n1,5", "minutes,cost\n8,3", "Its columns are 'minutes', 'cost'")]
    public async Task Named_columns_are_matched_by_name(string points, string reference, string expected)
    {
        var (code, output, messages) = await RunAsync(
            "indicator", "hv", _files.Write("a", points), "--reference", _files.Write("r", reference));

        Assert.True(code == 0 ? output.Trim() == expected : messages.Contains($": {expected}"), output + messages);
    }

    [Fact]
    public async Task The_hypervolume_needs_just_one_reference_point()
    {
        var (code, _, messages) = await RunAsync("indicator", "hv", _stairs, "--reference", _stairs);

        Assert.Equal(2, code);
        Assert.Contains("holds 3 points", messages, StringComparison.Ordinal);
        Assert.Equal(2, (await RunAsync("indicator", "hv", _stairs)).Code);
    }

    [Fact]
    public async Task An_interrupt_ends_it() => Assert.Equal(130, await MooCommand.RunAsync(
        ["indicator", "hv", _stairs, "--reference", "4,4"],
        new Streams(Stream.Null, TextWriter.Null, false, false),
        new CancellationToken(canceled: true)));

    public void Dispose() => _files.Dispose();
}
