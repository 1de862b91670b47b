using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Permutations;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain.Beams;

/// <summary>One worker's beam searches for one objective. They grow wider, and each draws its own guide.</summary>
/// <remarks>
/// A search for makespan finds little beyond what it is asked to beat, as that is what prunes it and picks its ends. So
/// it is asked for a step below the best so far, which grows when it succeeds and shrinks when it fails.
/// </remarks>
internal sealed class BeamSeries(Line line, Lateness measure, VectorWidth vectors, Rng random)
{
    /// <summary>On a longer line, even a narrow beam takes too long.</summary>
    private const int MostOrders = 2000;

    // These keep a search within about 30 MB: its partial sequences, and the numbers in those of one length.
    private const int MostPartials = 4_000_000;
    private const int MostNumbers = 1_500_000;

    private const double Widening = 1.4;
    private const double WideningOnSuccess = 1.1;
    private const double Bolder = 1.5;
    private const double Meeker = 0.75;

    private readonly Catalogue _catalogue = new(line);
    private double _width = 8;
    private double _step = line.TypicalTime;

    /// <summary>Whether a search has seen every sequence that could be better.</summary>
    public bool IsOver { get; private set; }

    /// <summary>Whether there is a guide for a measure.</summary>
    public static bool Serves(Line line, Lateness measure) => line.Orders <= MostOrders && measure.Measure switch
    {
        Measure.Makespan => !line.HasReleases,
        Measure.TotalFlowTime or Measure.TotalTardiness => true,
        _ => false,
    };

    /// <summary>Searches once, within what a run has left, and gives the sequences that it ends with.</summary>
    public IEnumerable<int[]> Next(double best, Scorecard score)
    {
        var affordable = Math.Min(MostPartials, 0.9 * score.Remaining) / line.Orders;
        _width = Math.Max(1, Math.Min(_width, Math.Min(affordable, MostNumbers / (4.0 * (line.Machines + 4)))));
        var beam = vectors.Make(new Maker(this, best));
        var found = beam.Run(score);
        if (measure.IsMaximum)
        {
            Aim(found.Any(), beam.IsExhaustive);
        }
        else
        {
            (IsOver, _width) = (beam.IsExhaustive, _width * Widening);
        }

        return found;
    }

    private void Aim(bool succeeded, bool wasExhaustive)
    {
        IsOver = wasExhaustive && !succeeded && _step < 2;
        _step = Math.Max(1, _step * (succeeded ? Bolder : Meeker));
        _width *= wasExhaustive ? 1 : succeeded ? WideningOnSuccess : Widening;
    }

    private Beam<TVector> BeamOf<TVector>(double best)
        where TVector : struct, IVector<TVector, float>
    {
        var toBeat = (float)(best + line.Zero - _catalogue.Start + 1 - Math.Floor(_step));
        IGuide guide = measure.IsMaximum
            ? new MakespanGuide<TVector>(_catalogue, toBeat, thrift: Draw(0.02, 0.5))
            : new SumGuide<TVector>(_catalogue, measure, thrift: Draw(0.15, 1.5), haste: Haste());
        return new(_catalogue, guide, (int)_width);
    }

    private float Draw(double least, double most) => (float)random.Across(least, most);

    /// <summary>Half of the searches for a sum lean towards the makespan, to seed the middle of a front.</summary>
    private float Haste() => random.OneIn(2) ? 0 : (float)random.Fraction();

    private sealed class Maker(BeamSeries series, double best) : Widths.IMaker<IBeam, float>
    {
        IBeam Widths.IMaker<IBeam, float>.Make<TVector>() => series.BeamOf<TVector>(best);
    }
}
