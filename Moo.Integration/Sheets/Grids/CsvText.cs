using System.Text;
using System.Text.Unicode;
using Moo.Scheduling;
using Moo.Scheduling.Formats;

namespace Moo.Integration.Sheets.Grids;

/// <summary>Decodes a CSV file. Excel saves one in the code page of its computer, and does not say which.</summary>
internal static class CsvText
{
    private const int SampleBytes = 1 << 16;

    // Windows in the West, then elsewhere; Excel's "CSV (Macintosh)" and "CSV (MS-DOS)"; East Asia.
    private static readonly int[] CodePages =
        [1252, 1250, 1251, 1254, 1253, 1257, 28592, 10000, 850, 852, 932, 936, 949, 950];

    public static string Decode(
        ReadOnlyMemory<byte> content, string? given, Func<string, bool> isKnown, Transcript transcript)
    {
        var named = given is null ? null : Named(given);
        var bytes = TextDecoding.ToUtf8(content).Span;
        if (bytes[..Math.Min(bytes.Length, SampleBytes)].Count((byte)0) > 8 + (Math.Min(bytes.Length, SampleBytes) / 8)
            || bytes.StartsWith("%PDF"u8))
        {
            throw Spreadsheet.Refusal("This is neither text nor a workbook. Save it as CSV or .xlsx.");
        }

        if (Utf8.IsValid(bytes))
        {
            transcript.Note($"The text is {(content.Span is [0 or >= 0xFE, ..] or [_, 0, ..] ? "UTF-16" : "UTF-8")}.");
            return Encoding.UTF8.GetString(bytes);
        }

        // A byte-order mark shows UTF-8 with a flaw, which no code page would mend.
        if (named is UTF8Encoding || (named is null && content.Span is [0xEF, 0xBB, 0xBF, ..]))
        {
            TextDecoding.RequireUtf8(bytes);
        }

        var encoding = named ?? Guess(bytes, isKnown, transcript);
        transcript.Note($"The text is {encoding.WebName}.", "encoding");
        return encoding.GetString(bytes);
    }

    private static Encoding Guess(ReadOnlySpan<byte> bytes, Func<string, bool> isKnown, Transcript transcript)
    {
        var first = bytes[..bytes.IndexOfAnyExceptInRange((byte)0, (byte)0x7F)].LastIndexOfAny("\r\n"u8) + 1;
        var sample = bytes[first..Math.Min(bytes.Length, first + SampleBytes)].ToArray();
        var (best, known) = CodePages
            .Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!)
            .Select(encoding => (encoding, Known: Foreign(encoding.GetString(sample)).Count(isKnown)))
            .MaxBy(candidate => candidate.Known);
        if (known == 0)
        {
            transcript.Warn(
                $"The text is not Unicode, and is taken as {best.WebName}. If letters come out wrong, save it as "
                + "CSV UTF-8, or set Encoding (--encoding).",
                "encoding");
        }

        return best;
    }

    private static IEnumerable<string> Foreign(string text) =>
        text.Split([.. CsvGrid.Separators, '"', '\r', '\n']).Where(cell => !Ascii.IsValid(cell)).Distinct();

    private static Encoding Named(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw Spreadsheet.Refusal($"{Spelling.Quote(name)} is no encoding. Name one such as windows-1250.");
        }
    }
}
