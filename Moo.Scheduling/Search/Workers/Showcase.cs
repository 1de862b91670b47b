using Moo.Preferences;

namespace Moo.Scheduling.Search.Workers;

/// <summary>The front of the populations that workers show.</summary>
internal sealed class Showcase<T>
{
    private Candidate<T>[] _front = [];

    /// <summary>It is the same array for as long as it does not change, and null while nothing is shown.</summary>
    public Candidate<T>[]? Of(IMember<T>[] workers)
    {
        ParetoArchive<Candidate<T>>? archive = null;
        foreach (var member in workers.SelectMany(worker => worker.Shown ?? []))
        {
            (archive ??= new(member.Values.Length)).TryAdd(member.Values, member);
        }

        return archive is null ? null : _front = archive.Items.SequenceEqual(_front) ? _front : [.. archive.Items];
    }
}
