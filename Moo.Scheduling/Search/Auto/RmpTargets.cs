using Moo.Preferences;

namespace Moo.Scheduling.Search.Auto;

/// <summary>
/// The ways to a better RMP category: the regions that beat a solution, and that ask for no level that they could do
/// without. They may lie far apart, as a better category may give up several light levels for a heavy one.
/// </summary>
internal sealed class RmpTargets
{
    private const int Draws = 60;
    private const double Tie = 1e-9;

    private readonly RmpRegions _regions;
    private readonly Rng _random;
    private readonly int[] _order;
    private readonly double[] _weights;

    /// <summary>For each objective, its levels that no bound rules out.</summary>
    private readonly double[][] _reachable;
    private (double[] Region, double[][] Targets) _last = ([], []);

    public RmpTargets(RmpPreference model, ImmutableArray<Axis> axes, Rng random)
    {
        (_regions, _random) = (new(model, axes), random);
        _order = model.Order.IsDefaultOrEmpty ? [.. Enumerable.Range(1, model.Profiles.Length)] : [.. model.Order];
        var weights = axes.Select(axis => axis.Criterion.Name)
            .Select(name => model.Profiles[0].ContainsKey(name) ? model.Weights.GetValueOrDefault(name, 1) : 0)
            .ToArray();
        _weights = Array.ConvertAll(weights, weight => weight / weights.Sum());
        _reachable = [.. _regions.Levels.Select((all, i) => Array.FindAll(all, level => level >= axes[i].Bound))];
    }

    /// <summary>Such regions for some values. They are drawn, so with many objectives there may be more.</summary>
    public double[][] Better(double[] values)
    {
        if (_regions.Around(values) is var present && !present.SequenceEqual(_last.Region))
        {
            var hardest = Array.ConvertAll(_reachable, levels => levels[^1]);
            var drawn = Enumerable.Range(
                0, Beats(hardest, present) ? Draws : 0).Select(_ => Loosened(hardest, present));
            _last = (present, [.. drawn.Distinct(RmpRegions.Same)]);
        }

        return _last.Targets;
    }

    /// <summary>
    /// Eases the objectives in random order: first each by a random amount, then as far as it will go.
    /// </summary>
    private double[] Loosened(double[] hardest, double[] present)
    {
        double[] region = [.. hardest];
        foreach (var isLast in new[] { false, true })
        {
            foreach (var i in _random.Permutation(region.Length))
            {
                var place = isLast ? 0 : _random.Below(_reachable[i].Length);
                do
                {
                    region[i] = _reachable[i][place++];
                }
                while (!Beats(region, present));
            }
        }

        return region;
    }

    // The model's own ranking would say the same, at a hundred times the cost.
    private bool Beats(double[] region, double[] rival)
    {
        foreach (var profile in _order)
        {
            var lead = 0.0;
            for (var i = 0; i < region.Length; i++)
            {
                var level = _regions.Levels[i][profile];
                lead += (region[i] <= level ? _weights[i] : 0) - (rival[i] <= level ? _weights[i] : 0);
            }

            if (Math.Abs(lead) > Tie)
            {
                return lead > 0;
            }
        }

        return false;
    }
}
