namespace Moo.Preferences;

/// <summary>What a planner chose, as a value on each criterion.</summary>
/// <remarks>
/// With one other alternative it is an answer: the chosen one is better. With several it is a pick, which says less:
/// none of them is better, though some may be as good.
/// </remarks>
/// <param name="Chosen">The alternative that was chosen.</param>
/// <param name="Others">Those that were passed over.</param>
public sealed record Choice(ImmutableArray<double> Chosen, params ImmutableArray<ImmutableArray<double>> Others)
{
    /// <summary>Whether the planner found them all equally good.</summary>
    public bool IsTie { get; init; }

    internal bool IsPick => !IsTie && Others.Length > 1;

    /// <inheritdoc/>
    public bool Equals(Choice? other) =>
        other?.IsTie == IsTie
        && Chosen.AsSpan().SequenceEqual(other.Chosen.AsSpan())
        && Others.AsSpan().SequenceEqual(
            other.Others.AsSpan(),
            EqualityComparer<ImmutableArray<double>>.Create((a, b) => a.AsSpan().SequenceEqual(b.AsSpan())));

    /// <inheritdoc/>
    public override int GetHashCode() =>
        Chosen.IsDefault ? 0 : Chosen.Aggregate(Others.AsSpan().Length, HashCode.Combine);
}
