using System.Runtime.CompilerServices;

namespace Moo.Scheduling.FlowShops.Plain.Beams;

/// <summary>A set of a <see cref="Catalogue"/>'s columns, as bits.</summary>
internal readonly ref struct Columns(ReadOnlySpan<ulong> bits)
{
    private readonly ReadOnlySpan<ulong> _bits = bits;

    /// <summary>The bits of the lanes of a vector, which begins at a multiple of its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong From(int first, int lanes) => (_bits[first >> 6] >> first) & ((1UL << lanes) - 1);
}
