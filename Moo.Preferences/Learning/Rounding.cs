namespace Moo.Preferences.Learning;

/// <summary>States a model in the numbers that a person would choose, as far as its fit allows.</summary>
internal sealed class Rounding(Record record, Evidence evidence, Hypothesis model)
{
    private readonly Tally _tally = new(evidence);

    public RmpPreference State()
    {
        _tally.Load(model);
        Lighten();
        var costs = new double[record.Axes.Length][];
        for (var pass = 0; pass < 2; pass++)
        {
            foreach (var i in record.Scale.Indices)
            {
                costs[i] = [.. Enumerable.Range(0, model.Profiles).Select(h => Place(i, h, rounds: pass == 1))];
            }
        }

        var (criteria, count) = (record.Scale.Criteria, model.Profiles);
        var named = record.Scale.Indices.Where(i => model.Weights[i] > 0).ToArray();
        CriterionValues ByName(Func<int, double> value) =>
            new(named.Select(i => KeyValuePair.Create(criteria[i].Name, value(i) + 0.0)));
        return new([.. Enumerable.Range(1, count).Select(h => ByName(i => criteria[i].AsCost(costs[i][^h])))])
        {
            Weights = ByName(i => model.Weights[i]),
            Order = [.. model.Order.Select(h => count - h)],
        };
    }

    /// <summary>The number with the fewest digits from one to the other; of several, the nearest to the middle.</summary>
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
            var before = model.Weights[i];
            var (criterion, tries) = (i, Enumerable.Range(1, before == 0 ? 1 : before - 1));
            model.Weights[i] = tries.FirstOrDefault(weight => Fits(criterion, ref model.Weights[criterion], weight), before);
            _tally.Load(model);
            unchanged = model.Weights[i] == before ? unchanged + 1 : 0;
        }

        if (model.Weights.Max() == 0)
        {
            // Everything is level, as it is when everything meets every level.
            model.Weights[0] = 1;
            model.Levels(0).Fill(Axis.Length - 1);
            _tally.Load(model);
        }
    }

    /// <summary>Moves a level to the middle of the room that the evidence leaves it, and gives its cost.</summary>
    private double Place(int criterion, int h, bool rounds)
    {
        var axis = record.Axes[criterion];
        var from = Reach(criterion, h, model.Gap(criterion, h).From);
        var to = Reach(criterion, h, model.Gap(criterion, h + 1).To);
        var (level, cost) = ((from + to) / 2, 0.0);
        if (rounds)
        {
            var (low, high) = (axis.Cost(from), axis.Cost(to));
            var inset = axis.Meeting(from) == axis.Meeting(to) ? 0 : (high - low) / 5;
            cost = Roundest(low + inset, high - inset);
            level = Math.Clamp(axis.Position(cost), from, to);
        }

        model.Levels(criterion)[h] = level;
        _tally.Keep(model, criterion, _tally.Try(model, criterion));
        return cost;
    }

    /// <summary>How far a level can go towards a limit, before the fit gets worse.</summary>
    private int Reach(int criterion, int h, int limit)
    {
        var level = model.Levels(criterion)[h];
        int[] marks =
        [
            .. Points.Lanes(evidence.Chosen.Columns[criterion])[..evidence.Count],
            .. Points.Lanes(evidence.Others.Columns[criterion])[..evidence.Count],
        ];
        var stops = limit > level
            ? marks.Where(mark => mark > level && mark <= limit).Order()
            : marks.Where(mark => mark <= level && mark > limit).Select(mark => mark - 1).OrderDescending();
        return stops.Distinct()
            .Where(stop => !Fits(criterion, ref model.Levels(criterion)[h], stop))
            .Select(stop => stop - Math.Sign(limit - level))
            .FirstOrDefault(limit);
    }

    private bool Fits(int criterion, ref int number, int value)
    {
        (var before, number) = (number, value);
        var fits = _tally.Try(model, criterion) <= model.Misfit;
        number = before;
        return fits;
    }
}
