using Moo.Preferences;

namespace Moo.Scheduling.Tests.Shops;

internal static class Steered
{
    /// <summary>
    /// How much better a search serves a reference point when it knows it, as a mean share of the way to the
    /// reservation. A first search, with another seed, gives the levels. Those of the first objective are three times
    /// as strict.
    /// </summary>
    public static async Task<double> GainAsync(IEnumerable<Problem> problems, long evaluations)
    {
        var gains = new List<double>();
        foreach (var problem in problems)
        {
            var first = await problem.SolveAsync(evaluations, seed: 9);
            var ranges = first.Objectives.Select((objective, i) =>
            {
                var (least, most) = (first.Front.Min(point => point[i]), first.Front.Max(point => point[i]));
                return (objective.Name, Least: least, Most: i == 0 ? least + ((most - least) / 3) : most);
            }).ToList();
            var wanted = new ReferencePointPreference(new(ranges.ToDictionary(each => each.Name, each => each.Least)))
            {
                Reservation = new(ranges.ToDictionary(each => each.Name, each => each.Most)),
            };
            double Miss(Result result) => result.Front.Min(point =>
                point.Zip(ranges, (value, range) => (value - range.Least) / (range.Most - range.Least)).Max());

            var steered = await (problem with { Preference = wanted }).SolveAsync(evaluations);
            gains.Add(Miss(await problem.SolveAsync(evaluations)) - Miss(steered));
        }

        return gains.Average();
    }
}
