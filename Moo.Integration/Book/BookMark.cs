namespace Moo.Integration.Book;

/// <summary>A moment in the life of the order book.</summary>
/// <param name="Sequence">The number of the last message.</param>
/// <param name="Revision">Rises with each change, and so not with a duplicate or a rejection.</param>
/// <param name="NextMessage">Completes when a further message has been dealt with.</param>
internal readonly record struct BookMark(long Sequence, long Revision, Task NextMessage);
