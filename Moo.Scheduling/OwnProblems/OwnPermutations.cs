using Moo.Preferences;
using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Search.Teams;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.OwnProblems;

internal sealed class OwnPermutations(IPermutationProblem source) : OwnProblem(source.Objectives)
{
    public override object[] Form => [source.GetType().Name, source.Length, source.IsAssignment];

    public override Compiled Compile(Problem problem, DateTimeOffset now, SolveOptions options)
    {
        var (readout, shape) = (new Readout(problem), new Shape(source.Length, []) { Swaps = source.IsAssignment });
        var space = shape.ToSpace<int[]>(readout.Axes, 20L * source.Length, _ => Decode);
        var codec = Codecs.Indices.InGenomes();
        return new CompiledOwn<Genome<int[]>>(
            problem, now, options, space, codec, genome => new() { Permutation = [.. genome.Order] });

        int[] Decode(int[] order, int[] choices, Span<double> values)
        {
            readout.Read((permutation, all) => source.Evaluate(permutation, all), order, values);
            return order;
        }
    }

    protected override IEnumerable<Fault> FaultsOfForm() => Within("length", source.Length, Limits.Variables);
}
