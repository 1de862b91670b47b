using Moo.Preferences;
using Moo.Scheduling.FlowShops.Plain.Beams;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Search.Permutations;
using Moo.Scheduling.Situation;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain;

/// <summary>A textbook flow shop and its objectives, ready for an engine. A solution is a sequence of orders.</summary>
internal sealed class PlainLineSpace : ILineSpace
{
    // The insertions for each order that settle a search, and that can be expected to find something.
    private const long InsertionsToSettle = 2000;
    private const long InsertionsToExplore = 10;

    // A small rise, as a share of a typical step: for a maximum, and for each order of a sum.
    private const double RiseOfMaximum = 0.05;
    private const double RiseOfSum = 0.035;

    // The same in late orders.
    private const double RiseOfCount = 0.2;

    private readonly ShopState _state;
    private readonly Lazy<JobShop> _shop;

    private PlainLineSpace(ShopState state, Line[] lines)
    {
        (_state, Lines, _shop) = (state, lines, new(() => new(state, state.Orders)));
        Objectives = new (Line, Lateness)[lines.Sum(line => line.Measures.Length)];
        foreach (var line in lines)
        {
            Array.ForEach(line.Measures, measure => Objectives[measure.Objective] = (line, measure));
        }

        Axes = [.. Objective.Criteria(state.Problem).Select(ToAxis)];
        SmallRises = Array.ConvertAll(Objectives, objective => SmallRise(objective.Line, objective.Measure));
    }

    /// <summary>The problem's own line if an objective is measured on it, and its twins.</summary>
    public Line[] Lines { get; }

    /// <summary>Where and how each objective is measured.</summary>
    public (Line Line, Lateness Measure)[] Objectives { get; }

    public VectorWidth Width { get; private init; }

    public ImmutableArray<Axis> Axes { get; }

    /// <summary>For each objective, a worsening that a search should often put up with.</summary>
    public double[] SmallRises { get; }

    public int Size => _state.Orders.Length;

    public long ShortestRun => InsertionsToExplore * (Size + 1);

    public bool CanSurvey => Size <= IteratedGreedy.WidestReach;

    /// <summary>What <see cref="Evaluate(ReadOnlySpan{int}, Span{double})"/> costs.</summary>
    public long Work => 1000 + Lines.Sum(line => (long)line.Orders * line.Machines);

    /// <summary>
    /// Compiles a flow shop; null if it has more to it than times, releases, due dates and priorities.
    /// </summary>
    public static PlainLineSpace? Of(ShopState state, VectorWidth width) =>
        PlainLines.Of(state) is { } lines ? new(state, lines) { Width = width } : null;

    public IKernel<int[]> CreateKernel(IWorker<int[]> worker) => new PlainLineKernel(this, worker);

    /// <summary>Whether all places can be priced for an objective at no more cost than a few.</summary>
    public bool IsQuick(int objective) =>
        Objectives[objective] is ({ HasReleases: false }, { Measure: Measure.Makespan });

    /// <summary>The orders in the sequence in which NEH takes them for an objective.</summary>
    public int[] ByRule(int objective)
    {
        var (line, measure) = Objectives[objective];
        return Sequences.By(Size, order => measure.Measure switch
        {
            Measure.Makespan => line.HasReleases ? line.Releases[order] : -line.Work(order),
            Measure.TotalFlowTime => line.Releases[order] + line.Work(order),
            _ => Math.Max(measure.Due[order], line.Releases[order] + line.Work(order)),
        });
    }

    public void Evaluate(ReadOnlySpan<int> sequence, Span<double> values)
    {
        foreach (var line in Lines)
        {
            line.Evaluate(sequence, values);
        }
    }

    public double[] Evaluate(int[] sequence)
    {
        var values = new double[Axes.Length];
        Evaluate(sequence, values);
        return values;
    }

    public GeneSpace<Genome<int[]>> Genes()
    {
        return new Shape(Size, []).ToSpace<int[]>(Axes, Work, _ => Measure) with { Bulk = Size * Lines[0].Machines };

        int[] Measure(int[] order, int[] choices, Span<double> values)
        {
            Evaluate(order, values);
            return order;
        }
    }

    public int[] Repair(ImmutableArray<Operation> earlier) => Carryover.Of(_state.Orders, earlier);

    public ImmutableArray<Operation> Decode(int[] solution)
    {
        var (shop, table, next) = (_shop.Value, new Timetable(_shop.Value), 0);
        foreach (var order in solution)
        {
            for (var node = shop.First[order]; node <= shop.Last[order]; node++)
            {
                (table.Sequence[next++], table.Choice[node]) = (node, shop.FirstOption[node]);
            }
        }

        table.Retime();
        return table.View.Describe();
    }

    private static double SmallRise(Line line, Lateness measure) =>
        measure.Measure == Measure.LateOrders ? RiseOfCount
        : measure.IsMaximum ? RiseOfMaximum * line.TypicalTime
        : RiseOfSum * line.TypicalTime * measure.Weights.Sum() / measure.Divisor;

    private Axis ToAxis(Criterion criterion, int index)
    {
        var (line, measure) = Objectives[index];
        var bound = LineBounds.Of(line, measure);
        return new(criterion, bound, 1 / measure.Divisor, IsHard: true, InsertionsToSettle * (Size + 1))
        {
            CanBuild = BeamSeries.Serves(line, measure),
        };
    }
}
