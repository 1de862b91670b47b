using Moo.Preferences;
using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Search.Selection;

namespace Moo.Scheduling.Search.Evolving;

/// <summary>The one evolutionary loop: draw parents, cross, mutate, evaluate, and let a selection cut back.</summary>
internal sealed class Evolution<T>(Lab<T> lab, ISelection selection, Breeding breeding)
{
    private readonly Archive<T> _archive = new(lab.Space, Preference.Balanced);
    private int _idleGenerations;

    public Candidate<T>[] Population { get; private set; } = [];

    public bool IsRunning => lab.IsRunning && !(_idleGenerations >= breeding.Patience);

    /// <summary>Advances some populations in turn, a generation each, until all have stopped.</summary>
    public static void Run(params IReadOnlyList<Evolution<T>> evolutions)
    {
        Show(evolutions);
        while (evolutions.Any(evolution => evolution.IsRunning))
        {
            foreach (var evolution in evolutions.Where(evolution => evolution.IsRunning))
            {
                evolution.Advance();
            }
        }
    }

    /// <summary>Makes these populations the worker's result, if their breeding asks for that.</summary>
    public static void Show(params IReadOnlyList<Evolution<T>> evolutions) => evolutions[0].Publish(evolutions);

    /// <summary>Replaces the population.</summary>
    public void Settle(Candidate<T>[] members) =>
        Population = members.At(selection.Survivors(members.Values(), breeding.Size));

    /// <summary>Breeds one generation. The first is random, unless a population was settled.</summary>
    public void Advance()
    {
        var children = lab.EvaluateAll(Population is [] ? lab.Draw(breeding.Size) : Children().Take(breeding.Brood));
        if (breeding.Patience is not null)
        {
            _idleGenerations = _archive.Merge(children) ? 0 : _idleGenerations + 1;
        }

        if (children.Count > 0)
        {
            Settle([.. Population, .. children]);
        }
    }

    private void Publish(IReadOnlyList<Evolution<T>> evolutions) =>
        lab.Worker.Shown = breeding.ShowsPopulation ? evolutions.SelectMany(evolution => evolution.Population) : null;

    private IEnumerable<T> Children()
    {
        while (true)
        {
            var (first, second) = (Parent(), Parent());
            (first, second) =
                lab.Random.Chance(breeding.Crossover) ? lab.Genetics.Cross(first, second) : (first, second);
            yield return Mutated(first);
            yield return Mutated(second);
        }
    }

    private T Parent() => Population[selection.Parent(lab.Random)].Solution;

    private T Mutated(T child) => lab.Random.Chance(breeding.Mutation) ? lab.Genetics.Mutate(child) : child;
}
