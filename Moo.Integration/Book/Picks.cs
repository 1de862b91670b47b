using Moo.Integration.Storage;
using Moo.Scheduling;

namespace Moo.Integration.Book;

/// <summary>What the planner can pick from, and has picked. It is changed inside a write.</summary>
/// <param name="stored">What earlier runs left.</param>
/// <param name="changes">Takes what is to be stored.</param>
/// <param name="revise">Raises the book's revision for a pick, and gives the new one.</param>
internal sealed class Picks(StoredState stored, Changes changes, Func<long> revise)
{
    public Offers Offers { get; } = new();

    public Lessons Lessons { get; } = new(stored, changes);

    /// <summary>The pick in force.</summary>
    public Pick? Held { get; private set; } = stored.Read(Pick.Key, Pick.Read);

    /// <summary>Puts a published schedule in force, and keeps the choice to learn from.</summary>
    public Verdict Choose(long version, long rank)
    {
        var (offer, verdict) = Offers.Find(version, rank);
        if (offer is null || (version, rank) == (Held?.Version, Held?.Rank))
        {
            return offer is null ? verdict : new(ItemStatus.Duplicate);
        }

        var solution = offer.Solutions[(int)rank - 1];
        Hold(solution, version, rank);
        if (offer.LessonOf(solution) is { } lesson)
        {
            Lessons.Add(lesson);
        }

        return verdict;
    }

    /// <summary>Puts the schedule that keeps a promise in force.</summary>
    public void Hold(Promise promise) => Hold(new(() => new() { Operations = promise.Operations }), 0, 0);

    public void Release()
    {
        Held = null;
        changes.Delete(Pick.Key);
    }

    private void Hold(Solution solution, long version, long rank)
    {
        Held = new(version, rank, revise(), solution);
        changes.Put(Pick.Key, Held.WriteMembers);
    }
}
