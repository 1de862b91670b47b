using System.Runtime.CompilerServices;
using Moo.Preferences;

namespace Moo.Scheduling.Search.Selection;

/// <summary>Measures I(a, b) of how much <c>a</c> lacks to be as good as <c>b</c>. Below zero, it is better.</summary>
internal static class BinaryIndicators
{
    /// <summary>The reference point of <see cref="Hypervolume"/>, for values from 0 to 1.</summary>
    private const double Reference = 2;

    /// <summary>The least shift with which a covers b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Epsilon(double[] a, double[] b)
    {
        var most = a[0] - b[0];
        for (var i = 1; i < a.Length; i++)
        {
            most = double.MaxNative(most, a[i] - b[i]);
        }

        return most;
    }

    /// <summary>The volume that b dominates and a does not; if a dominates b, minus what a has more.</summary>
    public static double Hypervolume(double[] a, double[] b)
    {
        var (ofA, ofB, ofBoth) = (1.0, 1.0, 1.0);
        for (var i = 0; i < a.Length; i++)
        {
            var (sideA, sideB) = (Math.Max(0, Reference - a[i]), Math.Max(0, Reference - b[i]));
            (ofA, ofB, ofBoth) = (ofA * sideA, ofB * sideB, ofBoth * Math.Min(sideA, sideB));
        }

        return ofB - (Dominance.Covers(a, b) ? ofA : ofBoth);
    }

    /// <summary>Bentley and Wakefield's: −1 for each objective on which a is better, and −½ for each tie.</summary>
    public static double Bentley(double[] a, double[] b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            sum -= a[i] < b[i] ? 1 : a[i] == b[i] ? 0.5 : 0;
        }

        return sum;
    }

    /// <summary>Fonseca and Fleming's: −1 if a dominates b.</summary>
    public static double Fonseca(double[] a, double[] b) => Dominance.Dominates(a, b) ? -1 : 0;
}
