using Moo.Scheduling;
using Moo.Scheduling.Situation;

namespace Moo.Integration.Reports;

/// <summary>One machine in a <see cref="Timeline"/>.</summary>
/// <param name="Machine">The machine.</param>
/// <param name="Bars">Its work, by start.</param>
/// <param name="Closed">When it is off shift. A bar that pauses reaches across these spans.</param>
/// <param name="Down">When it is broken down.</param>
internal sealed record Lane(
    Machine Machine, ImmutableArray<Bar> Bars, ImmutableArray<Interval> Closed, ImmutableArray<Interval> Down);
