using System.Text;
using Moo.Preferences;
using Moo.Studies.Design;

namespace Moo.Studies.Storage;

/// <summary>The folder of a study: its usual name, and what to say when it cannot be used.</summary>
internal static class StudyFolder
{
    public const string JournalName = "journal.jsonl";
    public const string RunsName = "runs.csv";
    public const string SummaryName = "summary.csv";
    public const string TestsName = "tests.csv";

    // No path and no order counts, so that the name stays when the inputs move or are listed in another way.
    public static string NameFor(Study study)
    {
        IEnumerable<string> parts =
        [
            Text(StudyEntry.Of(study, default)),
            .. study.Engines.Select(engine => $"{engine}\n"),
            .. study.Instances.Select(instance => Text(InstanceEntry.Of(instance) with
            {
                Id = instance.Name,
                Files = [.. instance.Sources.Select(source => source with { Path = "" })],
            })),
        ];
        var digest = Source.Digest(Encoding.UTF8.GetBytes(string.Concat(parts.Order(StringComparer.Ordinal))));
        return $"moo-study-{digest[..12]}";

        static string Text(Entry entry) => Encoding.UTF8.GetString(entry.ToLine());
    }

    /// <summary>Creates it, unless a study would then replace tables that are not its own.</summary>
    public static void Prepare(string folder)
    {
        if (string.IsNullOrWhiteSpace(folder) || File.Exists(folder))
        {
            throw Refusal("folder", $"'{folder}' is no folder. Name one, new or with this study in it.");
        }

        if (!Has(JournalName) && Array.Find([RunsName, SummaryName, TestsName], Has) is { } table)
        {
            throw Refusal(folder, $"It has no journal, and its {table} would be replaced. Use another folder.");
        }

        Guarded(folder, () => Directory.CreateDirectory(folder));

        bool Has(string name) => File.Exists(Path.Combine(folder, name));
    }

    public static void Guarded(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw Refusal(path, IsLocked(failure)
                ? "Another process is using it. Wait until that ends, or use another folder."
                : $"It cannot be written. {failure.Message} Mend that and run again, or use another folder.");
        }
    }

    public static InvalidInputException Refusal(string path, string message) => new(new Fault(path, message));

    // A sharing violation on Windows; elsewhere, EWOULDBLOCK from the advisory lock.
    private static bool IsLocked(Exception failure) => failure.HResult ==
        (OperatingSystem.IsWindows() ? unchecked((int)0x80070020) : OperatingSystem.IsLinux() ? 11 : 35);
}
