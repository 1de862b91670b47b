using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Moo.Preferences.Learning;

/// <summary>
/// The leads of eight models in each comparison. A change to one criterion is tried without a look at the others.
/// </summary>
internal sealed class Tally
{
    private readonly Row[][] _rows;
    private readonly int _allLevel;
    private readonly Lanes[] _leads;
    private readonly Lanes[] _changes;

    public Tally(Evidence evidence)
    {
        (_leads, _changes) = (new Lanes[evidence.Count], new Lanes[evidence.Count]);
        (_rows, _allLevel) = (new Row[evidence.Criteria][], evidence.Comparisons.Sum(each => each.Level));
        for (var i = 0; i < _rows.Length; i++)
        {
            _rows[i] = new Row[evidence.Count];
            for (var c = 0; c < evidence.Count; c++)
            {
                var (_, _, ahead, level, behind) = evidence.Comparisons[c];
                _rows[i][c] = new(evidence.Chosen.At(i, c), evidence.Others.At(i, c), ahead - level, behind - level);
            }
        }
    }

    public void Clear() => Array.Clear(_leads);

    /// <summary>The misfits if a level that is worth <paramref name="gain"/> were moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes TryLevel(int criterion, Lanes from, Lanes to, Lanes gain)
    {
        var (rows, misfit) = (_rows[criterion], Vector256.Create(_allLevel));
        ReadOnlySpan<Lanes> leads = _leads.AsSpan(0, rows.Length);
        var changes = _changes.AsSpan(0, rows.Length);
        for (var c = 0; c < rows.Length; c++)
        {
            ref readonly var row = ref rows[c];
            var change = gain * (row.Edge(to) - row.Edge(from));
            misfit += row.Misfit(leads[c] + change);
            changes[c] = change;
        }

        return misfit;
    }

    /// <summary>The misfits if a criterion weighed more by <paramref name="rise"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Lanes TryWeight(int criterion, ReadOnlySpan<Lanes> levels, ReadOnlySpan<Lanes> places, Lanes rise)
    {
        var (rows, misfit, ladder) = (_rows[criterion], Vector256.Create(_allLevel), new Ladder(levels, places, rise));
        ReadOnlySpan<Lanes> leads = _leads.AsSpan(0, rows.Length);
        var changes = _changes.AsSpan(0, rows.Length);
        for (var c = 0; c < rows.Length; c++)
        {
            ref readonly var row = ref rows[c];
            var change = ladder.Score(Vector256.Create(row.Chosen)) - ladder.Score(Vector256.Create(row.Other));
            misfit += row.Misfit(leads[c] + change);
            changes[c] = change;
        }

        return misfit;
    }

    /// <summary>Keeps the change that was last tried, in the lanes of a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep(Lanes mask)
    {
        var changes = _changes;
        var leads = _leads.AsSpan(0, changes.Length);
        for (var c = 0; c < changes.Length; c++)
        {
            leads[c] += changes[c] & mask;
        }
    }

    /// <summary>A comparison's positions on one criterion, and its misfits beyond that of being level.</summary>
    private readonly record struct Row(int Chosen, int Other, int Ahead, int Behind)
    {
        /// <summary>1 where only the chosen alternative meets the level, and -1 where only the other does.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes Edge(Lanes level) =>
            Vector256.GreaterThan(Vector256.Create(Chosen), level)
            - Vector256.GreaterThan(Vector256.Create(Other), level);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Lanes Misfit(Lanes lead) =>
            (Vector256.Create(Ahead) & Vector256.GreaterThan(lead, Lanes.Zero))
            | (Vector256.Create(Behind) & (lead >> 31));
    }
}
