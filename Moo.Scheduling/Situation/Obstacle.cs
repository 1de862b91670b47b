namespace Moo.Scheduling.Situation;

/// <summary>Why a step found no place on a machine.</summary>
/// <param name="Reason">A sentence for the planner.</param>
/// <param name="IsFinal">Whether looking further ahead would not help.</param>
internal sealed record Obstacle(string Reason, bool IsFinal)
{
    private const int MostNamed = 3;

    /// <summary>What kept a step off all its machines.</summary>
    public static Obstacle Of(ShopState state, Calendars calendars, OpenOrder order, Step step)
    {
        var each = state.OptionsOf(order, step).Select(option => On(state, calendars, order, step, option)).ToList();
        var reasons = string.Join(" ", each.Take(MostNamed).Select(obstacle => obstacle.Reason));
        var rest = each.Count > MostNamed ? $" It fits on none of its {each.Count - MostNamed} other machines." : "";
        var verb = order.IsRunning(step) ? "has started, but cannot end" : "cannot be placed";
        return new($"Step {Spelling.Quote(step.Id)} {verb}. {reasons}{rest}", each.TrueForAll(one => one.IsFinal));
    }

    private static Obstacle On(ShopState state, Calendars calendars, OpenOrder order, Step step, MachineOption option)
    {
        var (index, name) = (state.MachineIndex[option.Machine], Spelling.Quote(option.Machine));
        var (minutes, setters) = (option.Duration(order.Order.Quantity), state.Plant.Machines[index].ChangeoverCrew);
        var longest = LongestSpan(calendars.Open(index, step.Crew));
        if (state.Machines[index].LostFrom is { } lost)
        {
            return new($"Machine {name} is down from {state.Show(lost)} with no end: report when it is up.", true);
        }

        if (state.Machines[index].Downtime.Spans is [.., var last] && last.End > calendars.Horizon / 2
            && calendars.Horizon < Calendars.Farthest)
        {
            return new($"Machine {name} is down until {state.Show(last.End)}.", false);
        }

        if (longest == 0)
        {
            return Apart(name, step.Crew);
        }

        if (!step.Resumable && minutes > longest)
        {
            return new(
                $"It needs {minutes:0} minutes without a pause, but the longest open span on {name} is {longest} "
                + "minutes: make it resumable, split the order or lengthen a shift.",
                true);
        }

        return LongestSpan(calendars.Open(index, setters)) == 0
            ? Apart(name, setters)
            : new(
                $"Machine {name} has too little open time in {Limits.HorizonYears} years: check the quantity.", false);
    }

    private static Obstacle Apart(string machine, string? crew) =>
        crew is null
            ? new($"Machine {machine} is never open: mend its calendar.", false)
            : new($"Machine {machine} and crew {Spelling.Quote(crew)} are never open together: mend a calendar.", true);

    private static long LongestSpan(OpenTime open) =>
        open.Spans.Select(span => span.End - Math.Max(0, span.Start)).Append(0).Max();
}
