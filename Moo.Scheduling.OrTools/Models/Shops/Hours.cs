using Google.OrTools.Util;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>When work may start in a model, and how long it then takes with its pauses.</summary>
/// <remarks>
/// Calendars never end, and a model must. So it follows them for a while, and takes every machine that is not down as
/// open from then on. That makes no work end later, and lets any schedule close up to fit <see cref="Horizon"/>.
/// </remarks>
internal sealed class Hours
{
    public const int MostDetail = 4;

    private readonly Shop _shop;
    private readonly long _exactUntil;
    private readonly Dictionary<(OpenTime, long, bool), List<(long, Domain)>> _starts = [];

    public Hours(Shop shop, int detail)
    {
        (_shop, _exactUntil) = (shop, ExactUntil(shop, detail));
        Horizon = HorizonOf(shop, detail);
    }

    /// <summary>No step of a model ends later.</summary>
    public long Horizon { get; }

    public static long HorizonOf(Shop shop, int detail) =>
        Math.Max(shop.LastEvent, ExactUntil(shop, detail)) + shop.Work;

    /// <summary>Each length that some minutes of work can have, and the starts that give it.</summary>
    public List<(long Length, Domain Starts)> Lengths(int machine, string? crew, long minutes, bool mayPause)
    {
        var open = _shop.Almanac.Until(_exactUntil).Open(machine, crew);
        if (!_starts.TryGetValue((open, minutes, mayPause), out var lengths))
        {
            var runs = _shop.Almanac.EverFits(machine, crew, minutes, mayPause)
                ? Runs(Loosened(open, machine), minutes, mayPause)
                : [];
            _starts[(open, minutes, mayPause)] = lengths =
            [
                .. runs.GroupBy(run => run.Length, run => new[] { run.First, run.Last })
                    .Select(same => (same.Key, Domain.FromIntervals([.. same]))),
            ];
        }

        return lengths;
    }

    private static long ExactUntil(Shop shop, int detail) =>
        shop.HasCalendars ? Math.Min(Calendars.Year, shop.LikelyEnd << (2 * detail)) : 0;

    private OpenTime Loosened(OpenTime open, int machine) =>
        new OpenTime([.. open.Spans.TakeWhile(span => span.Start < _exactUntil), new(_exactUntil, Interval.Forever)])
            .Without(_shop.State.Machines[machine].Downtime.Spans);

    /// <summary>A length holds until the start or the end of the work leaves its open span.</summary>
    private IEnumerable<(long First, long Last, long Length)> Runs(OpenTime open, long minutes, bool mayPause)
    {
        for (var from = 0L; from <= Horizon && open.Fit(from, minutes, mayPause) is { } work;)
        {
            var room = Math.Min(Closing(open, work.Start) - 1 - work.Start, Closing(open, work.End - 1) - work.End);
            yield return (work.Start, work.Start + room, work.Length);
            from = work.Start + room + 1;
        }
    }

    private static long Closing(OpenTime open, long minute) =>
        open.Spans[open.Spans.AsSpan().CountUpTo(minute, span => span.End)].End;
}
