using System.Globalization;
using System.Runtime.CompilerServices;

namespace Moo.Preferences;

/// <summary>Copies the points that an indicator is given, and gathers what is wrong with them.</summary>
/// <param name="dimensions">How many values a point must have. By default, the first point settles it.</param>
/// <param name="positive">Whether every value must be above zero.</param>
internal sealed class PointRules(int dimensions = 0, bool positive = false)
{
    private const int MostFaults = 20;

    private readonly List<Fault> _faults = [];
    private int _dimensions = dimensions;
    private int _refusedLength;
    private string _rule = $"but this needs {dimensions}";

    /// <summary>Refuses a result that has overflowed.</summary>
    public static double Finite(double result) => double.IsFinite(result)
        ? result
        : throw new InvalidInputException(
            new Fault("points", "The result is too large for a double. Scale the objectives down."));

    /// <summary>Checks the arguments of a contribution, and copies nothing if they are sound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Require(
        ReadOnlySpan<double> point, ReadOnlySpan<double[]> others, ReadOnlySpan<double> reference)
    {
        var sound = !point.IsEmpty && IsSound(point, point.Length) && IsSound(reference, point.Length);
        foreach (var other in others)
        {
            sound &= IsSound(other, point.Length);
        }

        if (!sound)
        {
            var rules = new PointRules();
            rules.Point(point.ToArray(), nameof(point));
            rules.Set(others.ToArray(), nameof(others));
            rules.Point(reference.ToArray(), nameof(reference));
            rules.Require();
        }
    }

    public double[] Point(IEnumerable<double>? given, string path)
    {
        double[] point = [.. given ?? []];
        CheckLength(point.Length, path);
        for (var i = 0; i < point.Length; i++)
        {
            if (!double.IsFinite(point[i]) || (positive && point[i] <= 0))
            {
                Report($"{path}[{i}]", Complaint(point[i]));
            }
        }

        return point;
    }

    public double[][] Set(IEnumerable<IReadOnlyList<double>> points, string path) =>
        [.. points.Select((point, index) => Point(point, $"{path}[{index}]"))];

    public double[][] FilledSet(IEnumerable<IReadOnlyList<double>> points, string path)
    {
        var set = Set(points, path);
        if (set.Length == 0)
        {
            Report(path, "The indicator is not defined for an empty set. Give at least one point.");
        }

        return set;
    }

    public void Report(string path, string message)
    {
        if (_faults.Count < MostFaults)
        {
            _faults.Add(new(path, message));
        }
    }

    public void Require()
    {
        if (_faults.Count > 0)
        {
            throw new InvalidInputException([.. _faults]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSound(ReadOnlySpan<double> point, int length)
    {
        var sound = point.Length == length;
        foreach (var value in point)
        {
            sound &= double.IsFinite(value);
        }

        return sound;
    }

    private static string Complaint(double value) => value.ToString(CultureInfo.InvariantCulture) + (
        double.IsFinite(value)
            ? " is not above zero, as a ratio needs. Shift the objective, or use the additive epsilon."
            : " is not a finite number. Give one, or leave the point out.");

    private void CheckLength(int length, string path)
    {
        if (length == 0)
        {
            Report(path, "It has no values. Give one for each objective.");
        }
        else if (_dimensions == 0)
        {
            (_dimensions, _rule) = (length, $"but {path} has {length}");
        }
        else if (length != _dimensions && length != _refusedLength)
        {
            // A whole set of the wrong length is one fault.
            _refusedLength = length;
            Report(path, $"It has {length} value{(length == 1 ? "" : "s")}, {_rule}. Give one for each objective.");
        }
    }
}
