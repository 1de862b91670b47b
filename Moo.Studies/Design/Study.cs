using Moo.Preferences;
using Moo.Scheduling;
using Moo.Studies.Design;
using Moo.Studies.Reports;
using Moo.Studies.Running;
using Moo.Studies.Scoring;
using Moo.Studies.Storage;

namespace Moo.Studies;

/// <summary>A comparison of engines: each solves each instance with the same seeds and the same budget.</summary>
/// <param name="Instances">What they solve: at most 1,000.</param>
/// <param name="Engines">What is compared: at most 32.</param>
public sealed record Study(ImmutableArray<Instance> Instances, ImmutableArray<Engine> Engines)
{
    /// <summary>How often each engine solves each instance: 10 by default, and at most 1,000.</summary>
    public int Runs { get; init; } = 10;

    /// <summary>The seed of the first run. Each further run has the next.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The longest that a run may take. With no limit of either kind, it is one second.</summary>
    public TimeSpan? TimeLimit
    {
        get => field ?? (Evaluations is null ? TimeSpan.FromSeconds(1) : null);
        init;
    }

    /// <summary>How many solutions a run may evaluate. As the only limit, it makes the study repeatable.</summary>
    public long? Evaluations { get; init; }

    /// <summary>The most workers that a run may use. The default is one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    internal IEnumerable<long> Seeds => Enumerable.Range(0, Runs).Select(run => Seed + run);

    /// <summary>
    /// A name for its folder that depends on all but <see cref="Runs"/>: the same study resumes there, more runs extend
    /// it, and another study gets another name.
    /// </summary>
    public string FolderName() => StudyFolder.NameFor(this);

    /// <summary>Makes the runs that the folder's journal lacks, and writes the tables and plots beside it.</summary>
    /// <param name="folder">Where the study is kept. It is created if need be.</param>
    /// <param name="progress">Hears before each run, and before the scoring.</param>
    /// <param name="cancellationToken">Ends the study. Finished runs are kept, and the same call resumes it.</param>
    /// <exception cref="InvalidInputException">
    /// The study has faults, or the folder holds another study, is in use, or cannot be written.
    /// </exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public async Task<StudyReport> RunAsync(
        string folder, IProgress<StudyProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        await StudyRules.RequireAsync(this, cancellationToken).ConfigureAwait(false);
        using var journal = Journal.Open(folder, this);
        await new StudyRunner(this, journal, progress).RunAsync(cancellationToken).ConfigureAwait(false);
        return await Task.Run(Report, cancellationToken).ConfigureAwait(false);

        StudyReport Report()
        {
            var report = Score(journal, cancellationToken);
            ReportFiles.Save(report, folder, cancellationToken);
            return report;
        }
    }

    internal SolveOptions OptionsFor(Engine engine, long seed) => new()
    {
        Engine = engine,
        Seed = seed,
        TimeLimit = TimeLimit,
        Evaluations = Evaluations,
        Threads = Threads,
        Top = 1,
    };

    private StudyReport Score(Journal journal, CancellationToken token) => new(
        this,
        [
            .. Instances.Select(instance => Scorer.Score(
                instance,
                [.. from engine in Engines from seed in Seeds select journal.Find(instance, engine, seed)!],
                token)),
        ]);
}
