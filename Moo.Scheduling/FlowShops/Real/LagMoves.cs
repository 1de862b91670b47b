using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>Random changes to a line's <see cref="Lags"/>.</summary>
internal sealed class LagMoves(Factory factory, Rng random)
{
    private const double DropChance = 0.4;
    private const int LongestLag = 8;

    private readonly int[] _slots =
    [
        .. factory.Shop.Operations.SelectMany(node => new[] { Lags.OfChangeover(node), Lags.OfStep(node) })
            .Where(slot => Lags.Crew(factory, slot) != Factory.NoCrew),
    ];

    public bool HasAny => _slots.Length > 0;

    /// <summary>
    /// Lags that grow by some rounds with each step. At about one, crews serve whoever comes first in a steady flow.
    /// </summary>
    public int[] Wave(double pace)
    {
        var (shop, lags) = (factory.Shop, new int[Lags.Count(factory)]);
        foreach (var slot in _slots)
        {
            var node = Lags.Node(slot);
            lags[slot] = (int)(pace * (node - shop.First[shop.OrderOf[node]]));
        }

        return lags;
    }

    /// <summary>Drops a lag or gives a task one, and tells whether that task had none.</summary>
    public bool Make(Span<int> lags)
    {
        var slot = _slots[random.Below(_slots.Length)];
        if (random.Chance(DropChance) && lags[slot..].IndexOfAnyExcept(0) is >= 0 and var ahead)
        {
            lags[slot + ahead] = 0;
            return false;
        }

        var isNew = lags[slot] == 0;
        lags[slot] = (int)random.Across(1, LongestLag + 1);
        return isNew;
    }
}
