namespace Moo.Integration.Book;

/// <summary>How much a book holds, and for how long.</summary>
/// <param name="MaxOrders">How many orders may be open.</param>
/// <param name="Kept">How long a finished order stays whole.</param>
/// <param name="Remembered">How long its id is known after that.</param>
internal sealed record BookRules(int MaxOrders, TimeSpan Kept, TimeSpan Remembered);
