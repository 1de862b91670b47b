using System.Buffers;
using System.Collections.Concurrent;
using Moo.Integration.Messages;
using Moo.Integration.Planning;

namespace Moo.Integration.Mqtt;

/// <summary>Keeps the retained schedule topics of one connection in step with the newest edition.</summary>
internal sealed class ScheduleBoard(Topics topics, Func<string, byte[], Task> retain)
{
    private const int MostLeftovers = 100_000;

    private readonly ConcurrentQueue<string> _found = [];
    private HashSet<string> _inUse = [];
    private List<int> _pageCounts = [];
    private Edition? _shown;

    /// <summary>
    /// Notes the pages of a summary that the broker held, to be cleared unless they are still in use.
    /// </summary>
    public void NoteRetained(ReadOnlySequence<byte> summary)
    {
        var pages = Payloads.PageCounts(summary)
            .SelectMany((count, index) => Enumerable.Range(1, count).Select(page => topics.Page(index + 1, page)));
        foreach (var topic in pages.Take(MostLeftovers))
        {
            _found.Enqueue(topic);
        }
    }

    /// <summary>Notes a topic that the broker held, to be cleared unless it is still in use.</summary>
    public void NoteRetained(string topic) => _found.Enqueue(topic);

    /// <summary>
    /// Sends the pages, then the summary that points to them, and then clears the pages that are left over.
    /// </summary>
    public async Task ShowAsync(Edition edition)
    {
        var before = _inUse;
        if (edition.Version != _shown?.Version)
        {
            await SendPagesAsync(edition).ConfigureAwait(false);
        }

        if (edition != _shown)
        {
            await retain(topics.Schedules, Payloads.Summary(edition, _pageCounts)).ConfigureAwait(false);
            _shown = edition;
        }

        foreach (var topic in before.Concat(TakeFound()).Except(_inUse))
        {
            await retain(topic, []).ConfigureAwait(false);
        }
    }

    private async Task SendPagesAsync(Edition edition)
    {
        (_inUse, _pageCounts) = ([], []);
        foreach (var (topic, payload) in Contents(edition))
        {
            _inUse.Add(topic);
            await retain(topic, payload).ConfigureAwait(false);
        }
    }

    // The shop floor is served first.
    private IEnumerable<(string Topic, byte[] Payload)> Contents(Edition edition) =>
        Pages.OfDispatch(edition).Select(list => (topics.Dispatch(list.Machine), list.Payload))
            .Concat(edition.Result.Solutions.SelectMany(solution =>
            {
                var pages = Pages.OfSchedule(edition, solution);
                _pageCounts.Add(pages.Count);
                return pages.Select((page, index) => (topics.Page(solution.Rank, index + 1), page));
            }))
            .Concat(Pages.OfOutlook(edition).Select((page, index) => (topics.Outlook(index + 1), page)));

    private IEnumerable<string> TakeFound()
    {
        while (_found.TryDequeue(out var topic))
        {
            yield return topic;
        }
    }
}
