using MathNet.Numerics.Distributions;
using Moo.Scheduling;

namespace Moo.Benchmarks.Papers;

/// <summary>
/// The experiment of the MOGA-RMP paper, on its six instances. Two engines of one worker run side by side.
/// </summary>
internal sealed class RmpBench(Bench bench, DataFolder data)
{
    private const int ModelsForClaim = 8;
    private const int ModelsForAuto = 2;
    private const int SeedsOfAuto = 5;
    private const long EvaluationsForFront = 1_000_000;

    private static readonly string[] Instances = ["kacem10x10", "kacem15x10", "mfjs09", "mfjs10", "mk01", "mk02"];

    /// <summary>RMP inside the search against RMP after it.</summary>
    public async Task<(string, bool)> InsideAgainstAfterAsync(double seconds)
    {
        var pairs = await ForModelsAsync(ModelsForClaim, async (name, problem, model) =>
        {
            var both = await Task.WhenAll(
                WatchAsync(problem, new Moga(), seconds, model), WatchAsync(problem, new MogaRmp(), seconds, model));
            Console.Error.WriteLine($"{name}, model {model}: moga {both[0]}; moga-rmp {both[1]}");
            return (After: both[0], Inside: both[1]);
        });
        var (better, worse) = Tally(pairs, outcome => outcome.Category);
        var level = pairs.FindAll(pair => pair.After.Category == pair.Inside.Category);
        var (sooner, more) = (Tally(level, outcome => -outcome.Evaluations), Tally(level, outcome => outcome.Points));
        return (
            $"category better in {better}, worse in {worse} of {pairs.Count}; of the rest, sooner in {sooner.Won}, "
            + $"later in {sooner.Lost}, with more solutions in {more.Won}, fewer in {more.Lost}",
            IsShown((better, worse)) && IsShown(sooner) && IsShown(more));
    }

    /// <summary>Whether one second of auto reaches the category that moga-rmp reaches in the whole time.</summary>
    public async Task<(string, bool)> AutoAsync(double seconds)
    {
        var pairs = await ForModelsAsync(ModelsForAuto, async (name, problem, model) =>
        {
            var rivals = await Task.WhenAll(
                Enumerable.Range(0, 2).Select(run => WatchAsync(problem, new MogaRmp(), seconds, run)));
            var own = await Bench.EachAsync([.. Enumerable.Range(0, SeedsOfAuto)], async run =>
                (await bench.RunAsync(problem, bench.Options(1), run)).Best.Category!.Value);
            var best = rivals.Max(rival => rival.Category);
            Console.Error.WriteLine($"{name}, model {model}: moga-rmp {best}; auto {string.Join(", ", own)}");
            return own.ConvertAll(category => category.CompareTo(best));
        });
        var signs = pairs.SelectMany(each => each).ToList();
        var (better, worse) = (signs.Count(sign => sign > 0), signs.Count(sign => sign < 0));
        return ($"better in {better}, worse in {worse} of {signs.Count}", worse == 0);
    }

    /// <summary>Whether a two-sided sign test finds more wins than losses, at 0.05.</summary>
    private static bool IsShown((int Won, int Lost) tally) =>
        2 * Binomial.CDF(0.5, tally.Won + tally.Lost, tally.Lost) <= 0.05;

    private static (int Won, int Lost) Tally(List<(Outcome After, Outcome Inside)> pairs, Func<Outcome, long> merit) =>
        (pairs.Count(p => merit(p.Inside) > merit(p.After)), pairs.Count(p => merit(p.Inside) < merit(p.After)));

    /// <summary>The models are drawn for a front that is the same in every run.</summary>
    private async Task<List<T>> ForModelsAsync<T>(int models, Func<string, Problem, int, Task<T>> measure)
    {
        var figures = new List<T>();
        foreach (var name in Instances)
        {
            var problem = data.Instance(name) with
            {
                Objectives = [Objective.Makespan, Objective.TotalWorkload, Objective.WorkloadVariance],
            };
            var planner = new SimulatedPlanner(
                await new Solver().SolveAsync(problem, new() { Evaluations = EvaluationsForFront, Threads = 2 }));
            foreach (var model in Enumerable.Range(1, models))
            {
                var seed = (int)(100 * bench.Seed) + (10 * Array.IndexOf(Instances, name)) + model;
                figures.Add(await measure(name, problem with { Preference = planner.Draw(seed) }, model));
            }
        }

        return figures;
    }

    private async Task<Outcome> WatchAsync(Problem problem, Engine engine, double seconds, int run)
    {
        var options = bench.Options(seconds) with { Engine = engine, Seed = bench.Seed + run, Top = 1 };
        var (last, reached) = ((Result?)null, (Category: 0L, Evaluations: 0L));
        await foreach (var result in new Solver().StreamAsync(problem, options))
        {
            last = result;
            reached =
                result.Best.Category == reached.Category ? reached : (result.Best.Category!.Value, result.Evaluations);
        }

        var ranking = problem.Preference!.Rank(last!.Objectives, last.Front.Select(point => point.ToArray()));
        return new(reached.Category, ranking.Count(place => place.Category == reached.Category), reached.Evaluations);
    }

    /// <summary>A run's last category, its trade-offs in that, and the evaluations after which it held it.</summary>
    private sealed record Outcome(long Category, int Points, long Evaluations)
    {
        public override string ToString() => $"category {Category} with {Points} after {Evaluations}";
    }
}
