namespace Factory;

// The parts of the service's messages that this sample uses.
internal sealed record Receipt(string Topic, long Sequence, ReceiptItem[] Items, ReceiptError[] Errors);

internal sealed record ReceiptItem(string Id, string Status);

internal sealed record ReceiptError(string Path, string Message);

internal sealed record Summary(
    long Version, long Sequence, DateTimeOffset Now, string[] Objectives, double[][] Front, RankedSchedule[] Solutions);

internal sealed record RankedSchedule(int Rank, double[] Values, string Why, int Pages);

internal sealed record Page(long Version, int Rank, Operation[] Operations);

internal sealed record Operation(
    string Order, string Step, string Machine, DateTimeOffset Start, DateTimeOffset End, Span? Changeover);

internal sealed record Span(DateTimeOffset Start, DateTimeOffset End);

internal sealed record Outlook(long Version, OrderOutcome[] Orders);

internal sealed record OrderOutcome(string Order, string? Why);

/// <summary>A summary, with the operations of its best schedule and how its orders fare.</summary>
internal sealed record Plan(Summary Summary, Operation[] Best, OrderOutcome[] Orders);
