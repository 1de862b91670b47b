using System.Text;
using Moo.Preferences;
using Moo.Scheduling.Formats;
using Moo.Scheduling.Formats.Json;
using Moo.Scheduling.Formats.Points;

namespace Moo.Scheduling;

/// <summary>
/// Reads objective vectors for <see cref="Hypervolume"/>, <see cref="Indicators"/> and <see cref="Attainment"/>: text
/// with one point on each line, or the <c>front</c> of a result in JSON.
/// </summary>
/// <remarks>Each method throws <see cref="InvalidInputException"/> for faulty, ambiguous or empty input.</remarks>
public static class PointFile
{
    /// <summary>Reads the points of all the sets in a file, in order.</summary>
    public static IReadOnlyList<IReadOnlyList<double>> Read(string path) => InputFile.Read(path, Parse).Points;

    /// <summary>Reads the sets in a file. Blank lines and comment lines separate them.</summary>
    public static IReadOnlyList<IReadOnlyList<IReadOnlyList<double>>> ReadSets(string path) =>
        InputFile.Read(path, ParseSets);

    /// <summary>Reads the sets in a file's content.</summary>
    public static IReadOnlyList<IReadOnlyList<IReadOnlyList<double>>> ParseSets(ReadOnlyMemory<byte> content) =>
        Parse(content).Sets;

    /// <summary>Reads the file of this name if there is one, and else a point such as <c>4,4</c>.</summary>
    public static IReadOnlyList<IReadOnlyList<double>> Resolve(string pointOrPath) => TableOf(pointOrPath).Points;

    /// <summary>
    /// As <see cref="Resolve"/>, for two sets that are to be compared. If both name their columns alike, the
    /// reference's are put in the order of the points'.
    /// </summary>
    public static (IReadOnlyList<IReadOnlyList<double>> Points, IReadOnlyList<IReadOnlyList<double>> Reference)
        ResolvePair(string points, string reference)
    {
        var table = TableOf(points);
        return (table.Points, TableOf(reference).InOrderOf(table, reference));
    }

    private static PointTable Parse(ReadOnlyMemory<byte> content)
    {
        var text = TextDecoding.ToUtf8(content).Span;

        // Numbers are the same in every code page, so a legacy one in a title or a comment does no harm.
        return JsonInput.Recognises(text) ? Front(content) : PointText.Parse(Encoding.UTF8.GetString(text));
    }

    private static PointTable TableOf(string pointOrPath)
    {
        var point = pointOrPath.Trim().TrimStart('(', '[').TrimEnd(')', ']');
        if (Path.Exists(pointOrPath) || !PointCells.LooksLikePoint(point))
        {
            return InputFile.Read(pointOrPath, Parse);
        }

        try
        {
            return PointText.Parse(point);
        }
        catch (InvalidInputException refusal)
        {
            throw new InvalidInputException([.. refusal.Faults.Select(fault => fault with { Path = pointOrPath })]);
        }
    }

    private static PointTable Front(ReadOnlyMemory<byte> json) =>
        SavedResult.Parse(json) is { Front: [_, ..] front, Objectives: var objectives }
            ? new([[.. front.Cast<IReadOnlyList<double>>()]], [.. objectives.Select(objective => objective.Name)])
            : throw new InvalidInputException(new Fault("front", "The result has no front. List its points."));
}
