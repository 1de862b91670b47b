using Moo.Preferences;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Checking;

/// <summary>An operation under check, matched to its step.</summary>
/// <param name="Index">Its index in the schedule.</param>
/// <param name="Operation">What is claimed.</param>
/// <param name="Order">Its order.</param>
/// <param name="Step">Its step.</param>
/// <param name="Span">Its time, in minutes from now.</param>
internal sealed record Claim(int Index, Operation Operation, OpenOrder Order, Step Step, Interval Span)
{
    /// <summary>The index of its machine; −1 if that cannot run the step.</summary>
    public int Machine { get; init; } = -1;

    /// <summary>The minutes that the step needs on that machine.</summary>
    public long Duration { get; init; }

    /// <summary>The changeover that is claimed for it.</summary>
    public Interval? Changeover { get; init; }

    /// <summary>The minutes of changeover that it needs in its place. Set once, when the lanes are sorted.</summary>
    public int NeededChangeover { get; set; }

    public bool IsRunning => Order.IsRunning(Step);

    public string Name => Spelling.Step(Order.Id, Step.Id);

    public static string Sentence(string order, string step, string predicate) =>
        $"Order {Spelling.Quote(order)}, step {Spelling.Quote(step)} {predicate}";

    public static Fault Fault(int index, Operation operation, string predicate) =>
        new($"operations[{index}]", Sentence(operation.Order, operation.Step, predicate));

    public Fault Fault(string predicate) => Fault(Index, Operation, predicate);
}
