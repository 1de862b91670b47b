using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.JobShops.Construction;

/// <summary>
/// The choices of a <see cref="Dispatcher"/>: a textbook rule for each measure, with drawn parameters.
/// </summary>
internal sealed class DispatchRule(JobShop shop, Rng random)
{
    private readonly double[] _turn = new double[shop.Nodes];
    private readonly double[] _leastPrice = new double[shop.Nodes];
    private readonly double[] _price = new double[shop.Options.Length];
    private Triage? _triage;

    /// <summary>By what share an option may be dearer than the operation's best, and still be used.</summary>
    private double _tolerance;

    /// <summary>
    /// The minutes by which an operation is put back at a machine, for each minute more that it takes there.
    /// </summary>
    private double _reluctance;

    public void Draw(Measure measure, double noise)
    {
        double Drawn(double usual) => noise == 0 ? usual : random.Fraction();
        var urgency = Urgency(measure, style: Drawn(0.5), lead: 4 * Drawn(0.4));
        var spread = noise * shop.Remaining.Max();
        foreach (var node in shop.Operations)
        {
            _turn[node] = urgency(node) + (spread * random.Fraction());
            SetPrices(node, measure, noise);
        }

        _tolerance = measure is Measure.TotalWorkload or Measure.Cost ? 1e-9 : 0.1 * Math.Pow(30, Drawn(0.6));
        _reluctance = Math.Pow(50, Drawn(0.5));
    }

    /// <summary>
    /// How ill an option suits its operation: 0 for the best, and above 1 for one that is not to be used.
    /// </summary>
    public double Misfit(int node, int option) => ((_price[option] / _leastPrice[node]) - 1) / _tolerance;

    /// <summary>An operation's place in the queue of one of its options: the least goes first.</summary>
    public double Turn(int node, int option) =>
        _turn[node] + (_reluctance * (shop.Options[option].Time - shop.Shortest[node]));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetPrices(int node, Measure measure, double noise)
    {
        _leastPrice[node] = double.PositiveInfinity;
        for (var index = shop.FirstOption[node]; index < shop.FirstOption[node + 1]; index++)
        {
            var price = measure == Measure.Cost ? shop.CostOf(shop.Options[index]) : shop.Options[index].Time;
            _price[index] = (price + 1e-9) * (1 + (noise * random.Fraction()));
            _leastPrice[node] = Math.Min(_leastPrice[node], _price[index]);
        }
    }

    private Func<int, double> Urgency(Measure measure, double style, double lead)
    {
        // From the earliest due date to the least slack.
        if (measure == Measure.MaxTardiness)
        {
            return node =>
                Math.Min(shop.Due[shop.OrderOf[node]], 2.0 * shop.Horizon) - (2 * style * shop.Remaining[node + 1]);
        }

        // Orders in their turn, with more or less regard for keeping the machines busy.
        if (measure.IsAboutLateness() || measure == Measure.TotalFlowTime)
        {
            var turns = (_triage ??= new(shop)).Turns(measure, lead, shop.Due);
            return node => turns[shop.OrderOf[node]] - (style * shop.Remaining[node + 1]);
        }

        // Most work remaining.
        return node => -shop.Remaining[node + 1] - (((2 * style) - 1) * shop.Shortest[node]);
    }
}
