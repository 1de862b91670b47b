using Moo.Integration.Book;
using Moo.Preferences;

namespace Moo.Integration.Intake;

/// <summary>The answer to one message.</summary>
/// <param name="Topic">The last level of the topic that it came on.</param>
/// <param name="Sequence">Its place among all messages.</param>
/// <param name="Items">What became of each thing in it; none if it could not be read at all.</param>
/// <param name="Errors">Why items, or the whole message, were rejected.</param>
internal sealed record Receipt(
    string Topic, long Sequence, ImmutableArray<(string? Id, ItemStatus Status)> Items, ImmutableArray<Fault> Errors)
{
    /// <summary>Completes once the message is stored. Until then, no answer to it may leave.</summary>
    public required Task Stored { get; init; }
}
