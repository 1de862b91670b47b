using Moo.Preferences.Ranking;

namespace Moo.Preferences.Learning;

/// <summary>The choices and the front, checked, and as costs.</summary>
internal sealed class Observations
{
    private const int MostCriteria = 32;
    private const int MostComparisons = 4000;
    private const int MostOthers = 200;

    private readonly IReadOnlyList<Choice> _choices;

    /// <exception cref="InvalidInputException">A vector does not fit the criteria.</exception>
    public Observations(
        IReadOnlyList<Criterion> criteria, IReadOnlyList<Choice> choices, IEnumerable<IReadOnlyList<double>> front)
    {
        var rules = new PreferenceRules(criteria);
        rules.Require(
            criteria.Count is > 0 and <= MostCriteria, nameof(criteria), $"Give from 1 to {MostCriteria} criteria.");
        rules.Require(
            criteria.DistinctBy(each => each.Name, StringComparer.OrdinalIgnoreCase).Count() == criteria.Count,
            nameof(criteria),
            "Two criteria have the same name. Give each its own.");
        _choices = choices;
        Alternatives = [.. choices.Select((choice, c) => Read(rules, choice, $"{nameof(choices)}[{c}]"))];
        Front = rules.Costs(nameof(front), front);
        if (rules.Faults.Count > 0)
        {
            throw new InvalidInputException([.. rules.Faults]);
        }

        double[][] known = [.. Front, .. Alternatives.SelectMany(costs => costs)];
        known = known.Length > 0 ? known : [new double[criteria.Count]];
        Front = Front.Length > 0 ? Front : known;
        Scale = new(criteria, Front);
        Axes = [.. criteria.Select((_, i) => new Axis(Array.ConvertAll(known, costs => costs[i])))];
    }

    /// <summary>Each choice's alternatives, the chosen one first.</summary>
    public double[][][] Alternatives { get; }

    /// <summary>The front; failing that, every alternative in the choices. It is never empty.</summary>
    public double[][] Front { get; }

    public Scale Scale { get; }

    public Axis[] Axes { get; }

    /// <summary>What the newest choices say, pair by pair.</summary>
    public List<Comparison> Comparisons()
    {
        var comparisons = new List<Comparison>();
        for (var c = _choices.Count - 1; c >= 0 && comparisons.Count < MostComparisons; c--)
        {
            var (chosen, others) = (Alternatives[c][0], Alternatives[c][1..]);
            others = others.Length > MostOthers ? [.. others.OrderBy(Scale.Imbalance).Take(MostOthers)] : others;
            foreach (var other in others)
            {
                comparisons.Add(
                    _choices[c].IsTie ? Comparison.Tie(chosen, other)
                    : _choices[c].IsPick ? Comparison.Pick(chosen, other, WinsTies(chosen, other), others.Length)
                    : Comparison.Answer(chosen, other, WinsTies(chosen, other)));
            }
        }

        return comparisons;
    }

    /// <summary>Whether a ranking puts <paramref name="a"/> first when the two are in one category.</summary>
    public bool WinsTies(double[] a, double[] b) =>
        Keys.Ascending.Compare(Judge.TieBreak(Scale, a), Judge.TieBreak(Scale, b)) < 0;

    /// <summary>The choices that a model goes against, by the code that ranks with it.</summary>
    public IEnumerable<int> Contradictions(RmpPreference preference)
    {
        var judge = preference.JudgeOn(Scale);
        return Enumerable.Range(0, _choices.Count).Where(c => !Alternatives[c].Skip(1).All(other =>
            judge.Compare(Alternatives[c][0], other) switch
            {
                0 => _choices[c].IsTie || _choices[c].IsPick || WinsTies(Alternatives[c][0], other),
                var place => place < 0 && !_choices[c].IsTie,
            }));
    }

    private static double[][] Read(PreferenceRules rules, Choice choice, string path)
    {
        rules.Require(!choice.Others.IsDefaultOrEmpty, $"{path}.others", "Give what was passed over.");
        var chosen = rules.Cost($"{path}.chosen", [.. choice.Chosen.AsSpan()]);
        var others = choice.Others.IsDefault ? [] : choice.Others.Select(other => other.AsSpan().ToArray());
        return [chosen, .. rules.Costs($"{path}.others", others)];
    }
}
