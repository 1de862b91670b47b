using System.Runtime.CompilerServices;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Layouts;

/// <summary>A layout compiled to as many slots as locations. It never changes, so workers share it.</summary>
/// <remarks>
/// A solution gives each slot its location, from 0. The first slots are the facilities that are to be placed. Blanks
/// follow, for the spare locations and the facilities that have no flow. The fixed facilities come last.
/// </remarks>
internal sealed class Hall
{
    /// <summary>A greater cost has no sixth decimal to be sure of.</summary>
    public const double FinelyRounded = 1e9;

    private const int Nobody = -1;

    /// <summary>Doubles hold every whole number up to this.</summary>
    private const double Exact = 1L << 53;

    private readonly Site _site;
    private readonly int[] _facilityIn;

    public Hall(Site site)
    {
        var free = Enumerable.Range(0, site.Fixed.Length).Where(facility => site.Fixed[facility] is null).ToList();
        var busy = free.FindAll(facility => HasFlow(site, facility));
        var spare = site.Locations.Length - site.Fixed.Length;
        var settled = Enumerable.Range(0, site.Fixed.Length).Except(free).ToList();
        (_site, _facilityIn) = (site, [.. busy.Union(free), .. Enumerable.Repeat(Nobody, spare), .. settled]);
        (Size, Busy, Movable) = (_facilityIn.Length, busy.Count, free.Count + spare);
        var taken = settled.ConvertAll(facility => site.Fixed[facility]!.Value);
        AsListed = [.. Enumerable.Range(0, Size).Except(taken), .. taken];
        Distances = new(Size, (from, to) => site.Distances[from][to]);
        Flows = Array.ConvertAll(site.Flows, flow => new Halves(Size, (from, to) => Amount(flow, from, to)));
        IsExact = Distances.IsWhole
            && Array.TrueForAll(Flows, flow => flow.IsWhole && 4 * Size * flow.Busiest * Distances.Largest < Exact);
    }

    public int Size { get; }

    /// <summary>How many slots hold a facility that is free to move and has some flow.</summary>
    public int Busy { get; }

    /// <summary>How many slots are free to move.</summary>
    public int Movable { get; }

    public bool HasChoice => Busy > 0 && Movable > 1;

    /// <summary>A solution: the free slots take the free locations in turn.</summary>
    public int[] AsListed { get; }

    public Halves Distances { get; }

    /// <summary>Each objective's flow between slots.</summary>
    public Halves[] Flows { get; }

    /// <summary>Whether no sum is ever rounded, so that changes add up to the cost.</summary>
    public bool IsExact { get; }

    /// <summary>
    /// A cost to six decimals, so that mirror images of a layout do not differ by the order of a sum.
    /// </summary>
    public static double Rounded(double cost) => cost < FinelyRounded ? Math.Round(cost * 1e6) / 1e6 : cost;

    /// <summary>How many parts of their <see cref="Halves"/> a flow and the distances have in common.</summary>
    public int PartsOf(int flow) => Math.Min(Flows[flow].Parts.Length, Distances.Parts.Length);

    /// <summary>Whether twice the change of any swap is a whole number that fits 32 bits.</summary>
    public bool IsNarrow(int flow) =>
        IsExact && Math.Max(Flows[flow].Largest, Distances.Largest) < int.MaxValue / 2
        && 4 * Math.Min(
            Flows[flow].Busiest * Distances.Largest, Distances.Busiest * Flows[flow].Largest) < int.MaxValue;

    /// <summary>Each facility's location, counted from 1.</summary>
    public ImmutableArray<int> Decode(int[] solution)
    {
        var locations = new int[_site.Facilities.Length];
        Locate(solution, locations);
        return [.. locations.Select(location => location + 1)];
    }

    /// <summary>The solution of a sound assignment.</summary>
    public int[] Encode(ImmutableArray<int> assignment)
    {
        var spare = new Queue<int>(Enumerable.Range(1, Size).Except(assignment));
        return Array.ConvertAll(_facilityIn, facility =>
            (facility == Nobody ? spare.Dequeue() : assignment[facility]) - 1);
    }

    /// <summary>Rids values that were added up from changes of their rounding errors.</summary>
    public void Correct(ReadOnlySpan<int> at, Span<double> values)
    {
        if (!IsExact)
        {
            Evaluate(at, values);
        }
    }

    /// <summary>Measures a solution in full. It takes the matrices as given, as halves could cancel digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(ReadOnlySpan<int> at, Span<double> values)
    {
        Span<int> locations = stackalloc int[_site.Facilities.Length];
        Locate(at, locations);
        for (var flow = 0; flow < values.Length; flow++)
        {
            var cost = 0.0;
            for (var from = 0; from < locations.Length; from++)
            {
                cost += Dot(_site.Flows[flow][from], _site.Distances[locations[from]], locations);
            }

            values[flow] = Rounded(cost);
        }
    }

    /// <summary>What swapping two slots adds to a flow's cost. It is the reference for the vector kernels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Change(int flow, ReadOnlySpan<int> at, int r, int s)
    {
        var (amounts, twice) = (Flows[flow], 0.0);
        for (var part = 0; part < PartsOf(flow); part++)
        {
            var (ofR, ofS) = (amounts.Parts[part][r], amounts.Parts[part][s]);
            var (fromR, fromS) = (Distances.Parts[part][at[r]], Distances.Parts[part][at[s]]);
            for (var other = 0; other < at.Length; other++)
            {
                twice += (ofR[other] - ofS[other]) * (fromS[at[other]] - fromR[at[other]]);
            }
        }

        return (twice / 2) + (amounts.Parts[Halves.Sum][r][s] * Distances.Parts[Halves.Sum][at[r]][at[s]])
            + ((amounts.Diagonal[r] - amounts.Diagonal[s]) * (Distances.Diagonal[at[s]] - Distances.Diagonal[at[r]]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Dot(ReadOnlySpan<double> amounts, double[] distances, ReadOnlySpan<int> at)
    {
        var sum = 0.0;
        for (var other = 0; other < amounts.Length; other++)
        {
            sum += amounts[other] * distances[at[other]];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Locate(ReadOnlySpan<int> at, Span<int> locations)
    {
        for (var slot = 0; slot < at.Length; slot++)
        {
            if (_facilityIn[slot] != Nobody)
            {
                locations[_facilityIn[slot]] = at[slot];
            }
        }
    }

    private static bool HasFlow(Site site, int facility) =>
        site.Flows.Any(flow => flow[facility].AsSpan().ContainsAnyExcept(0) || flow.Any(row => row[facility] != 0));

    private double Amount(double[][] flow, int from, int to) =>
        _facilityIn[from] == Nobody || _facilityIn[to] == Nobody ? 0 : flow[_facilityIn[from]][_facilityIn[to]];
}
