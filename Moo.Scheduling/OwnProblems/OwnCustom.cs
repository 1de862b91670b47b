using Moo.Preferences;
using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.OwnProblems;

internal sealed class OwnCustom<T>(ICustomProblem<T> source) : OwnProblem(source.Objectives)
    where T : notnull
{
    public override bool HasCodec => source is ISolutionCodec<T>;

    public override object[] Form => [source.GetType().Name, source.Length];

    public override Compiled Compile(Problem problem, DateTimeOffset now, SolveOptions options)
    {
        var readout = new Readout(problem);
        var space = new GeneSpace<T>(readout.Axes, source.Length, 20L * source.Length, random =>
            new Operators(source, readout, new(random.Below(int.MaxValue))));
        var codec = source is ISolutionCodec<T> own ? new FencedCodec<T>(own) : null;
        return new CompiledOwn<T>(problem, now, options, space, codec, solution => new() { Custom = solution });
    }

    protected override IEnumerable<Fault> FaultsOfForm() => Within("length", source.Length, Limits.Variables);

    private sealed class Operators(ICustomProblem<T> source, Readout readout, Random random) : IGenetics<T>
    {
        public T Create() => source.Create(random);

        public (T First, T Second) Cross(T first, T second) =>
            (source.Cross(first, second, random), source.Cross(second, first, random));

        public T Mutate(T genome) => source.Mutate(genome, random);

        public T Shake(T genome, int moves) => Enumerable.Range(0, moves).Aggregate(genome, (last, _) => Mutate(last));

        public IEnumerable<T> Neighbours(T genome) => source.Neighbours(genome, random);

        public T Evaluate(T genome, Span<double> values)
        {
            readout.Read(source.Evaluate, genome, values);
            return genome;
        }
    }
}
