using System.Globalization;
using CsvHelper;

namespace Moo.Studies.Reports;

/// <summary>A table whose rows each belong to an instance. Its numbers read back exactly.</summary>
internal sealed class CsvTable<T>(
    Func<InstanceReport, IEnumerable<T>> rows, params (string Heading, Func<T, object?> Value)[] columns)
{
    public void Write(StudyReport report, Stream output)
    {
        using var csv = CsvWriter.Create(output, new CsvWriterOptions(), leaveOpen: true);
        WriteRow(csv, ["instance", .. columns.Select(column => column.Heading)]);
        foreach (var instance in report.Instances)
        {
            foreach (var row in rows(instance))
            {
                WriteRow(csv, [instance.Name, .. columns.Select(column => column.Value(row))]);
            }
        }
    }

    private static void WriteRow(CsvWriter csv, object?[] cells)
    {
        foreach (var cell in cells)
        {
            csv.WriteField(cell is string text ? Inert(text) : Convert.ToString(cell, CultureInfo.InvariantCulture));
        }

        csv.EndRecord();
    }

    // A spreadsheet would run such text as a formula. Numbers keep their sign.
    private static string Inert(string text) =>
        text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..] ? $"'{text}" : text;
}
