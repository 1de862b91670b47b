using Moo.Scheduling.Factories;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>A flow shop with all that a real plant adds to it, ready for an engine.</summary>
internal sealed class RealLineSpace : ILineSpace
{
    // The moves for each order that settle a search, and that can be expected to find something.
    private const long MovesToSettle = 2000;
    private const long MovesToExplore = 20;

    public RealLineSpace(LineAdmission admission)
    {
        (Factory, FirstSequence, Gauge) = (admission.Factory, admission.FirstSequence, new(admission.Factory.Shop));
        Families = Array.ConvertAll(Factory.Shop.First, node => Factory.Ways[Factory.Shop.FirstOption[node]].Family);
        var only = Size - new Usher(Factory).Lead.Length < 2 ? Evaluate(FirstSequence) : null;
        Axes = FactoryAxes.Of(admission, Gauge, (Size + 1) * MovesToSettle, only);
    }

    public Factory Factory { get; }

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

    public int[] Repair(ImmutableArray<Operation> earlier) =>
        new Usher(Factory).Arrange(Carryover.Of(Factory.Shop.Open, earlier)) ?? FirstSequence;

    public ImmutableArray<Operation> Decode(int[] solution) => View(solution).Describe();

    public ConveyorView View(int[] sequence)
    {
        var conveyor = new Conveyor(Factory);
        conveyor.Adopt(sequence);
        return new(Factory, conveyor);
    }
}
