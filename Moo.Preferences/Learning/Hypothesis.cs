using System.Runtime.CompilerServices;

namespace Moo.Preferences.Learning;

/// <summary>
/// An RMP model in whole numbers. It gives an alternative one score, whose digits are the weights that meet each
/// profile in the order of consulting. So a higher score is a better category, and an equal one the same.
/// </summary>
/// <remarks>Profiles are kept from the most demanding to the least, so each criterion's levels ascend.</remarks>
internal sealed class Hypothesis(int criteria)
{
    public const int MostProfiles = 4;

    /// <summary>Above any sum of weights. Its fourth power fits an <see cref="int"/>.</summary>
    public const int Radix = 215;

    private const int FirstPlace = Radix * Radix * Radix;

    private readonly int[] _levels = new int[criteria * MostProfiles];

    // The place value of each profile's digit; 0 where there is no profile.
    private readonly int[] _places = new int[MostProfiles];

    public int[] Weights { get; } = new int[criteria];

    /// <summary>The greatest weight that it may have.</summary>
    public int Heaviest { get; set; }

    public int Profiles { get; private set; }

    /// <summary>How badly it fits the evidence on which it was last tried.</summary>
    public int Misfit { get; set; }

    public int Surprise => Comparison.Surprise(Misfit);

    /// <summary>The profiles in the order in which they are consulted.</summary>
    public IEnumerable<int> Order => Enumerable.Range(0, Profiles).OrderByDescending(h => _places[h]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<int> Levels(int criterion) => _levels.AsSpan(criterion * MostProfiles, Profiles);

    /// <summary>A level; beyond every position if there is no such profile.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Level(int criterion, int h) => h < Profiles ? _levels[(criterion * MostProfiles) + h] : Axis.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Place(int h) => _places[h];

    /// <summary>The positions between which a new profile can come before profile <paramref name="h"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int From, int To) Gap(int criterion, int h) =>
        (h > 0 ? Levels(criterion)[h - 1] : 0, h < Profiles ? Levels(criterion)[h] : Axis.Length - 1);

    /// <summary>Adds a profile at <paramref name="h"/>, with levels drawn at random, to be consulted last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int h, Dice dice)
    {
        for (var i = 0; i < criteria; i++)
        {
            var (from, to) = Gap(i, h);
            Insert(_levels.AsSpan(i * MostProfiles, MostProfiles), h, from + dice.Below(to - from + 1));
        }

        Insert(_places, h, Profiles == 0 ? FirstPlace : _places[Last()] / Radix);
        Profiles++;
    }

    /// <summary>Removes the profile that is consulted last, and says where it was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int RemoveLast()
    {
        var h = Last();
        for (var i = 0; i < criteria; i++)
        {
            Levels(i)[(h + 1)..].CopyTo(Levels(i)[h..]);
        }

        _places.AsSpan(h + 1).CopyTo(_places.AsSpan(h));
        _places[--Profiles] = 0;
        return h;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SwapTurns(int g, int h) => (_places[g], _places[h]) = (_places[h], _places[g]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Hypothesis Become(Hypothesis other)
    {
        other._levels.AsSpan().CopyTo(_levels);
        other._places.AsSpan().CopyTo(_places);
        other.Weights.AsSpan().CopyTo(Weights);
        (Heaviest, Profiles, Misfit) = (other.Heaviest, other.Profiles, other.Misfit);
        return this;
    }

    public Hypothesis Copy() => new Hypothesis(criteria).Become(this);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<int> Score(Points points, Lanes[] scores)
    {
        Array.Clear(scores);
        for (var i = 0; i < criteria; i++)
        {
            var (ladder, column) = (Ladder.Of(this, i), points.Columns[i]);
            for (var v = 0; v < scores.Length; v++)
            {
                scores[v] += ladder.Score(column[v]);
            }
        }

        return Points.Flat(scores)[..points.Count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Insert(Span<int> row, int at, int value)
    {
        row[at..^1].CopyTo(row[(at + 1)..]);
        row[at] = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Last()
    {
        var last = 0;
        for (var h = 1; h < Profiles; h++)
        {
            last = _places[h] < _places[last] ? h : last;
        }

        return last;
    }
}
