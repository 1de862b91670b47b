using System.CommandLine;
using System.Globalization;
using Moo.Cli.Terminal;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Cli.Commands;

internal sealed class IndicatorCommand : Subcommand
{
    private static readonly Dictionary<string, Measure> Measures = new(StringComparer.OrdinalIgnoreCase)
    {
        ["hv"] = (points, reference) => Hypervolume.Of(points, PointFile.ResolveOne(reference)),
        ["eps-add"] = (points, reference) => Indicators.AdditiveEpsilon(points, PointFile.Resolve(reference)),
        ["eps-mult"] = (points, reference) => Indicators.MultiplicativeEpsilon(points, PointFile.Resolve(reference)),
        ["gd"] = (points, reference) => Indicators.Gd(points, PointFile.Resolve(reference)),
        ["igd"] = (points, reference) => Indicators.Igd(points, PointFile.Resolve(reference)),
        ["gd-plus"] = (points, reference) => Indicators.GdPlus(points, PointFile.Resolve(reference)),
        ["igd-plus"] = (points, reference) => Indicators.IgdPlus(points, PointFile.Resolve(reference)),
    };

    private static readonly string Names = string.Join(", ", Measures.Keys);

    private readonly Streams _streams;
    private readonly Argument<string> _name = new("NAME") { Description = $"One of {Names}." };
    private readonly Argument<string> _points =
        new("POINTS") { Description = "A file with one point on each line, a result in JSON, or a point." };
    private readonly Option<string> _reference = Parsed.Text(
        "--reference", "POINT-OR-FILE", "For hv, one point, such as 4,4. For the others, the set to measure against.");

    public IndicatorCommand(Streams streams)
        : base("indicator", "Measure the quality of a set of points. Every objective is minimised.")
    {
        _streams = streams;
        _reference.Required = true;
        Add(_name);
        Add(_points);
        Add(_reference);
    }

    private delegate double Measure(IEnumerable<IReadOnlyList<double>> points, string reference);

    public override IReadOnlyList<string> Examples { get; } =
        ["moo indicator hv front.txt --reference 4,4", "moo indicator igd-plus plan.json --reference best.csv"];

    protected override async Task<int> RunAsync(ParseResult line, CancellationToken interrupt)
    {
        var name = line.GetRequiredValue(_name);
        var measure = Measures.GetValueOrDefault(name)
            ?? throw new InvalidInputException(new Fault("NAME", $"'{name}' will not do. Give one of {Names}."));
        var (points, reference) = (line.GetRequiredValue(_points), line.GetRequiredValue(_reference));

        // An interrupt ends the wait, whether for a pipe or for the sums, and the work ends with the process.
        var value = await Task.Run(() => measure(PointFile.Resolve(points), reference), interrupt).WaitAsync(interrupt);
        _streams.Text.WriteLine(value.ToString("R", CultureInfo.InvariantCulture));
        return ExitCode.Success;
    }
}
