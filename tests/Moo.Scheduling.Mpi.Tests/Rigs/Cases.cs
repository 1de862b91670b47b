using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Moo.Preferences;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Mpi.Tests.Rigs;

/// <summary>A problem of every kind, each too large to be solved within its budget. Every call makes it anew.</summary>
internal static class Cases
{
    private static readonly Lazy<ImmutableArray<Operation>> FirstPlan =
        new(() => Task.Run(() => Factory().SolveAsync(evaluations: 1, threads: 1)).Result.Best.Operations);

    public static string[] Engines { get; } = ["auto", "pmrpea", "pesmo"];

    public static Dictionary<string, Func<Problem>> Kinds { get; } = new()
    {
        ["job shop"] = JobShop,
        ["steered job shop"] = () => JobShop() with { Preference = new LexicographicPreference("cost", "makespan") },
        ["factory"] = Factory,
        ["replanning"] = () => new RandomFactory(5).Later(Factory(), FirstPlan.Value) with
        {
            Objectives = [Objective.TotalTardiness, Objective.PlanChanges],
        },
        ["flow shop"] = () => RandomLine.Plain(1, 25, 6) with
        {
            Objectives = [Objective.Makespan, Objective.TotalTardiness],
        },
        ["real flow shop"] = () => Factory().Straightened(1),
        ["layout"] = () => RandomLayout.Make(3, 16, flows: 2),
        ["zdt1"] = () => Problem.Of(Zdt.Named("zdt1")),
        ["zdt4"] = () => Problem.Of(Zdt.Named("zdt4")),
        ["permutation"] = () => Problem.Of(new Tour()),
        ["custom"] = () => Problem.Of(new PortableBits()),
    };

    public static IEnumerable<(string Kind, string Engine)> All =>
        Kinds.Keys.SelectMany(kind => Engines.Select(engine => (kind, engine)));

    public static Problem JobShop() => RandomShop.Make(1, 12, 5, 5, Objective.Makespan, Objective.Cost);

    // An odd budget leaves the workers with unequal shares.
    public static SolveOptions Options(string engine, int threads) => new()
    {
        Engine = Engine.Parse(engine),
        Evaluations = engine == "auto" ? 10_001 : 2_501,
        Threads = threads,
        Seed = 7,
        Top = SolveOptions.All,
    };

    /// <summary>A hash of all that a result says, but for the time that it took.</summary>
    public static string Digest(this Result result)
    {
        using var bytes = new MemoryStream();
        result.WriteJson(bytes);
        var own = result.Objectives[0].Name == "ones" ? result.Solutions.Select(each => each.Custom<string>()) : [];
        var text = Timeless(Encoding.UTF8.GetString(bytes.ToArray())) + string.Concat(own);
        return $"{result.StopReason} {Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}";
    }

    public static string Timeless(string result)
    {
        var json = JsonNode.Parse(result)!.AsObject();
        json.Remove("seconds");
        return json.ToJsonString();
    }

    private static Problem Factory() =>
        new RandomFactory(2).Make(14, 3, 4, Objective.TotalTardiness, Objective.ChangeoverTime);

    private sealed class Tour : IPermutationProblem
    {
        public ImmutableArray<string> Objectives => ["leaps", "disorder"];

        public int Length => 20;

        public void Evaluate(ReadOnlySpan<int> permutation, Span<double> values)
        {
            values.Clear();
            for (var i = 1; i < Length; i++)
            {
                values[0] += Math.Abs((permutation[i] * 7 % Length) - (permutation[i - 1] * 7 % Length));
                values[1] += Math.Abs(permutation[i] - i);
            }
        }
    }
}
