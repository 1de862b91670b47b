using System.Numerics;

namespace Moo.Scheduling.Vectors;

/// <summary>A vector of one lane, for a processor that has no vector instructions.</summary>
internal readonly struct Scalar<T>(T lane) : IVector<Scalar<T>, T>
    where T : INumber<T>
{
    private readonly T _lane = lane;

    public static int Count => 1;

    public static Scalar<T> operator +(Scalar<T> a, Scalar<T> b) => new(a._lane + b._lane);

    public static Scalar<T> operator -(Scalar<T> a, Scalar<T> b) => new(a._lane - b._lane);

    public static Scalar<T> operator *(Scalar<T> a, Scalar<T> b) => new(a._lane * b._lane);

    public static Scalar<T> operator /(Scalar<T> a, Scalar<T> b) => new(a._lane / b._lane);

    public static Scalar<T> All(T value) => new(value);

    public static Scalar<T> Load(ref T first) => new(first);

    public static Scalar<T> Min(Scalar<T> a, Scalar<T> b) => new(T.MinNative(a._lane, b._lane));

    public static Scalar<T> Max(Scalar<T> a, Scalar<T> b) => new(T.MaxNative(a._lane, b._lane));

    public static ulong Below(Scalar<T> a, Scalar<T> b) => a._lane < b._lane ? 1UL : 0;

    public void Store(ref T first) => first = _lane;

    public Scalar<T> Only(ulong lanes) => (lanes & 1) == 0 ? default : this;

    public Scalar<T> Shuffle(Scalar<T> indices) => this;
}
