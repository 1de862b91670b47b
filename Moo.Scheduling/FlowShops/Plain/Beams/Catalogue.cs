using Moo.Scheduling.Search.Permutations;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain.Beams;

/// <summary>A line's times with a column for each order, so that a vector holds several orders.</summary>
/// <remarks>Short orders come first. A beam tends to use them up together, and can then skip their vectors.</remarks>
internal sealed class Catalogue
{
    public Catalogue(Line line)
    {
        (Line, Orders) = (line, Sequences.By(line.Orders, order => line.Work(order)));
        (Times, Releases, Loads) = (new(line.Machines, line.Orders), new(1, line.Orders), new float[line.Machines]);
        Start = line.Releases.Min();
        for (var column = 0; column < Orders.Length; column++)
        {
            Releases[0][column] = line.Releases[Orders[column]] - Start;
            for (var machine = 0; machine < line.Machines; machine++)
            {
                Loads[machine] += Times[machine][column] = line.Time(Orders[column], machine);
            }
        }
    }

    public Line Line { get; }

    /// <summary>The first release, from which its own minutes count.</summary>
    public long Start { get; }

    /// <summary>Each column's order.</summary>
    public int[] Orders { get; }

    /// <summary>A row for each machine.</summary>
    public Grid<float> Times { get; }

    /// <summary>One row.</summary>
    public Grid<float> Releases { get; }

    /// <summary>Each machine's work.</summary>
    public float[] Loads { get; }
}
