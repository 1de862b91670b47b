using Moo.Scheduling;

namespace Moo.Integration.Mes.B2mml;

/// <summary>What the state of a schedule, a request or a segment means for the plan.</summary>
internal static class States
{
    private static readonly string[] Open = ["Forecast", "Released", "Waiting", "Ready", "Running"];
    private static readonly string[] Stopped = ["Cancelled", "Canceled", "Aborted", "Held", "Suspended"];
    private static readonly string[] Done = ["Completed", "Closed"];

    /// <summary>Whether it takes the work out of the plan; null if the state is not known.</summary>
    public static bool? Withdraws(Element state) =>
        IsIn(Open, state) ? false : IsIn(Stopped, state) || IsIn(Done, state) ? true : null;

    public static bool IsStopped(Element state) => IsIn(Stopped, state);

    public static string Unknown(Element state) =>
        $"Moo cannot tell whether work in the state {Spelling.Quote(state.Code)} is to be planned. "
        + "Use one of B2MML's, such as Released or Cancelled.";

    private static bool IsIn(string[] states, Element state) =>
        states.Contains(state.Code, StringComparer.OrdinalIgnoreCase);
}
