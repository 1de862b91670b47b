using Moo.Scheduling.Search.Permutations;

namespace Moo.Scheduling.Search.Genetics;

/// <summary>
/// The operators on a <see cref="Genome{T}"/>. Its permutation has the two-point crossover and the insertion of
/// Ishibuchi and Murata (1998), and its choices have uniform crossover.
/// </summary>
internal sealed class Arrangements<T>(Shape shape, Decoder<T> decode, Rng random) : IGenetics<Genome<T>>
{
    private readonly int _mostOptions = shape.Options.DefaultIfEmpty().Max();

    public Genome<T> Create() => new(random.Permutation(shape.Length), Array.ConvertAll(shape.Options, random.Below));

    public (Genome<T> First, Genome<T> Second) Cross(Genome<T> first, Genome<T> second)
    {
        var (a, b) = (random.Below(shape.Length + 1), random.Below(shape.Length + 1));
        var middle = Math.Min(a, b)..Math.Max(a, b);
        int[] ofFirst = [.. first.Choices], ofSecond = [.. second.Choices];
        foreach (var gene in shape.Open)
        {
            if (random.OneIn(2))
            {
                (ofFirst[gene], ofSecond[gene]) = (ofSecond[gene], ofFirst[gene]);
            }
        }

        return (
            new(Sequences.Reorder(first.Order, middle, second.Order), ofFirst),
            new(Sequences.Reorder(second.Order, middle, first.Order), ofSecond));
    }

    /// <summary>Makes one move in the permutation, and gives each choice a chance to change.</summary>
    public Genome<T> Mutate(Genome<T> genome)
    {
        var (child, chance) = (Copy(genome), shape.ChoiceMutation ?? (1.0 / Math.Max(2, shape.Open.Length)));
        MoveAny(child.Order);
        foreach (var gene in shape.Open)
        {
            if (random.Chance(chance))
            {
                Rechoose(child.Choices, gene);
            }
        }

        return child;
    }

    public Genome<T> Shake(Genome<T> genome, int moves)
    {
        var child = Copy(genome);
        for (var i = 0; i < moves; i++)
        {
            if (random.Below(shape.Length + shape.Open.Length) < shape.Open.Length)
            {
                Rechoose(child.Choices, random.Pick(shape.Open));
            }
            else
            {
                MoveAny(child.Order);
            }
        }

        return child;
    }

    public IEnumerable<Genome<T>> Neighbours(Genome<T> genome)
    {
        var pairs = (long)shape.Length * shape.Length;
        return random.Shuffled(pairs + ((long)shape.Open.Length * _mostOptions))
            .Select(move => move < pairs
                ? Moved(genome, (int)(move / shape.Length), (int)(move % shape.Length))
                : Chosen(genome, shape.Open[(move - pairs) / _mostOptions], (int)((move - pairs) % _mostOptions)))
            .OfType<Genome<T>>();
    }

    public Genome<T> Evaluate(Genome<T> genome, Span<double> values) =>
        genome with { Solution = decode(genome.Order, genome.Choices, values) };

    private static Genome<T> Copy(Genome<T> genome) => new([.. genome.Order], [.. genome.Choices]);

    /// <summary>A neighbour; null if the move changes nothing, or another pair of places makes the same one.</summary>
    private Genome<T>? Moved(Genome<T> genome, int from, int to)
    {
        if (shape.Swaps ? to <= from : to == from || to == from - 1)
        {
            return null;
        }

        var neighbour = new Genome<T>([.. genome.Order], genome.Choices);
        Move(neighbour.Order, from, to);
        return neighbour;
    }

    private Genome<T>? Chosen(Genome<T> genome, int gene, int option)
    {
        if (option >= shape.Options[gene] || option == genome.Choices[gene])
        {
            return null;
        }

        var neighbour = new Genome<T>(genome.Order, [.. genome.Choices]);
        neighbour.Choices[gene] = option;
        return neighbour;
    }

    private void MoveAny(int[] order)
    {
        if (order.Length > 1 && random.Below(order.Length) is var from)
        {
            Move(order, from, random.Other(from, order.Length));
        }
    }

    private void Move(int[] order, int from, int to)
    {
        if (shape.Swaps)
        {
            (order[from], order[to]) = (order[to], order[from]);
        }
        else
        {
            Sequences.Move(order, from, to);
        }
    }

    private void Rechoose(int[] choices, int gene) => choices[gene] = random.Other(choices[gene], shape.Options[gene]);
}
