using System.Numerics;
using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Factories.Compiling;

/// <summary>Maps working time to clock time and back, for minutes from zero on.</summary>
/// <remarks>
/// A table finds the span around a minute in constant time. Only work that crosses several spans needs a binary search
/// over their running sums. A last span begins at <see cref="Never"/>, so that every search ends.
/// </remarks>
internal sealed class OpenHours
{
    /// <summary>The end of work that does not fit. A duration and a wait can be added to it without overflow.</summary>
    public const int Never = 1 << 30;

    private readonly Column<Span> _spans;
    private readonly Column<int> _firstSpan;
    private readonly int _shift;
    private readonly int _longest;

    public OpenHours(OpenTime open)
    {
        var (spans, worked) = (new List<Span>(), 0);
        foreach (var interval in open.Spans.Where(interval => interval.End > 0 && interval.Start < Never))
        {
            var (start, end) = ((int)Math.Max(0, interval.Start), (int)Math.Min(Never, interval.End));
            spans.Add(new(start, end, worked));
            (worked, _longest) = (worked + end - start, Math.Max(_longest, end - start));
        }

        var range = spans is [.., var last] ? last.Open : 0;
        _spans = new([.. spans, new(Never, int.MaxValue, worked)]);
        _shift = BitOperations.Log2((uint)(range / (4 * _spans.Length)) + 1);
        _firstSpan = new((range >> _shift) + 1);
        for (int bucket = 0, i = 0; bucket < _firstSpan.Length; _firstSpan[bucket++] = i)
        {
            while (_spans[i].Close <= bucket << _shift)
            {
                i++;
            }
        }
    }

    /// <summary>The first open minute from a time on.</summary>
    public int NextOpen(int time) => Math.Max(time, _spans[Find(time)].Open);

    /// <summary>When work ends that starts as soon as it can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int End(int earliest, int minutes, bool mayPause)
    {
        var i = Find(earliest);
        var end = Branchless.Max(earliest, _spans[i].Open) + minutes;
        return end <= _spans[i].Close && end < Never ? end
            : mayPause ? EndAfterPause(i, end)
            : EndInLaterSpan(i, minutes);
    }

    /// <summary>The last minute at which work can start and still end by a time; negative if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int LatestStart(int end, int minutes, bool mayPause)
    {
        var i = Find(Math.Max(0, end - 1));
        if (end - minutes >= _spans[i].Open)
        {
            return end - minutes;
        }

        if (!mayPause)
        {
            while (--i >= 0 && _spans[i].Close - _spans[i].Open < minutes)
            {
            }

            return i < 0 ? -1 : _spans[i].Close - minutes;
        }

        var worked = Worked(Math.Max(0, end)) - minutes;
        if (worked < 0)
        {
            return -1;
        }

        i = _spans[i - 1].Worked <= worked ? i - 1 : SpanAtWork(worked);
        return _spans[i].Open + worked - _spans[i].Worked;
    }

    /// <summary>The open minutes before a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Worked(int time)
    {
        ref readonly var span = ref _spans[Find(time)];
        return span.Worked + Branchless.Max(0, time - span.Open);
    }

    /// <summary>The first span that closes after a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Find(int time)
    {
        var i = _firstSpan[Math.Min(time >> _shift, _firstSpan.Length - 1)];
        while (_spans[i].Close <= time)
        {
            i++;
        }

        return i;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int EndAfterPause(int i, int unpaused)
    {
        if (i == _spans.Length - 1)
        {
            return Never;
        }

        var left = unpaused - _spans[i].Close;
        ref readonly var next = ref _spans[i + 1];
        if (left <= next.Close - next.Open)
        {
            return Math.Min(Never, next.Open + left);
        }

        ref readonly var last = ref _spans[SpanAtWork(next.Worked + left - 1)];
        return (int)Math.Min(Never, (long)last.Open + next.Worked + left - last.Worked);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int EndInLaterSpan(int i, int minutes)
    {
        while (minutes <= _longest && ++i < _spans.Length - 1)
        {
            if (minutes <= _spans[i].Close - _spans[i].Open)
            {
                return _spans[i].Open + minutes;
            }
        }

        return Never;
    }

    /// <summary>The span that holds the open minute of this number.</summary>
    private int SpanAtWork(int worked) =>
        _spans.Span.CountUpTo(worked, span => span.Worked) - 1;

    private readonly record struct Span(int Open, int Close, int Worked);
}
