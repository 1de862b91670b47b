using Moo.Scheduling;
using Moo.Scheduling.Situation;

namespace Moo.Integration.Reports;

/// <summary>One operation in a <see cref="Timeline"/>.</summary>
/// <param name="Operation">The operation.</param>
/// <param name="Span">From its start to its end, with any pauses.</param>
/// <param name="Changeover">The same for the changeover before it.</param>
/// <param name="State">What holds it in its place.</param>
/// <param name="IsLate">Whether its order is late.</param>
internal sealed record Bar(Operation Operation, Interval Span, Interval? Changeover, BarState State, bool IsLate);
