namespace Moo.Preferences.Learning;

/// <summary>States a model in the numbers that a person would choose, as far as its fit allows.</summary>
internal sealed class Rounding(Observations seen, Evidence evidence, Hypothesis model)
{
    public RmpPreference State()
    {
        Lighten();
        var costs = seen.Scale.Indices.Select(_ => new double[model.Profiles]).ToArray();
        EachLevel(Ease);
        EachLevel(Centre);
        EachLevel((i, h) => costs[i][h] = Round(i, h, least: h > 0 ? costs[i][h - 1] : double.MinValue));
        var (criteria, count) = (seen.Scale.Criteria, model.Profiles);
        var named = seen.Scale.Indices.Where(i => model.Weights[i] > 0).ToArray();
        CriterionValues ByName(Func<int, double> value) =>
            new(named.Select(i => KeyValuePair.Create(criteria[i].Name, value(i) + 0.0)));
        return new([.. Enumerable.Range(1, count).Select(h => ByName(i => criteria[i].AsCost(costs[i][^h])))])
        {
            Weights = ByName(i => model.Weights[i]),
            Order = [.. model.Order.Select(h => count - h)],
        };
    }

    /// <summary>The roundest number from one to the other; of several, the nearest to the middle.</summary>
    private static double Roundest(double low, double high)
    {
        var middle = (low + high) / 2;
        var first = (int)Math.Ceiling(Math.Log10(Math.Max(Math.Max(-low, high), 1e-280)));
        var candidates =
            from power in Enumerable.Range(first - 14, 15).Reverse()
            from step in (int[])[10, 5]
            let units = Math.Round(middle / step / Math.Pow(10, power)) * step
            select power < 0 ? units / Math.Pow(10, -power) : units * Math.Pow(10, power);
        return candidates.FirstOrDefault(round => round >= low && round <= high, low);
    }

    /// <summary>Brings each weight as near to 1 as it will go.</summary>
    private void Lighten()
    {
        for (var (i, unchanged) = (0, 0); unchanged < model.Weights.Length; i = (i + 1) % model.Weights.Length)
        {
            var (before, misfit) = (model.Weights[i], evidence.Misfit(model));
            model.Weights[i] = 1;
            while (model.Weights[i] != before && evidence.Misfit(model) > misfit)
            {
                model.Weights[i] += before == 0 ? -1 : 1;
            }

            unchanged = model.Weights[i] == before ? unchanged + 1 : 0;
        }

        if (model.Weights.Max() == 0)
        {
            // Everything is level, as it is when everything meets every level.
            model.Weights[0] = 1;
            model.Levels(0).Fill(Axis.Length - 1);
        }
    }

    private void EachLevel(Action<int, int> settle)
    {
        for (var level = 0; level < model.Weights.Length * model.Profiles; level++)
        {
            settle(level / model.Profiles, level % model.Profiles);
        }
    }

    private void Centre(int criterion, int h)
    {
        var (from, to) = Room(criterion, h);
        model.Levels(criterion)[h] = (from + to) / 2;
    }

    /// <summary>A target that nothing has met reads oddly, so it is eased all the way if that fits as well.</summary>
    private void Ease(int criterion, int h)
    {
        if (Room(criterion, h).To < seen.Axes[criterion].Start)
        {
            var (level, misfit) = (model.Level(criterion, h), evidence.Misfit(model));
            model.Levels(criterion)[h] = model.Gap(criterion, h + 1).To;
            model.Levels(criterion)[h] = evidence.Misfit(model) > misfit ? level : model.Level(criterion, h);
        }
    }

    /// <summary>Moves a level to a round cost in its room; in a wide room, away from the walls.</summary>
    private double Round(int criterion, int h, double least)
    {
        var (axis, (from, to)) = (seen.Axes[criterion], Room(criterion, h));
        var (low, high) = (Math.Max(least, axis.Cost(from)), Math.Max(least, axis.Cost(to)));
        var inset = axis.Meeting(from) == axis.Meeting(to) ? 0 : (high - low) / 5;
        var cost = Roundest(low + inset, high - inset);
        model.Levels(criterion)[h] = Math.Clamp(axis.Position(cost), from, to);
        return cost;
    }

    /// <summary>What the evidence and the next profiles leave to a level; within reach, if any of that is.</summary>
    private (int From, int To) Room(int criterion, int h)
    {
        var from = evidence.Reach(model, criterion, h, model.Gap(criterion, h).From);
        var to = evidence.Reach(model, criterion, h, model.Gap(criterion, h + 1).To);
        var start = seen.Axes[criterion].Start;
        return (to >= start ? Math.Max(from, start) : from, to);
    }
}
