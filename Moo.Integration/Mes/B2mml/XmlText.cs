using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Moo.Preferences;
using Moo.Scheduling;
using Moo.Scheduling.Formats;

namespace Moo.Integration.Mes.B2mml;

/// <summary>
/// Decodes XML. The bytes count for more than the declaration, which often outlives a change of encoding.
/// </summary>
internal static partial class XmlText
{
    private const int Latin1 = 28591;
    private const int Windows1252 = 1252;
    private const int LongestDeclaration = 200;

    /// <summary>Whether it starts with a tag, after any byte-order mark and blanks.</summary>
    public static bool Recognises(ReadOnlyMemory<byte> content) =>
        content.Span.TrimStart((ReadOnlySpan<byte>)[0, 9, 10, 13, 32, 0xEF, 0xBB, 0xBF, 0xFE, 0xFF]) is [(byte)'<', ..];

    public static string Decode(ReadOnlyMemory<byte> content)
    {
        var bytes = TextDecoding.ToUtf8(content).Span;
        var isUnicode = content.Span is [0 or >= 0xEF, ..] or [_, 0, ..];
        if (isUnicode || Declared(bytes) is not { } encoding || IsMislabelled(encoding, bytes))
        {
            TextDecoding.RequireUtf8(bytes);
            return Encoding.UTF8.GetString(bytes);
        }

        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            throw Refusal($"The text is not in {encoding.WebName}, as it declares. Save it as UTF-8.");
        }
    }

    // No Western European text is valid UTF-8 by chance.
    private static bool IsMislabelled(Encoding encoding, ReadOnlySpan<byte> bytes) =>
        encoding.CodePage == Windows1252 && Utf8.IsValid(bytes);

    /// <summary>The legacy encoding that is declared; null if there is none.</summary>
    private static Encoding? Declared(ReadOnlySpan<byte> bytes)
    {
        var start = bytes.TrimStart(" \t\r\n"u8);
        var head = Encoding.Latin1.GetString(start[..Math.Min(start.Length, LongestDeclaration)]);
        var name = Declaration().Match(head).Groups[1].Value;
        if (name == "" || name.StartsWith("utf", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        try
        {
            // Windows writes its own code page under the name of ISO-8859-1, which has no letters where they differ.
            var page = (CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name)).CodePage;
            return CodePagesEncodingProvider.Instance.GetEncoding(
                page == Latin1 ? Windows1252 : page,
                EncoderFallback.ExceptionFallback,
                DecoderFallback.ExceptionFallback);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            throw Refusal($"The encoding {Spelling.Quote(name)} is not known. Save it as UTF-8.");
        }
    }

    private static InvalidInputException Refusal(string message) => new(new Fault("line 1", message));

    [GeneratedRegex("""^<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']""")]
    private static partial Regex Declaration();
}
