using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>
/// When each task of a <see cref="Draft"/> runs, and what that leaves of the crews. Crews fill their gaps.
/// </summary>
internal sealed class Bookings
{
    private readonly CrewLoad[] _crews;

    public Bookings(Factory factory)
    {
        (Start, Finish) = (new(factory.Tasks), new(factory.Tasks));
        _crews = Array.ConvertAll(factory.Rosters, roster => new CrewLoad(roster));
        for (var machine = 0; machine < factory.Stations.Length; machine++)
        {
            Finish[factory.Head(machine)] = factory.Stations[machine].FreeFrom;
        }
    }

    public Bookings(Bookings other)
    {
        (Start, Finish) = (new([.. other.Start.Span]), new([.. other.Finish.Span]));
        _crews = Array.ConvertAll(other._crews, crew => new CrewLoad(crew));
    }

    public Column<int> Start { get; }

    public Column<int> Finish { get; }

    /// <summary>The first span that holds some work, with a member of its crew free throughout.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Start, int End) Find(OpenHours hours, int crew, int earliest, int minutes, bool mayPause)
    {
        while (hours.End(earliest, minutes, mayPause) is < OpenHours.Never and var end)
        {
            var start = mayPause ? hours.NextOpen(earliest) : end - minutes;
            if (crew == Factory.NoCrew || _crews[crew].FullUntil(start, end) is not { } later)
            {
                return (start, end);
            }

            earliest = later;
        }

        return (OpenHours.Never, OpenHours.Never);
    }

    public void Book(int task, int crew, (int Start, int End) span)
    {
        (Start[task], Finish[task]) = span;
        Hold(task, crew, 1);
    }

    /// <summary>Takes a member for a task's span, or with a count of −1 gives it back.</summary>
    public void Hold(int task, int crew, int count)
    {
        if (crew != Factory.NoCrew && Finish[task] > Start[task])
        {
            _crews[crew].Book(Start[task], Finish[task], count);
        }
    }

    /// <summary>Every node and every changeover by start. Ties go by what waits for what.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] ByStart(Factory factory)
    {
        var tasks = new List<int>(factory.InOrder);
        tasks.AddRange(factory.InOrder.Select(factory.ChangeoverOf).Where(task => Finish[task] > Start[task]));
        var (sorted, keys) = (tasks.ToArray(), new long[tasks.Count]);
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = ((long)Start[sorted[i]] << 32) | (uint)i;
        }

        Array.Sort(keys, sorted);
        return sorted;
    }
}
