using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>How many members of a crew are booked at each minute.</summary>
internal sealed class CrewLoad
{
    private readonly int _size;

    // The number that is booked from each minute up to the next entry's.
    private readonly List<(int From, int Booked)> _steps;

    /// <param name="roster">When each member is first free.</param>
    public CrewLoad(int[] roster)
    {
        (_size, _steps) = (roster.Length, [(0, 0)]);
        foreach (var until in roster)
        {
            Book(0, until, 1);
        }
    }

    public CrewLoad(CrewLoad other) => (_size, _steps) = (other._size, [.. other._steps]);

    /// <summary>The end of the first stretch between two times in which every member is booked; null if none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? FullUntil(int start, int end)
    {
        for (var i = StepAt(start); i < _steps.Count && _steps[i].From < end; i++)
        {
            if (_steps[i].Booked >= _size)
            {
                while (_steps[i].Booked >= _size)
                {
                    i++;
                }

                return _steps[i].From;
            }
        }

        return null;
    }

    /// <summary>Books members between two times, or frees them with a negative count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Book(int start, int end, int count)
    {
        var (first, last) = (Split(start), Split(end));
        foreach (ref var step in CollectionsMarshal.AsSpan(_steps)[first..last])
        {
            step.Booked += count;
        }

        // Without this, bookings that come and go would leave ever more entries.
        if (count < 0)
        {
            Merge(last);
            Merge(first);
        }
    }

    private void Merge(int i)
    {
        if (i > 0 && _steps[i].Booked == _steps[i - 1].Booked)
        {
            _steps.RemoveAt(i);
        }
    }

    private int StepAt(int time) =>
        CollectionsMarshal.AsSpan(_steps).CountUpTo(
            time, step => step.From) - 1;

    private int Split(int time)
    {
        var i = StepAt(time);
        if (_steps[i].From < time)
        {
            _steps.Insert(i + 1, (time, _steps[i++].Booked));
        }

        return i;
    }
}
