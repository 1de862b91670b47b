using FluentValidation;

namespace Moo.Scheduling.Validation;

/// <summary>The rules for the numbers of a layout.</summary>
internal static class Amounts
{
    public static string Wanted => $"Give a number from 0 to {Limits.Magnitude}.";

    public static bool Allow(double number) => number >= 0 && number <= Limits.Magnitude;

    /// <summary>
    /// Reports where a matrix is not square and of a size, and each row's first entry that is out of range.
    /// </summary>
    public static void CheckMatrix(
        ImmutableArray<ImmutableArray<double>> matrix,
        string path,
        (int Count, string Name) each,
        ValidationContext<Layout> context)
    {
        var wanted = $"for each of the {each.Name}: {each.Count}";
        if (matrix.Length != each.Count)
        {
            context.Report(path, $"Give a row {wanted}, not {matrix.Length}.");
            return;
        }

        foreach (var (i, row) in matrix.Select(row => row.OrNone()).Index())
        {
            if (row.Length != each.Count)
            {
                context.Report($"{path}[{i}]", $"Give a number {wanted}, not {row.Length}.");
            }
            else if (Array.FindIndex([.. row], entry => !Allow(entry)) is >= 0 and var j)
            {
                context.Report($"{path}[{i}][{j}]", Wanted);
            }
        }
    }
}
