using Google.OrTools.Sat;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>One of the machines that may run a step.</summary>
/// <param name="Job">The step.</param>
/// <param name="Machine">The machine's index.</param>
/// <param name="Minutes">The work that the step takes there.</param>
/// <param name="IsTaken">Whether the step runs there.</param>
/// <param name="Booking">When it holds the machine; null if it takes no time, or has started.</param>
internal sealed record Way(Job Job, int Machine, long Minutes, BoolVar IsTaken, IntervalVar? Booking)
{
    public IntVar Start => Job.Stint.Start;

    public IntVar End => Job.Stint.End;
}
