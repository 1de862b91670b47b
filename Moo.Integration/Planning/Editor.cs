using Microsoft.Extensions.Logging;
using Moo.Integration.Intake;
using Moo.Scheduling;

namespace Moo.Integration.Planning;

/// <summary>Turns results into editions: a new version for each that says something new.</summary>
internal sealed partial class Editor(OrderBook book, Action<Edition> publish, ILogger logger)
{
    private long _revision = -1;

    public Edition? Published { get; private set; }

    /// <summary>When the plan in force is out of date, though no message has come.</summary>
    public DateTimeOffset Expiry { get; private set; } = DateTimeOffset.MaxValue;

    /// <summary>Publishes a result of the book as it stood at a mark.</summary>
    public void Publish(Result result, BookMark planned)
    {
        if (Published is { } last && _revision == planned.Revision && SaysTheSame(result, last.Result))
        {
            Confirm(planned);
            return;
        }

        // Building the operations checks them. A failure here leaves the last good plan in force.
        var operations = result.Solutions.Sum(solution => solution.Operations.Length) / result.Solutions.Length;
        (Published, _revision) = (new((Published?.Version ?? 0) + 1, Covered(planned), result), planned.Revision);
        Expiry = Published.Expiry();
        book.Offer(Published.Version, result, Published.InForce, planned);
        LogEdition(Published.Version, operations, result.Front.Length);
        publish(Published);
    }

    /// <summary>Says that the published plans also cover the messages since a mark, if those changed nothing.</summary>
    public void Confirm(BookMark planned)
    {
        if (Published is { } last && _revision == planned.Revision && Covered(planned) is var sequence
            && sequence > last.Sequence)
        {
            publish(Published = last with { Sequence = sequence });
        }
    }

    private long Covered(BookMark planned) =>
        book.Mark is var mark && mark.Revision == planned.Revision ? mark.Sequence : planned.Sequence;

    private static bool SaysTheSame(Result a, Result b) =>
        a.Now == b.Now && a.Proven == b.Proven
            && a.Front.SelectMany(point => point).SequenceEqual(b.Front.SelectMany(point => point));

    [LoggerMessage(LogLevel.Information, "Version {Version}: operations {Operations}, trade-offs {TradeOffs}")]
    private partial void LogEdition(long version, int operations, int tradeOffs);
}
