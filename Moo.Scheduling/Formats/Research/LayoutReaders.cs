using System.Text.RegularExpressions;
using Moo.Preferences;

namespace Moo.Scheduling.Formats.Research;

/// <summary>Reads the formats of quadratic assignment.</summary>
internal static partial class LayoutReaders
{
    /// <summary>The size, then matrix A as the flow and matrix B as the distances.</summary>
    public static Problem Qaplib(List<NumberLine> lines)
    {
        var cursor = new Cursor(lines);
        var size = (int)cursor.Next("the number of facilities", 1, Limits.Locations);
        var (flow, distances) =
            (cursor.NextMatrix("the first matrix", size), cursor.NextMatrix("the second matrix", size));
        cursor.ExpectEnd($"two matrices of {size} by {size}");
        return Numbered.Layout(distances, [flow]);
    }

    /// <summary>A line of words that counts facilities and objectives, then the distances, then each flow.</summary>
    public static Problem Mqap(string text, List<NumberLine> lines)
    {
        var header = MqapHeader(text) ?? throw new InvalidInputException(
            new Fault(
                "line 1", "An mqap file begins with its counts, such as 'facilities: 10 objectives: 2'. Add them."));
        var size = header.Read(0, "the number of facilities", 1, Limits.Locations);
        var count = header.Read(1, "the number of objectives", 1, Limits.Objectives);
        var cursor = new Cursor(lines);
        var distances = cursor.NextMatrix("the distances", size);
        var flows = Enumerable.Range(1, count)
            .Select(flow => cursor.NextMatrix($"flow {flow} of {count}", size))
            .ToList();
        cursor.ExpectEnd($"the distances and {count} flows of {size} by {size}");
        return Numbered.Layout(distances, flows);
    }

    /// <summary>The two counts in an mqap header, if one is near the top of a text.</summary>
    public static NumberLine? MqapHeader(string text) =>
        text[..Math.Min(text.Length, 4096)] is var top && top.Contains("facilities", StringComparison.OrdinalIgnoreCase)
        && Counts().Match(top) is { Success: true } found
            ? new(1 + text.AsSpan(0, found.Index).Count('\n'), [found.Groups[1].Value, found.Groups[2].Value])
            : null;

    [GeneratedRegex(
        @"facilities[\s:=,;]+(-?\d+)[\s,;]+objectives[\s:=,;]+(-?\d+)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Counts();
}
