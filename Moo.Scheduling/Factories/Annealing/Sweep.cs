using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>
/// Says where the next window lies: further along the schedule, or on the way of one of a few late orders.
/// </summary>
internal sealed class Sweep(Factory factory, Timeline line, Rng random)
{
    private const int LeastTasks = 50;
    private const double TasksPerMachine = 6;

    /// <summary>Windows overlap, so that each edge is inside the next.</summary>
    private const double Advance = 0.4;

    /// <summary>The chance of a window at a late order, where there is one to go to.</summary>
    private const double LateChance = 0.7;

    private int _position;

    /// <summary>
    /// Goes back to the start, which matters most: it is carried out first, and all else hangs on it.
    /// </summary>
    public void Rewind() => _position = int.MaxValue / 2;

    /// <summary>The first place of the next window in the timeline's sequence, and the one after its last.</summary>
    /// <param name="late">The late orders to go to.</param>
    public (int From, int To) Next(IReadOnlyList<int> late)
    {
        var length = line.Sequence.Length;
        var width = random.Between(0.7, 1.6);
        var size = LeastTasks + (int)(TasksPerMachine * factory.BusyMachines * width);
        var from = late.Count > 0 && random.Chance(LateChance) ? Along(random.Pick(late), size)
            : _position = _position + (size / 2) >= length
                ? -random.Below(size / 2)
                : _position + (int)(Advance * size);
        from = Math.Max(-size / 3, Math.Min(from, length - (size / 2)));
        return (Math.Max(0, from), Math.Min(length, from + size));
    }

    private int Along(int order, int size)
    {
        var first = line.Sequence.IndexOf(factory.Shop.First[order]) - (size / 2);
        return first + random.Below(line.Sequence.IndexOf(factory.Shop.Last[order]) - first + 1) - (size / 2);
    }
}
