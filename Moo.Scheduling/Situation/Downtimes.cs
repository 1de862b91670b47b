namespace Moo.Scheduling.Situation;

/// <summary>Pairs the events that take machines down with those that bring them back.</summary>
internal sealed class Downtimes(ImmutableArray<PlantEvent> events, DateTimeOffset now)
{
    private readonly ILookup<string, MachineDown> _downs = events.OfType<MachineDown>().ToLookup(down => down.Machine);
    private readonly ILookup<string, MachineUp> _ups = events.OfType<MachineUp>().ToLookup(up => up.Machine);

    public OpenTime Of(string machine)
    {
        DateTimeOffset[] ups = [.. _ups[machine].Select(up => up.At).Order()];
        return new(_downs[machine].Select(down =>
        {
            var earlier = ups.AsSpan().CountUpTo(down.At.UtcTicks - 1, up => up.UtcTicks);
            var back = earlier < ups.Length ? ups[earlier] : (DateTimeOffset?)null;
            return new Interval(Minutes.Nearest(down.At, now), Math.Min(End(down.Until), End(back)));
        }));
    }

    // Systems write the year 9999 for an end that they do not know.
    private long End(DateTimeOffset? time) =>
        time is { } known && Minutes.Nearest(known, now) is var end && end < Calendars.Farthest
            ? end
            : Interval.Forever;
}
