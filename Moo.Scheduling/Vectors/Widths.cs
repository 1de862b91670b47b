using System.Numerics;
using System.Runtime.Intrinsics;

namespace Moo.Scheduling.Vectors;

/// <summary>Turns a width that is known only at run time into a type.</summary>
internal static class Widths
{
    /// <summary>Makes a kernel, given its vector type.</summary>
    public interface IMaker<out TKernel, T>
    {
        TKernel Make<TVector>()
            where TVector : struct, IVector<TVector, T>;
    }

    /// <summary>The widest that this processor runs well.</summary>
    public static VectorWidth Best =>
        Vector512.IsHardwareAccelerated ? VectorWidth.Bits512
        : Vector256.IsHardwareAccelerated ? VectorWidth.Bits256
        : Vector128.IsHardwareAccelerated ? VectorWidth.Bits128
        : VectorWidth.Scalar;

    public static TKernel Make<TKernel, T>(this VectorWidth width, IMaker<TKernel, T> maker)
        where T : INumber<T> => width switch
        {
            VectorWidth.Bits512 => maker.Make<Simd512<T>>(),
            VectorWidth.Bits256 => maker.Make<Simd256<T>>(),
            VectorWidth.Bits128 => maker.Make<Simd128<T>>(),
            _ => maker.Make<Scalar<T>>(),
        };
}
