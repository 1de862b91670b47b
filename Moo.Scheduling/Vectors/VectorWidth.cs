namespace Moo.Scheduling.Vectors;

/// <summary>The bits of the vectors that a kernel runs on. Every width gives the same results.</summary>
internal enum VectorWidth
{
    Scalar,
    Bits128,
    Bits256,
    Bits512,
}
