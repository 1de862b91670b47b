using Moo.Preferences;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Situation;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.Layouts;

/// <summary>A layout and its flows, ready for an engine.</summary>
internal sealed class LayoutSpace : ISearchSpace<int[]>
{
    // The swaps for each facility that settle a search, and that can be expected to find something.
    private const long SwapsToSettle = 1500;
    private const long SwapsToExplore = 6;

    public LayoutSpace(Site site)
    {
        Hall = new(site);
        var bounds = Bounds(site);
        Axes =
        [
            .. site.Objectives.Select((objective, i) => new Axis(
                new Criterion(objective.Name),
                bounds[i],
                Hall.IsExact ? 1 : 5e-7,
                IsHard: true,
                SwapsToSettle * (Size + 1))),
        ];
    }

    public Hall Hall { get; }

    public VectorWidth Width { get; init; } = Widths.Best;

    public ImmutableArray<Axis> Axes { get; }

    public int Size => Hall.Movable;

    public long ShortestRun => SwapsToExplore * (Size + 1);

    public bool CanSurvey => true;

    public IKernel<int[]> CreateKernel(IWorker<int[]> worker) => new LayoutKernel(this, worker);

    /// <summary>It as the papers' engines see it: a genome deals the free locations to the free slots.</summary>
    public GeneSpace<Genome<int[]>> Genes()
    {
        var (shape, pairs) = (new Shape(Size, []) { Swaps = true }, (long)Hall.Size * Hall.Size);
        return shape.ToSpace<int[]>(Axes, pairs * Axes.Length, _ => Decode) with { Bulk = pairs };

        int[] Decode(int[] order, int[] choices, Span<double> values)
        {
            int[] solution = [.. Array.ConvertAll(order, gene => Hall.AsListed[gene]), .. Hall.AsListed.AsSpan(Size)];
            Hall.Evaluate(solution, values);
            return solution;
        }
    }

    private double[] Bounds(Site site)
    {
        if (Hall.HasChoice)
        {
            return Array.ConvertAll(site.Flows, new LayoutBounds(site.Distances, Hall.IsExact).Of);
        }

        var only = new double[site.Flows.Length];
        Hall.Evaluate(Hall.AsListed, only);
        return only;
    }
}
