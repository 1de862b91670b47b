namespace Moo.Integration.Book;

/// <summary>What became of one item of a message.</summary>
internal enum ItemStatus
{
    Accepted,
    Duplicate,
    Stale,
    Rejected,
}
