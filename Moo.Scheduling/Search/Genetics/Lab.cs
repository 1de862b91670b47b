using Moo.Preferences;
using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Search.Genetics;

/// <summary>All that a paper's engine has on one worker: the operators, the budget and the preference.</summary>
internal sealed class Lab<T>(GeneSpace<T> space, Preference? preference, Worker<T> worker)
{
    /// <summary>About what breeding and selection cost for each evaluation.</summary>
    private const long Overhead = 1000;

    /// <summary>
    /// With both limits, phases go by evaluations so that runs repeat, unless the clock is this far ahead of them.
    /// </summary>
    private const double Overdue = 0.25;

    public GeneSpace<T> Space { get; } = space;

    public Preference? Preference { get; } = preference;

    public Worker<T> Worker { get; } = worker;

    public IGenetics<T> Genetics { get; } = space.CreateGenetics(worker.Random);

    public Rng Random => Worker.Random;

    public bool IsRunning => Worker.IsRunning;

    /// <summary>Whether a phase that is to end at a share of the budget goes on.</summary>
    public bool IsBefore(double share) => IsRunning && Worker.Progress < share && Worker.TimeUsed < share + Overdue;

    /// <summary>Evaluates a genome, and offers it to the front.</summary>
    public Candidate<T> Evaluate(T genome) => Measure(genome, isOffered: true);

    /// <summary>Evaluates a genome that is to reach the front only through <see cref="Offer"/>.</summary>
    public Candidate<T> Probe(T genome) => Measure(genome, isOffered: false);

    /// <summary>Evaluates genomes for as long as the budget lasts.</summary>
    public List<Candidate<T>> EvaluateAll(IEnumerable<T> genomes) =>
        [.. genomes.TakeWhile(_ => IsRunning).Select(Evaluate)];

    public IEnumerable<T> Draw(int count) => Enumerable.Range(0, count).Select(_ => Genetics.Create());

    public void Offer(Candidate<T> candidate)
    {
        if (Worker.Wants(candidate.Values))
        {
            Worker.Keep(candidate);
        }
    }

    private Candidate<T> Measure(T genome, bool isOffered)
    {
        var values = new double[Space.Axes.Length];
        var candidate = new Candidate<T>(values, Genetics.Evaluate(genome, values));
        if (isOffered)
        {
            Offer(candidate);
        }

        // Neither a selection nor a user's function has a known cost, so the clock is read each time.
        Worker.SpendAndLook(Space.Work + Overhead);
        return candidate;
    }
}
