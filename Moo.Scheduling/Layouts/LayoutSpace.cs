using Moo.Preferences;
using Moo.Scheduling.Search;
using Moo.Scheduling.Situation;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.Layouts;

/// <summary>A layout and its flows, ready for an engine.</summary>
internal sealed class LayoutSpace : ISearchSpace<int[]>
{
    // The swaps for each facility that settle a search, and that can be expected to find something.
    private const long SwapsToSettle = 100;
    private const long SwapsToExplore = 10;

    public LayoutSpace(Site site)
    {
        Hall = new(site);
        var only = new double[site.Flows.Length];
        Hall.Evaluate(Hall.AsListed, only);
        Axes =
        [
            .. site.Objectives.Select((objective, i) => new Axis(
                new Criterion(objective.Name),
                Hall.HasChoice ? Bound(site.Flows[i], site.Distances) : only[i],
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

    /// <summary>The cost if the greatest amounts went the shortest distances, on the diagonal and off it.</summary>
    private static double Bound(double[][] flow, double[][] distances)
    {
        var bound = Least(Diagonal(flow), Diagonal(distances)) + Least(Rest(flow), Rest(distances));
        return double.IsInteger(bound) && bound < 1e15
            ? bound
            : Math.Max(0, Math.Floor(bound * (1 - 1e-13) * 1e6) / 1e6);
    }

    private static double[] Diagonal(double[][] matrix) => [.. matrix.Select((row, i) => row[i])];

    private static double[] Rest(double[][] matrix)
    {
        var (rest, length) = (new double[matrix.Length * (matrix.Length - 1)], matrix.Length - 1);
        for (var i = 0; i < matrix.Length; i++)
        {
            matrix[i].AsSpan(0, i).CopyTo(rest.AsSpan(i * length));
            matrix[i].AsSpan(i + 1).CopyTo(rest.AsSpan((i * length) + i));
        }

        return rest;
    }

    private static double Least(double[] amounts, double[] distances)
    {
        Array.Sort(amounts);
        Array.Sort(distances);
        return Enumerable.Range(0, amounts.Length).Sum(i => amounts[^(i + 1)] * distances[i]);
    }
}
