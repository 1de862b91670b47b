using System.Runtime.CompilerServices;
using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Search.Auto;

/// <summary>Pareto local search: it has all the neighbours of each member of the front evaluated, once.</summary>
internal sealed class Surveyor<T>(IKernel<T> kernel, Worker<T> worker, Steering<T> steering)
{
    /// <summary>The most of a worker's evaluations that it takes.</summary>
    private const double Share = 0.1;

    // A member that has left the front takes its entry along.
    private readonly ConditionalWeakTable<Candidate<T>, object?> _surveyed = [];
    private long _spent;

    /// <summary>Surveys a member, unless it has had its share or none is left.</summary>
    public bool TrySurvey()
    {
        var before = worker.Evaluations;
        if (_spent > Share * before
            || Members().FirstOrDefault(member => _surveyed.TryAdd(member, null)) is not { } next)
        {
            return false;
        }

        kernel.Survey(next.Solution);
        _spent += worker.Evaluations - before;
        return true;
    }

    /// <summary>The best-ranked first, or without a preference the worker's zone from a random member on.</summary>
    private IEnumerable<Candidate<T>> Members()
    {
        var (zone, first) = (steering.Zone, worker.Random.Below(steering.Zone.Length));
        return steering.HasPreference ? steering.Favourites : zone.Skip(first).Concat(zone.Take(first));
    }
}
