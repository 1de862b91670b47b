namespace Moo.Scheduling;

/// <summary>
/// What moves between facilities: the sum of its links, its matrix and the orders' traffic. As an objective, it is the
/// amount times the distance, over all ordered pairs of facilities.
/// </summary>
/// <param name="Id">Unique among the layout's flows, and the objective's name.</param>
/// <param name="Links">Amounts between named facilities.</param>
public sealed record Flow(string Id, params ImmutableArray<Link> Links) : IObjective
{
    /// <summary>A row for each facility, with the amount from it to each.</summary>
    public ImmutableArray<ImmutableArray<double>> Matrix { get; init; } = [];

    /// <summary>
    /// What the problem's orders move along their routings. A step runs on its machine in
    /// <see cref="Problem.Previous"/>, and otherwise on all of its options in equal shares.
    /// </summary>
    public Traffic? Routings { get; init; }

    string IObjective.Name => Id;

    /// <summary>The name of a flow that has none of its own.</summary>
    internal static string NameAt(int index) => FormattableString.Invariant($"flow-{index + 1}");

    // Validation keeps flows to layouts, and the other objectives to schedules.
    double IObjective.Evaluate(IScheduleView schedule) =>
        throw new NotSupportedException("A flow measures a layout, not a schedule.");
}
