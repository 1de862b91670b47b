using Moo.Preferences;

namespace Moo.Scheduling.Formats.Points;

/// <summary>The sets of points in a file, and what it calls their columns.</summary>
/// <param name="Sets">The sets, of which none is empty.</param>
/// <param name="Names">One for each column; none if the file has no header.</param>
internal sealed record PointTable(IReadOnlyList<IReadOnlyList<IReadOnlyList<double>>> Sets, string[] Names)
{
    /// <summary>Whether the names stand in a comment, and so may be any words.</summary>
    public bool IsNamedInComment { get; init; }

    public IReadOnlyList<IReadOnlyList<double>> Points => [.. Sets.SelectMany(set => set)];

    private string[] Keys => Array.ConvertAll(
        Names, name => string.Concat(Accents.Compose(name).Where(char.IsLetterOrDigit)).ToUpperInvariant());

    /// <summary>The points, with their columns in another table's order if both have the same names.</summary>
    /// <exception cref="InvalidInputException">They share only some names, and not in the same places.</exception>
    public IReadOnlyList<IReadOnlyList<double>> InOrderOf(PointTable other, string path)
    {
        var (own, wanted) = (Keys, other.Keys);
        var columns = own.Index().ToLookup(column => column.Item, column => column.Index);
        var sources = wanted.Select((key, i) => i < own.Length && own[i] == key ? i : columns[key].FirstOrDefault(-1))
            .ToArray();
        if (own.Length != wanted.Length || sources.Index().All(pair => pair.Item < 0 || pair.Item == pair.Index))
        {
            return Points;
        }

        if (!sources.Contains(-1) && sources.Distinct().Count() == own.Length)
        {
            return [.. Points.Select(point => Array.ConvertAll(sources, column => point[column]))];
        }

        return IsNamedInComment || other.IsNamedInComment
            ? Points
            : throw new InvalidInputException(new Fault(
                path,
                $"Its columns are {Spelling.List(Names)}, but those of the points are {Spelling.List(other.Names)}. "
                + "Give them the same names, or put them in the same order."));
    }
}
