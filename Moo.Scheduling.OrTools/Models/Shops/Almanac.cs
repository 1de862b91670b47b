using Moo.Scheduling.Situation;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>Answers from the calendars, which it unrolls only as far as a question needs.</summary>
internal sealed class Almanac(ShopState state)
{
    private const long Fortnight = 14 * 24 * 60;

    private readonly Calendars[] _reaches =
        [new(state, Fortnight), new(state, 2 * Calendars.Year), new(state, Calendars.Farthest)];

    /// <summary>Calendars that are right up to a minute at least.</summary>
    public Calendars Until(long minute) => _reaches.First(calendars => calendars.Horizon >= minute);

    public bool EverFits(int machine, string? crew, long minutes, bool mayPause) =>
        _reaches.Any(calendars => calendars.Open(machine, crew).Fit(0, minutes, mayPause) is not null);

    /// <summary>When a machine has been open for some minutes; null if it never will.</summary>
    public long? End(int machine, long from, long minutes) =>
        _reaches.Select(calendars => calendars.Open(machine, null).Fit(from, minutes, mayPause: true)?.End)
            .FirstOrDefault(end => end is not null);

    /// <inheritdoc cref="ShopState.Running"/>
    public IEnumerable<(OpenOrder Order, RunningStep Step, long End)> Running() => state.Running(
        _reaches.FirstOrDefault(calendars => state.Orders.All(order => Ends(order.Running, calendars)), _reaches[^1]));

    private bool Ends(RunningStep? step, Calendars calendars) =>
        step is null || step.End(state, calendars) is not null
        || state.Machines[step.Machine].LostFrom <= calendars.Horizon;
}
