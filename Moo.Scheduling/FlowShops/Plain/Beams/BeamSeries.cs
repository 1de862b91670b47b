using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Permutations;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain.Beams;

/// <summary>One worker's beam searches for one objective. They grow wider, and each draws its guide's weights anew.</summary>
/// <remarks>
/// A search for makespan finds little beyond what it is asked to beat, as that is what prunes it and picks its ends. So
/// it is asked for a step below the best so far, which grows when it succeeds and shrinks when it fails.
/// </remarks>
internal sealed class BeamSeries(Line line, Lateness measure, Rng random) : Widths.IMaker<IEnumerable<int[]>, float>
{
    /// <summary>The most partial sequences in one search, and the most numbers in those of one length.</summary>
    private const int MostPartials = 4_000_000;
    private const int MostNumbers = 1_500_000;

    private const double Widening = 1.4;
    private const double Bolder = 1.5;
    private const double Meeker = 0.75;
    private const double T0 = 0.02;
    private const double T1 = 0.5;
    private const double S0 = 0.15;
    private const double S1 = 1.5;
    private const double Haste = 1;

    private readonly Catalogue _catalogue = new(line);
    private Scorecard _score = null!;
    private double _width = 8;
    private double _step = line.TypicalTime;
    private double _best;

    /// <summary>Whether there is a guide for a measure.</summary>
    public static bool Serves(Line line, Lateness measure) =>
        line.Orders <= 2000 && (measure.Measure == Measure.Makespan
            ? !line.HasReleases
            : !measure.IsMaximum && measure.Cap > 1 && measure.Weights.All(weight => weight == measure.Weights[0]));

    /// <summary>Searches once, within the evaluations that a run has left, and gives the sequences that it ends with.</summary>
    public IEnumerable<int[]> Next(double best, Scorecard score, VectorWidth width)
    {
        (_best, _score) = (best, score);
        var widest = Math.Min(Math.Min(MostPartials, score.Remaining * 0.9) / line.Orders, MostNumbers / (4.0 * (line.Machines + 4)));
        _width = Math.Max(1, Math.Min(_width, widest));
        var found = width.Make(this);
        var isFound = found.Any();
        _step = Math.Max(1, _step * (isFound ? Bolder : Meeker));
        _width *= isFound && measure.IsMaximum ? 1.1 : Widening;
        if (Tune.Get("log", 0) > 0) { Console.WriteLine($"best {best} step {_step:0} w {_width:0} {isFound}"); }
        return found;
    }

    IEnumerable<int[]> Widths.IMaker<IEnumerable<int[]>, float>.Make<TVector>()
    {
        IGuide guide = measure.IsMaximum
            ? new MakespanGuide<TVector>(_catalogue, (float)(_best + line.Zero - _catalogue.Start + 1 - (int)_step), Draw(T0, T1))
            : new SumGuide<TVector>(_catalogue, measure, Draw(S0, S1), (float)(Haste * random.Fraction() * random.Below(2)));
        return new Beam<TVector>(_catalogue, guide, (int)_width).Run(_score);
    }

    private float Draw(double least, double most) => (float)(least * Math.Pow(most / least, random.Fraction()));
}
