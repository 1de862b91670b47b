using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Permutations;

namespace Moo.Scheduling.FlowShops.Real;

/// <summary>Random changes to a sequence: an order or a run of one family moves, or two orders swap.</summary>
/// <param name="families">Each order's family.</param>
/// <param name="random">The source of chance.</param>
internal sealed class LineMoves(int[] families, Rng random)
{
    private const double SwapChance = 0.2;
    private const double RunChance = 0.3;
    private const double KinChance = 0.5;

    /// <summary>Changes a sequence of at least two orders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Make(Span<int> sequence)
    {
        var from = random.Below(sequence.Length);
        if (random.Chance(SwapChance))
        {
            var other = Near(from, sequence.Length);
            (sequence[from], sequence[other]) = (sequence[other], sequence[from]);
            return;
        }

        (from, var count) = random.Chance(RunChance) ? RunAround(sequence, from) : (from, 1);
        var to = Near(from, sequence.Length - count + 1);
        Sequences.Move(sequence, from, random.Chance(KinChance) ? BesideKin(sequence, from, to, count) : to, count);
    }

    /// <summary>Another place among some. Each doubling of the distance is as likely as the one before.</summary>
    private int Near(int place, int places)
    {
        var isDown = random.Below(places - 1) < place;
        var distance = (int)random.Across(1, isDown ? place + 1 : places - place);
        return isDown ? place - distance : place + distance;
    }

    /// <summary>The neighbours of one family, up to one of the run's ends or both; one order if they are all.</summary>
    private (int From, int Count) RunAround(Span<int> sequence, int place)
    {
        var (first, last, family, ends) = (place, place, families[sequence[place]], random.Below(4));
        while (ends != 0 && first > 0 && families[sequence[first - 1]] == family)
        {
            first--;
        }

        while (ends != 1 && last + 1 < sequence.Length && families[sequence[last + 1]] == family)
        {
            last++;
        }

        return last - first + 1 < sequence.Length ? (first, last - first + 1) : (place, 1);
    }

    /// <summary>
    /// The first place from a target onwards that adjoins an order of the same family, else the target.
    /// </summary>
    private int BesideKin(Span<int> sequence, int from, int to, int count)
    {
        var (step, neighbour) = to < from ? (-1, -1) : (1, count);
        for (var place = to; (uint)(place + neighbour) < (uint)sequence.Length; place += step)
        {
            if (families[sequence[place + neighbour]] == families[sequence[from]])
            {
                return place;
            }
        }

        return to;
    }
}
