using Moo.Scheduling.Factories;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Genetics;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>A flow shop with all that a real plant adds to it, ready for an engine.</summary>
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
        var leavesNoChoice = Queueing.Settled == Size && Factory.Rosters.All(roster => roster.Length == 0);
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

    public long ShortestRun => MovesToExplore * (Size + 1);

    public IKernel<int[]> CreateKernel(IWorker<int[]> worker) => new RealLineKernel(this, worker);

    public double[] Evaluate(int[] sequence) => View(sequence).Read(Gauge);

    public GeneSpace<Genome<int[]>> Genes()
    {
        var (shape, steps) = (new Shape(Size, []), Factory.Shop.Operations.Length);
        return shape.ToSpace(Axes, Gauge.Work + (60L * steps), _ => CreateDecoder()) with { Bulk = steps };
    }

    public int[] Repair(ImmutableArray<Operation> earlier) =>
        new Usher(Queueing).Arrange(Carryover.Of(Factory.Shop.Open, earlier)) ?? FirstSequence;

    public ImmutableArray<Operation> Decode(int[] solution) => View(solution).Describe();

    public ConveyorView View(int[] sequence)
    {
        var conveyor = new Conveyor(Queueing);
        conveyor.Adopt(sequence);
        return new(Factory, conveyor);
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
