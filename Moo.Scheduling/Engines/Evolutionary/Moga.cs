using Moo.Scheduling.Engines;
using Moo.Scheduling.Search.Evolving;
using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Search.Selection;

namespace Moo.Scheduling;

/// <summary>
/// <c>moga</c>: the genetic algorithm of the MOGA-RMP paper, for job shops. A chromosome holds only each step's
/// machine, and is sequenced when it is evaluated. The preference ranks the front after the search.
/// </summary>
public record Moga : Engine
{
    /// <inheritdoc/>
    public override string Name => "moga";

    /// <summary><c>population</c>: how many solutions it keeps.</summary>
    public int Population { get; init; } = 100;

    /// <summary>
    /// <c>mutation</c>: the chance that a step changes its machine. By default, one step does on average.
    /// </summary>
    public double? Mutation { get; init; }

    /// <summary><c>alpha</c>: the power α by which the roulette favours the better parents.</summary>
    public double Alpha { get; init; } = 2;

    /// <summary><c>tabu-steps</c>: the length of the tabu search that sequences an assignment.</summary>
    public int TabuSteps { get; init; } = 100;

    /// <summary>Takes the place of that tabu search.</summary>
    public ISequencer? Sequencer { get; init; }

    internal override IEnumerable<Setting> Settings =>
    [
        Setting.Whole("population", Population, 2, Limits.Population, value => this with { Population = value }),
        Setting.Share("mutation", Mutation, value => this with { Mutation = value }),
        Setting.Number("alpha", Alpha, 0, 20, value => this with { Alpha = value }),
        Setting.Whole("tabu-steps", TabuSteps, 0, 1_000_000, value => this with { TabuSteps = value }),
    ];

    internal sealed override void Run<T>(Lab<T> lab) =>
        Evolution<T>.Run(new Evolution<T>(lab, new RouletteSelection(Alpha, Scores(lab)), new(Population, 1, 1)));

    private protected virtual RmpScores? Scores<T>(Lab<T> lab) => null;

    private protected override IEnumerable<string?> Objections(Problem problem) =>
    [
        problem.Plant.Kind == PlantKind.JobShop
            ? null
            : "It chooses machines, so it runs only on job shops. Take another engine, such as 'nsga2'.",
    ];
}
