using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>
/// The last few late orders. The longer one stays late, the more its lateness costs, until others give way (guided
/// local search, Voudouris and Tsang, 1999). Where many are late this would only distort the objective, so it does
/// nothing.
/// </summary>
internal sealed class Stragglers(Factory factory, Timeline line)
{
    private const double FewShare = 0.05;
    private const double Growth = 1.08;
    private const double Decay = 0.98;
    private const double MostInsistence = 50;

    private readonly List<int> _late = [];

    /// <summary>The late orders, if they are few.</summary>
    public IReadOnlyList<int> Late => _late;

    /// <summary>The factor on each order's price of lateness.</summary>
    public double[] Insistence { get; } = [.. factory.Shop.Orders.Select(_ => 1.0)];

    /// <summary>Looks at the timeline, once for each window.</summary>
    public void Update()
    {
        _late.Clear();
        for (var order = 0; order < Insistence.Length; order++)
        {
            Insistence[order] = Math.Max(1, Insistence[order] * Decay);
            if (line.Done(factory.Shop.Last[order]) > factory.Shop.Due[order])
            {
                _late.Add(order);
            }
        }

        if (_late.Count > 1 + (FewShare * Insistence.Length))
        {
            _late.Clear();
        }

        _late.ForEach(order => Insistence[order] = Math.Min(MostInsistence, Insistence[order] * Growth / Decay));
    }
}
