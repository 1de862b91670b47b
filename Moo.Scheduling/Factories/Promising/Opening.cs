namespace Moo.Scheduling.Factories.Promising;

/// <summary>A place where a new node might go.</summary>
/// <param name="Way">Its way.</param>
/// <param name="Before">The task that it would follow on its machine; none if it takes no time.</param>
/// <param name="After">The node that would follow it there, or none.</param>
/// <param name="ChangeoverPlace">Where in the agenda its changeover would take its turn with the crew.</param>
/// <param name="Place">Where in the agenda it would take its own.</param>
/// <param name="Overtaken">The node whose turn with a crew it would take, or none.</param>
/// <param name="End">A time that it cannot end before.</param>
internal readonly record struct Opening(
    int Way, int Before, int After, int ChangeoverPlace, int Place, int Overtaken, int End);
