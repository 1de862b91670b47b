using Moo.Preferences;

namespace Moo.Scheduling.Tests.Engines;

/// <summary>Five points on one front, of which each mechanism drops another.</summary>
/// <remarks>
/// <code>
/// point        crowding distance   hypervolume contribution   least epsilon from another
/// A (0, 100)   infinite            infinite                   20
/// B (20, 96)   80 + 24 = 104       60 × 4 = 240               4
/// C (80, 76)   70 + 50 = 120       10 × 20 = 200              10
/// D (90, 46)   20 + 76 = 96        10 × 30 = 300              10
/// E (100, 0)   infinite            infinite                   46
/// </code>
/// </remarks>
public class MechanismTests
{
    private const string Bounds = "ideal=0/0:nadir=100/100";

    [Theory]
    [InlineData("nsga2", 8, "ABCE")]
    [InlineData("ibea", 8, "ACDE")]
    [InlineData("sms-emoa", 5, "ABDE")]
    public async Task An_evolutionary_engine_drops_the_point_that_its_paper_drops(
        string engine, int evaluations, string survivors) =>
        Assert.Equal(survivors, await SurvivorsAsync(engine, evaluations, preference: null));

    // From B, σ + δ is 0.03 at A, 0.01 at B, 0.31 at C, 0.36 at D and 0.41 at E. The least epsilon over that is 6.7,
    // 4, 0.32, 0.28 and 1.1, so D loses most.
    [Fact]
    public async Task Pbea_spares_the_point_that_the_planner_hopes_for()
    {
        var hope = new ReferencePointPreference(new() { ["x"] = 20, ["y"] = 96 });

        Assert.Equal("ABCE", await SurvivorsAsync($"pbea:{Bounds}", 8, hope));
    }

    // From the ideal point, σ + δ − min σ is 0.11 at B, 0.01 at C and 0.06 at D, so I over that is least at B.
    [Fact]
    public async Task Without_a_reference_point_pbea_steers_by_the_ideal() =>
        Assert.Equal("ACDE", await SurvivorsAsync($"pbea:{Bounds}", 8, preference: null));

    [Theory]
    [InlineData("hbmols", "ABDE")]
    [InlineData("ibmols", "ACDE")]
    [InlineData("ibmols:kappa=0", "ACDE")]
    [InlineData("ibmols:indicator=hypervolume", "ACDE")]
    public async Task A_local_search_drops_the_point_that_its_paper_drops(string engine, string survivors)
    {
        var script = new Script();

        await Problem.Of(script).RunAsync($"{engine}:population=4", evaluations: 9);

        Assert.Equal(survivors, string.Concat(script.Explored[4..8].Order()));
    }

    private static async Task<string> SurvivorsAsync(string engine, int evaluations, Preference? preference)
    {
        var problem = Problem.Of(new Script()) with { Preference = preference };
        var result = await problem.RunAsync($"{engine}:population=4:archive=false", evaluations);
        return string.Concat(result.Solutions.Select(solution => solution.Custom<char>()).Order());
    }

    /// <summary>
    /// It starts from A, B, C and E. The first child or neighbour is D, and all later ones are useless.
    /// </summary>
    private sealed class Script : ICustomProblem<char>
    {
        private static readonly double[][] Points = Runs.Points("0 100, 20 96, 80 76, 90 46, 100 0, 100 100");

        private readonly Queue<char> _starts = new("ABCE");
        private readonly Queue<char> _children = new("D");

        public ImmutableArray<string> Objectives => ["x", "y"];

        /// <summary>The solutions whose neighbours were asked for.</summary>
        public List<char> Explored { get; } = [];

        public char Create(Random random) => _starts.TryDequeue(out var start) ? start : 'F';

        public char Mutate(char solution, Random random) => _children.TryDequeue(out var child) ? child : 'F';

        public IEnumerable<char> Neighbours(char solution, Random random)
        {
            Explored.Add(solution);
            return _children.TryDequeue(out var child) ? [child] : [];
        }

        public void Evaluate(char solution, Span<double> values) => Points[solution - 'A'].CopyTo(values);
    }
}
