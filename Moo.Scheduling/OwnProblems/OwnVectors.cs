using Moo.Preferences;
using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Search.Teams;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.OwnProblems;

internal sealed class OwnVectors(IVectorProblem source) : OwnProblem(source.Objectives)
{
    private readonly ImmutableArray<(double Least, double Most)> _ranges = source.Ranges.OrNone();

    public override bool IsReal => true;

    public override bool IsMultimodal => source.IsMultimodal;

    public override object[] Form => [source.GetType().Name, _ranges, IsMultimodal];

    public override Compiled Compile(Problem problem, DateTimeOffset now, SolveOptions options)
    {
        var (readout, length) = (new Readout(problem), _ranges.Length);
        var space = new GeneSpace<double[]>(readout.Axes, length, 30L * length, random =>
            new RealVectors(length, options.Engine.Spread, Measure, random));
        return new CompiledOwn<double[]>(
            problem, now, options, space with { IsReal = true, IsMultimodal = IsMultimodal }, Codecs.Reals, Describe);

        void Measure(double[] genes, Span<double> values) => readout.Read(Evaluate, Variables(genes), values);
    }

    /// <summary>Lists what is wrong with a saved solution.</summary>
    public ImmutableArray<Fault> Check(Problem problem, ImmutableArray<double> variables, IReadOnlyList<double> values)
    {
        if (variables.Length != _ranges.Length)
        {
            return [new("variables", $"There are {variables.Length} values for {_ranges.Length} variables.")];
        }

        ImmutableArray<Fault> outside =
        [
            .. _ranges.Index()
                .Where(range => variables[range.Index] < range.Item.Least || variables[range.Index] > range.Item.Most)
                .Select(range => new Fault(
                    $"variables[{range.Index}]",
                    FormattableString.Invariant($"It must lie from {range.Item.Least} to {range.Item.Most}."))),
        ];
        if (!outside.IsEmpty)
        {
            return outside;
        }

        var actual = new double[values.Count];
        new Readout(problem).Read(Evaluate, variables.ToArray(), actual);
        return [.. Checker.WrongValues(Objective.For(problem), i => actual[i], values)];
    }

    protected override IEnumerable<Fault> FaultsOfForm() =>
        Within("ranges", _ranges.Length, Limits.Variables).Concat(_ranges.Index()
            .Where(range => range.Item.Most - range.Item.Least is not (>= 0 and <= double.MaxValue))
            .Select(range => new Fault($"ranges[{range.Index}]", "Give two finite numbers, the lesser first.")));

    private void Evaluate(double[] variables, Span<double> values) => source.Evaluate(variables, values);

    private Details Describe(double[] genes) => new() { Variables = [.. Variables(genes)] };

    private double[] Variables(double[] genes)
    {
        var variables = new double[genes.Length];
        for (var i = 0; i < genes.Length; i++)
        {
            var (least, most) = _ranges[i];
            variables[i] = Math.Min(most, least + (genes[i] * (most - least)));
        }

        return variables;
    }
}
