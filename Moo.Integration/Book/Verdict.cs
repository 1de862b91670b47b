namespace Moo.Integration.Book;

/// <summary>What became of an item, and why if the sender should know.</summary>
internal readonly record struct Verdict(ItemStatus Status, string? Reason = null);
