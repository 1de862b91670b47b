using Moo.Scheduling.Factories.Compiling;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>A place for a node in a <see cref="Draft"/>.</summary>
/// <param name="Way">How it would run.</param>
/// <param name="Position">How many nodes of its machine's lane would be before it.</param>
/// <param name="Changeover">Its changeover, which is empty if it needs none.</param>
/// <param name="Run">Its own time.</param>
/// <param name="NextChangeover">The new changeover of the node that would follow it.</param>
internal readonly record struct Spot(
    int Way,
    int Position,
    (int Start, int End) Changeover,
    (int Start, int End) Run,
    (int Start, int End) NextChangeover)
{
    public bool Exists => Run.End < OpenHours.Never;
}
