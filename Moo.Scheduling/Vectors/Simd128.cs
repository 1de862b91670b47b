using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Moo.Scheduling.Vectors;

/// <summary>A vector of 128 bits, as on Arm and with SSE.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Simd128<T>(Vector128<T> lanes) : IVector<Simd128<T>, T>
{
    private readonly Vector128<T> _lanes = lanes;

    public static int Count => Vector128<T>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128<T> operator +(Simd128<T> a, Simd128<T> b) => new(a._lanes + b._lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128<T> operator -(Simd128<T> a, Simd128<T> b) => new(a._lanes - b._lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128<T> operator *(Simd128<T> a, Simd128<T> b) => new(a._lanes * b._lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128<T> operator /(Simd128<T> a, Simd128<T> b) => new(a._lanes / b._lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128<T> All(T value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128<T> Load(ref T first) => new(Vector128.LoadUnsafe(ref first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128<T> Min(Simd128<T> a, Simd128<T> b) => new(Vector128.MinNative(a._lanes, b._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Simd128<T> Max(Simd128<T> a, Simd128<T> b) => new(Vector128.MaxNative(a._lanes, b._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Below(Simd128<T> a, Simd128<T> b) =>
        Vector128.LessThan(a._lanes, b._lanes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(ref T first) => _lanes.StoreUnsafe(ref first);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Simd128<T> Only(ulong lanes)
    {
        var bits = Vector128.Create(1, 2, 4, 8);
        return new(_lanes & Vector128.Equals(Vector128.Create((int)lanes) & bits, bits).As<int, T>());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Simd128<T> Shuffle(Simd128<T> indices) => new(typeof(T) == typeof(ushort)
        ? Vector128.ShuffleNative(_lanes.AsUInt16(), indices._lanes.AsUInt16()).As<ushort, T>()
        : Vector128.ShuffleNative(_lanes.AsUInt32(), indices._lanes.AsUInt32()).As<uint, T>());
}
