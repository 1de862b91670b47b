using System.Globalization;
using Moo.Preferences;

namespace Moo.Scheduling.Tests.Engines;

internal static class Runs
{
    /// <summary>The papers' engines that run on any problem.</summary>
    public static string[] General { get; } =
        ["nsga2", "ibea", "pbea", "pmrpea", "ibmols", "hbmols", "sms-emoa", "pesmo"];

    public static string[] OnJobShops { get; } = [.. General, "moga", "moga-rmp"];

    public static Task<Result> RunAsync(
        this Problem problem, string engine, long evaluations, int seed = 1, int threads = 2) =>
        problem.RunAsync(Engine.Parse(engine), evaluations, seed, threads);

    public static Task<Result> RunAsync(
        this Problem problem, Engine engine, long evaluations, int seed = 1, int threads = 2) =>
        new Solver().SolveAsync(problem, new()
        {
            Engine = engine,
            Evaluations = evaluations,
            Seed = seed,
            Threads = threads,
            Top = SolveOptions.All,
        });

    /// <summary>The problem with an RMP model on its first objective, which every engine accepts.</summary>
    public static Problem WithModel(this Problem problem) => problem with
    {
        Objectives = Objective.For(problem),
        Preference = new RmpPreference(new CriterionValues { [Objective.For(problem)[0].Name] = 20 }),
    };

    /// <summary>Points written as "1 2, 3 4".</summary>
    public static double[][] Points(string text) =>
        [.. text.Split(',').Select(point => Array.ConvertAll(point.Trim().Split(' '), Number))];

    /// <summary>Points on a small grid, so that ties and duplicates are common.</summary>
    public static double[][] Scatter(Random random, int count, int objectives, int grid = 6) =>
        [.. Enumerable.Range(0, count * objectives).Select(_ => (double)random.Next(grid)).Chunk(objectives)];

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
