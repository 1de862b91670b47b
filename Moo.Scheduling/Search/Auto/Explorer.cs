using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Search.Auto;

/// <summary>
/// Pareto local search with whole runs for moves: it takes a member of the front, and searches from it for a solution
/// that the front does not cover. New members come first. One that keeps failing gets longer runs from further away.
/// </summary>
internal sealed class Explorer<T>(ISearchSpace<T> space, IKernel<T> kernel, Worker<T> worker, Steering<T> steering)
{
    private const double PreferredShare = 0.8;
    private const double StrayChance = 0.5;

    /// <summary>
    /// Members whose counts of tries differ by less than this compete, so that new ones do not take all.
    /// </summary>
    private const double TriesThatTie = 10;

    /// <summary>Runs grow by their first length in each round of tries, up to this many times.</summary>
    private const int MostRounds = 100;

    private Dictionary<Candidate<T>, int> _tries = [];

    public void Explore()
    {
        var random = worker.Random;
        var (member, goal) = steering.HasPreference && random.Chance(PreferredShare)
            ? steering.PreferredGoal()
            : GapInZone();
        var rounds = CountTry(member) / space.Axes.Length;
        var start = rounds > 0 && random.Chance(StrayChance) ? Stray(member, goal.Focus) : member.Solution;
        kernel.Improve(start, goal, space.ShortestRun * (1 + Math.Min(rounds, MostRounds)));
    }

    private (Candidate<T> Member, Goal Goal) GapInZone()
    {
        var member = steering.Zone.MinBy(m => _tries.GetValueOrDefault(m) + (TriesThatTie * worker.Random.Fraction()))!;
        return (member, steering.GapGoal(member));
    }

    private int CountTry(Candidate<T> member)
    {
        if (_tries.Count > 2 * worker.Front.Length)
        {
            _tries = worker.Front.Where(_tries.ContainsKey).ToDictionary(kept => kept, kept => _tries[kept]);
        }

        var tries = _tries.GetValueOrDefault(member);
        _tries[member] = tries + 1;
        return tries;
    }

    private T Stray(Candidate<T> member, int focus)
    {
        var other = worker.Random.Pick(worker.Front);
        var guide = other == member ? kernel.Create(focus, noise: 1) : other.Solution;
        return kernel.Relink(member.Solution, guide, worker.Random.Between(0.2, 0.7));
    }
}
