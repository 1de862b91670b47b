using Moo.Preferences;
using Moo.Scheduling.Search.Genetics;
using Moo.Scheduling.Search.Selection;

namespace Moo.Scheduling.Search.LocalSearch;

/// <summary>
/// The one indicator-based local search (Basseur and Burke, 2007). Each member in turn tries its neighbours until one
/// of them wins a place in the population. A descent ends when a whole round adds nothing to its archive.
/// </summary>
internal sealed class IndicatorSearch<T>(Lab<T> lab, IContest contest, Restarts<T> restarts)
{
    private readonly Archive<T> _best = new(lab.Space, Preference.Balanced);
    private List<Candidate<T>> _population = [];

    public void Run()
    {
        while (lab.IsRunning)
        {
            _best.Merge(Descend(restarts.From(_best.Members)));
        }
    }

    /// <summary>Searches from a population, and gives the trade-offs that it held at the end of any round.</summary>
    private Candidate<T>[] Descend(IEnumerable<T> genomes)
    {
        _population = lab.EvaluateAll(genomes);
        var archive = new Archive<T>(lab.Space, Preference.Balanced);
        while (archive.Merge(_population) && lab.IsRunning)
        {
            contest.Seat(_population.Values());
            for (var place = 0; place < _population.Count; place++)
            {
                TryNeighbours(_population[place]);
            }

            _population.ForEach(lab.Offer);
        }

        return archive.Members;
    }

    private void TryNeighbours(Candidate<T> member)
    {
        foreach (var genome in lab.Genetics.Neighbours(member.Solution).TakeWhile(_ => lab.IsRunning))
        {
            var neighbour = lab.Probe(genome);
            if (Loser(neighbour.Values) is { } loser)
            {
                _population[loser] = neighbour;
                contest.Seat(_population.Values());
                return;
            }
        }
    }

    /// <summary>The worst member, if the newcomer is strictly better and no copy of a member's values.</summary>
    private int? Loser(double[] newcomer)
    {
        foreach (var member in _population)
        {
            if (member.Values.AsSpan().SequenceEqual(newcomer))
            {
                return null;
            }
        }

        var losses = contest.Losses(newcomer);
        return lab.Random.Greatest(losses) is var worst && losses[worst] > losses[^1] ? worst : null;
    }
}
