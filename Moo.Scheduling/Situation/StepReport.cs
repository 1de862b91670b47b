namespace Moo.Scheduling.Situation;

/// <summary>What the events say of one step. It is mutable while a <see cref="WorkLog"/> is put together.</summary>
internal sealed class StepReport(Order order, int index, Step step)
{
    public Order Order { get; } = order;

    /// <summary>The step's place in its routing.</summary>
    public int Index { get; } = index;

    public Step Step { get; } = step;

    /// <summary>The machine that ran it, if that is known.</summary>
    public string? Machine { get; set; }

    public DateTimeOffset? Started { get; set; }

    public DateTimeOffset? Finished { get; set; }

    /// <summary>When it started; if that was not reported, when it ended.</summary>
    public DateTimeOffset Since => Started ?? Finished!.Value;

    /// <summary>
    /// Its minutes on its machine. A cancelled order is not validated, and counts only as having been there.
    /// </summary>
    public long? Duration =>
        Order.Cancelled
            ? (Machine is null ? null : 1)
            : (long?)Step.Options.FirstOrDefault(option => option.Machine == Machine)?.Duration(Order.Quantity);

    public string Name => Spelling.Step(Order.Id, Step.Id);
}
