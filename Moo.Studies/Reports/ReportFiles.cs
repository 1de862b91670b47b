using Moo.Studies.Plots;
using Moo.Studies.Storage;

namespace Moo.Studies.Reports;

/// <summary>Puts a report's tables and plots in the study's folder.</summary>
internal static class ReportFiles
{
    private const int LongestStem = 80;

    public static void Save(StudyReport report, string folder, CancellationToken token)
    {
        Save(StudyFolder.RunsName, output => CsvTables.Runs.Write(report, output));
        Save(StudyFolder.SummaryName, output => CsvTables.Summary.Write(report, output));
        Save(StudyFolder.TestsName, output => CsvTables.Tests.Write(report, output));
        foreach (var (instance, stem) in report.Instances.Zip(Stems(report.Instances.Select(each => each.Name))))
        {
            Save($"fronts-{stem}.svg", output => FrontPlot.Of(instance).Write(output));
            Save($"attainment-{stem}.svg", output => AttainmentPlot.Of(instance).Write(output));
        }

        void Save(string name, Action<Stream> write)
        {
            token.ThrowIfCancellationRequested();
            using var content = new MemoryStream();
            write(content);
            Replace(Path.Combine(folder, name), content.ToArray());
        }
    }

    /// <summary>Parts of file names that are safe, and distinct even where letter case is ignored.</summary>
    internal static IEnumerable<string> Stems(IEnumerable<string> names)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var name in names)
        {
            var stem = string.Concat(name.TakeLast(LongestStem).Select(c => char.IsAsciiLetterOrDigit(c) ? c : '-'));
            yield return Enumerable.InfiniteSequence(2, 1).Select(n => $"{stem}-{n}").Prepend(stem).First(taken.Add);
        }
    }

    // An earlier file gives way only to a whole one.
    private static void Replace(string path, byte[] content) => StudyFolder.Guarded(path, () =>
    {
        var draft = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    });
}
