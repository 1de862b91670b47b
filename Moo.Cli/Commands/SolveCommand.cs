using System.CommandLine;
using System.Diagnostics;
using Moo.Cli.Terminal;
using Moo.Scheduling;
using Moo.Scheduling.OrTools;

namespace Moo.Cli.Commands;

internal sealed class SolveCommand : Subcommand
{
    private readonly Streams _streams;
    private readonly ProblemOptions _problem;
    private readonly BudgetOptions _budget = new();
    private readonly Option<string> _objectives = Parsed.Text(
        "--objectives",
        "a,b",
        $"What to minimise, in place of the problem's: {string.Join(", ", Objective.All)}; a layout's flows.");

    private readonly Option<string> _preference = Parsed.Text(
        "--preference", "FILE", "How to rank, in place of the problem's.");
    private readonly Option<string> _engine = Parsed.Text(
        "--engine",
        "NAME",
        $"The search: {string.Join(", ", CpSat.Engines.Select(engine => engine.Name))}. "
        + "Settings follow colons: nsga2:population=50.");

    private readonly Option<bool> _prove = new("--prove")
    {
        Description = "After the search, let CP-SAT bound the objectives and try to prove the front complete.",
    };

    private readonly Option<bool> _json = new("--json") { Description = "Print the result as JSON, and nothing else." };
    private readonly Option<string> _out = Parsed.Text("--out", "FILE", "Save the result in a .json file.");

    public SolveCommand(Streams streams)
        : base("solve", "Search, and print the ranked solutions. Ctrl+C gives the best so far.")
    {
        (_streams, _problem) = (streams, new(this));
        AddAll([_objectives, _preference, _engine, _prove, .. _budget.All, _json, _out]);
    }

    public override IReadOnlyList<string> Examples { get; } =
    [
        "moo solve shop.json",
        "moo solve shop.json --preference planner.json --seconds 30 --out plan.json",
        "moo solve mk01.fjs --objectives makespan,max-workload --top all --json",
        "moo solve mk01.fjs --prove --seconds 30",
        "moo solve chr20a.dat --with chr20b.dat --seconds 1",
        "moo solve zdt1 --format zdt --engine pesmo:gatherings=4 --evaluations 25000",
    ];

    protected override async Task<int> RunAsync(ParseResult line, CancellationToken interrupt)
    {
        var reading = Stopwatch.StartNew();
        if (_problem.IsJson(line))
        {
            WarmUp.Start();
        }

        var problem = Override(_problem.Read(line), line);
        var options = TimeShare.ForSearch(ReadOptions(line), problem, reading.Elapsed);
        var inputs = _problem.Files(line).Append(line.GetValue(_preference)).OfType<string>();
        using var file = line.GetValue(_out) is { } path ? OutputFile.Reserve(path, inputs) : null;
        var result = await LiveProgress.ShowAsync(
            _streams,
            Objective.For(problem),
            progress => new Solver().SolveAsync(problem, options, progress, interrupt));

        file?.Save(result.WriteJson);
        if (line.GetValue(_json))
        {
            _streams.Print(result.WriteJson);
        }
        else
        {
            ResultTable.Print(_streams, result);
        }

        return ExitCode.Success;
    }

    private SolveOptions ReadOptions(ParseResult line) => _budget.Read(line) with
    {
        Engine = line.GetValue(_engine) is { } name ? CpSat.ParseEngine(name) : Engine.Auto,
        Prover = line.GetValue(_prove) ? CpSat.Prover : null,
    };

    private Problem Override(Problem problem, ParseResult line) => problem with
    {
        Objectives = line.GetValue(_objectives) is { } names
            ? Objective.Named(problem, names.Split(','))
            : problem.Objectives,
        Preference = line.GetValue(_preference) is { } path
            ? InputFile.Read(path, PreferenceReader.Parse)
            : problem.Preference,
    };
}
