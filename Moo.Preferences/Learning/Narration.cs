using System.Globalization;
using Moo.Preferences.Ranking;

namespace Moo.Preferences.Learning;

/// <summary>Puts a learned model into sentences, with its profiles in the order in which they decide.</summary>
internal static class Narration
{
    public static IEnumerable<string> Of(RmpPreference model, IReadOnlyList<Criterion> criteria)
    {
        var named = criteria.Where(criterion => model.Weights.ContainsKey(criterion.Name)).ToArray();
        yield return Points(model, named);
        foreach (var (turn, number) in model.Order.Index())
        {
            var targets = Wording.List(named.Select(each => Target(each, model.Profiles[number - 1][each.Name])));
            var opening = turn == 0 ? "The most points win on" : "If that is a draw, the most points win on";
            yield return $"{opening} profile {number}: {targets}.";
        }

        var ignored = Wording.List(criteria.Except(named).Select(criterion => criterion.Name));
        yield return "Any draw that remains goes to the more balanced plan"
            + (ignored == "" ? "." : $"; only there do you care about {ignored}.");
    }

    private static string Points(RmpPreference model, Criterion[] named)
    {
        var ranks = named.GroupBy(each => model.Weights[each.Name], each => each.Name).OrderByDescending(g => g.Key);
        var worths = ranks.Select(names =>
            $"{Number(names.Key)} for {(names.Count() > 1 ? "each of " : "")}{Wording.List(names)}");
        return model.Weights.Values.All(weight => weight == 1)
            ? "A plan earns a point for each target that it meets."
            : $"A plan earns points for the targets that it meets: {string.Join("; ", worths)}.";
    }

    private static string Target(Criterion criterion, double level) =>
        $"{criterion.Name} at {(criterion.Direction == Direction.Maximize ? "least" : "most")} {Number(level)}"
        + (criterion.Unit is { } unit ? $" {unit}" : "");

    // In full, since a plan may miss a level by its last digit.
    private static string Number(double value) => value.ToString(CultureInfo.InvariantCulture);
}
