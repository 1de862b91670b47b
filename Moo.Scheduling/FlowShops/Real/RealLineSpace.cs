using Moo.Scheduling.Factories;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Genetics;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>A flow shop with all that a real plant adds to it, ready for an engine.</summary>
/// <remarks>In a solution, the <see cref="Lags"/> follow the sequence.</remarks>
internal sealed class RealLineSpace : ILineSpace
{
    // The moves for each order that settle a search, and that can be expected to find something.
    private const long MovesToSettle = 2000;
    private const long MovesToExplore = 20;

    public RealLineSpace(LineAdmission admission)
    {
        (Queueing, FirstSequence, Gauge) = (admission.Queueing, admission.FirstSequence, new(admission.Factory.Shop));
        Families = Array.ConvertAll(Factory.Shop.First, node => Factory.Ways[Factory.Shop.FirstOption[node]].Family);

        // With crews, another schedule of the only sequence might be better than the conveyor's.
        var leavesNoChoice = Queueing.Settled == Size && Length == Size;
        var only = leavesNoChoice ? Evaluate(FirstSequence) : null;
        Axes = FactoryAxes.Of(admission, Gauge, (Size + 1) * MovesToSettle, only);
    }

    public Queueing Queueing { get; }

    public Factory Factory => Queueing.Factory;

    /// <summary>A feasible sequence.</summary>
    public int[] FirstSequence { get; }

    public Gauge Gauge { get; }

    /// <summary>Each order's family.</summary>
    public int[] Families { get; }

    public ImmutableArray<Axis> Axes { get; }

    public int Size => Factory.Shop.Orders.Length;

    /// <summary>The numbers in a solution.</summary>
    public int Length => Size + Lags.Count(Factory);

    public long ShortestRun => MovesToExplore * (Size + 1);

    public IKernel<int[]> CreateKernel(IWorker<int[]> worker) => new RealLineKernel(this, worker);

    public double[] Evaluate(int[] solution) => View(solution).Read(Gauge);

    public GeneSpace<Genome<int[]>> Genes()
    {
        var (shape, steps) = (new Shape(Size, []), Factory.Shop.Operations.Length);
        return shape.ToSpace(Axes, Gauge.Work + (60L * steps), _ => CreateDecoder()) with { Bulk = steps };
    }

    public int[] Repair(ImmutableArray<Operation> earlier)
    {
        var sequence = new Usher(Queueing).Arrange(Carryover.Of(Factory.Shop.Open, earlier)) ?? FirstSequence;
        var lags = Length > Size ? new EarlierLags(Factory, sequence).Of(earlier) : [];
        return lags.AsSpan().ContainsAnyExcept(0) && Gains(sequence, lags)
            ? [.. sequence, .. lags]
            : WithNoLags(sequence);
    }

    public int[] WithNoLags(int[] sequence) => Length == Size ? sequence : [.. sequence, .. new int[Length - Size]];

    public ImmutableArray<Operation> Decode(int[] solution) => View(solution).Describe();

    public ConveyorView View(int[] solution)
    {
        var conveyor = new Conveyor(Queueing);
        conveyor.Adopt(solution.AsSpan(0, Size), solution.AsSpan(Size));
        return new(Factory, conveyor);
    }

    /// <summary>Whether some lags are feasible, and let any order be complete sooner.</summary>
    private bool Gains(int[] sequence, int[] lags)
    {
        var (with, without) = (new Conveyor(Queueing), View(sequence));
        return with.Adopt(sequence, lags) && sequence.Any(order => with.Completion(order) < without.Completion(order));
    }

    private Decoder<int[]> CreateDecoder()
    {
        var (usher, conveyor) = (new Usher(Queueing), new Conveyor(Queueing));
        var view = new ConveyorView(Factory, conveyor);
        return (wished, _, values) =>
        {
            var sequence = usher.Arrange(wished) ?? FirstSequence;
            conveyor.Adopt(sequence);
            view.Read(Gauge, values);
            return sequence;
        };
    }
}
