using System.Diagnostics;
using Moo.Preferences;

namespace Moo.Benchmarks.Learning;

/// <summary>Lets the learner question simulated planners. Times are those of the clock, in one thread.</summary>
internal sealed class LearningBench(long seed, CancellationToken cancellation)
{
    private const int Runs = 50;
    private const int Questions = 20;
    private const int Pairs = 200;
    private const double Slips = 0.1;

    private readonly List<double> _milliseconds = [];

    private IEnumerable<int> Seeds => Enumerable.Range((int)(((seed - 1) * Runs) % 1_000_000) + 1, Runs);

    public (string, bool) Targets()
    {
        var best = Mean("asked", s => Question(new(s)));
        var (first, median, slowest) =
            (_milliseconds[0], _milliseconds.Order().ElementAt(_milliseconds.Count / 2), _milliseconds.Max());
        var right = Mean("pairs", s => Generalise(new(s)));
        return (
            $"best in {best:0%}; {right:0.0%} of pairs; "
            + $"a question {median:0} ms, the first {first:0}, at most {slowest:0}",
            best >= 0.9 && right >= 0.9 && slowest < 200);
    }

    public (string, bool) Baselines()
    {
        var none = Mean("no questions", s => IsBestFirst(new(s), Preference.Balanced));
        var random = Mean("random questions", s => Question(new(s), atRandom: true));
        var careless = Mean("asked, with slips", s => Question(new(s) { Slips = Slips }));
        var decisive = Mean("asked, never a tie", s => Question(new(s) { NeverTies = true }));
        var right = Mean("pairs, with slips", s => Generalise(new(s) { Slips = Slips }));
        return (
            $"best with no questions {none:0%}, random ones {random:0%}, slips {careless:0%}, no ties {decisive:0%}; "
            + $"with slips {right:0.0%} of pairs",
            Math.Min(careless, decisive) > Math.Max(none, random));
    }

    private static double IsBestFirst(HiddenPlanner planner, Preference preference) =>
        planner.FindsBest(preference.Sort(planner.Criteria, planner.Front)[0]) ? 1 : 0;

    private double Mean(string name, Func<int, double> run)
    {
        var scores = Seeds.Select(run).ToArray();
        Console.Error.WriteLine($"{name}: {string.Join(' ', scores.Select(score => $"{score:0.##}"))}");
        return scores.Average();
    }

    private double Question(HiddenPlanner planner, bool atRandom = false)
    {
        var (learner, choices) = (new RmpLearner(planner.Criteria), new List<Choice>());
        while (choices.Count < Questions && (atRandom ? planner.AnyPair() : Ask()) is var (first, second))
        {
            choices.Add(planner.Answer(planner.Front[first], planner.Front[second]));
        }

        return IsBestFirst(planner, learner.Learn(choices, planner.Front, cancellation).Preference);

        Question? Ask()
        {
            var start = Stopwatch.GetTimestamp();
            var question = learner.Ask(choices, planner.Front, cancellation);
            _milliseconds.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            return question;
        }
    }

    /// <summary>The share of pairs of new points on which the learned model says what the planner would.</summary>
    private double Generalise(HiddenPlanner planner)
    {
        var choices = Enumerable.Range(0, Pairs)
            .Select(_ => planner.AnyPair())
            .Select(pair => planner.Answer(planner.Front[pair.First], planner.Front[pair.Second]));
        var learned = new RmpLearner(planner.Criteria).Learn([.. choices], planner.Front, cancellation);
        var points = Enumerable.Range(0, 100).Select(_ => planner.Point()).ToArray();
        var ranking = learned.Preference.Rank(planner.Criteria, points);
        return (
            from a in ranking
            from b in ranking.Skip(a.Rank)
            let verdict = Math.Sign(a.Category!.Value - b.Category!.Value)
            select verdict == planner.Compare(points[a.Index], points[b.Index]))
            .Average(isRight => isRight ? 1 : 0);
    }
}
