using Moo.Scheduling;

namespace Moo.Integration.Reports;

/// <summary>One order in a <see cref="Timeline"/>, with the minutes of its completion and its due date.</summary>
internal sealed record OrderLine(Order Order, OrderOutcome Outcome, long Completion, long? Due)
{
    public bool IsLate => Completion > Due;
}
