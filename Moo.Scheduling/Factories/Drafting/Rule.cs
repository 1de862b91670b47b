using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>
/// The choices of a <see cref="Foreman"/>: a rule that suits a measure, with usual or drawn parameters.
/// </summary>
internal sealed class Rule
{
    private readonly Factory _factory;
    private readonly Measure _measure;
    private readonly Rng? _random;
    private readonly double[] _turn;
    private readonly double[] _leastPrice;

    /// <summary>
    /// The minutes by which a node is put back at a machine, for each minute more that it takes there.
    /// </summary>
    private readonly double _reluctance;

    /// <param name="factory">The factory.</param>
    /// <param name="measure">What the rule is to serve.</param>
    /// <param name="random">Draws the parameters. Without it they are the usual ones.</param>
    /// <param name="noise">From 0 to 1, for a random order.</param>
    public Rule(Factory factory, Measure measure, Rng? random = null, double noise = 0)
    {
        (_factory, _measure, _random) = (factory, measure, random);
        Tolerance = measure is Measure.TotalWorkload or Measure.Cost ? 1e-9 : 0.1 * Math.Pow(30, Drawn(0.8));
        Patience = SparesChangeovers ? 30 * Math.Pow(1000, Drawn(1)) : 3 * Math.Pow(100, Drawn(0.6));
        (_reluctance, _leastPrice) = (Math.Pow(100, Drawn(0.6)), new double[factory.Shop.Nodes]);
        _turn = Turns(new(factory), lead: 1 + (8 * Drawn(0.3)));
        var spread = noise * noise * factory.TypicalTime * factory.Shop.Operations.Length;
        foreach (var node in factory.Shop.Operations)
        {
            _turn[node] += spread * Drawn(0);
            _leastPrice[node] = LeastPrice(node);
        }
    }

    /// <summary>The minutes of urgency that one minute of changeover outweighs.</summary>
    public double Patience { get; }

    /// <summary>By what share an option may be dearer than the node's best, and still be used.</summary>
    public double Tolerance { get; init; }

    private bool SparesChangeovers => _measure is Measure.ChangeoverTime or Measure.Cost;

    /// <summary>
    /// A node's place in the queue of one of its ways: the least goes first, and infinity not at all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Turn(int node, int way) =>
        Price(way) > _leastPrice[node] * (1 + Tolerance)
            ? double.PositiveInfinity
            : _turn[node] + (_reluctance * (_factory.Shop.Options[way].Time - _factory.Shop.Shortest[node]));

    private double Drawn(double usual) => _random?.Fraction() ?? usual;

    private double[] Turns(Urgency urgency, double lead)
    {
        var wanted = _measure == Measure.Makespan ? new double[_factory.Shop.Orders.Length]
            : _measure == Measure.TotalFlowTime
                || (_measure.IsAboutLateness() && Drawn(0) > 0.6) ? urgency.ByTriage(_measure, 4 * Drawn(0.4))
            : urgency.ByDueDate(lead);

        // A campaign lasts from a few steps' time to the whole plan.
        var steps = 8 * Math.Pow(1 + (_factory.Shop.Operations.Length / _factory.BusyMachines / 2), Drawn(0.7));
        return urgency.OfNodes(
            SparesChangeovers ? urgency.InCampaigns(wanted, steps * _factory.TypicalTime, Drawn(0)) : wanted, lead);
    }

    private double Price(int way) =>
        1e-9 + (_measure == Measure.Cost
            ? _factory.Shop.CostOf(_factory.Shop.Options[way])
            : _factory.Shop.Options[way].Time);

    private double LeastPrice(int node)
    {
        var least = double.PositiveInfinity;
        for (var way = _factory.Shop.FirstOption[node]; way < _factory.Shop.FirstOption[node + 1]; way++)
        {
            least = _factory.Stations[_factory.Ways[way].Machine].IsLost ? least : Math.Min(least, Price(way));
        }

        return least;
    }
}
