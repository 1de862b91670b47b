using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Moo.Integration.Reports;

/// <summary>
/// Writes HTML or SVG. It takes only interpolated strings and escapes every hole, so none can be forgotten.
/// </summary>
internal sealed class Markup(Stream output) : IDisposable
{
    private readonly StreamWriter _text = new(output, new UTF8Encoding(false), 1 << 16, leaveOpen: true);

    /// <summary>Writes a line. The template has written itself by the time of the call.</summary>
    public void Line([InterpolatedStringHandlerArgument("")] Template _) => _text.Write('\n');

    public void Dispose() => _text.Dispose();

    /// <summary>Writes as it goes. A hole is safe in an element's text and in a quoted attribute.</summary>
    [InterpolatedStringHandler]
    internal readonly ref struct Template
    {
        private readonly StreamWriter _text;

        public Template(int literalLength, int formattedCount, Markup markup) =>
            (_, _, _text) = (literalLength, formattedCount, markup._text);

        public void AppendLiteral(string markup) => _text.Write(markup);

        /// <summary>A coordinate, to a tenth of a pixel.</summary>
        public void AppendFormatted(double number) =>
            _text.Write((Math.Round(number, 1) + 0.0).ToString(CultureInfo.InvariantCulture));

        /// <summary>What XML forbids becomes a control picture, such as ␇, or else the replacement character.</summary>
        public void AppendFormatted(string? text)
        {
            Span<char> units = stackalloc char[2];
            foreach (var rune in (text ?? "").EnumerateRunes())
            {
                _text.Write(rune.Value switch
                {
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '&' => "&amp;",
                    '"' => "&quot;",
                    '\'' => "&#39;",
                    < ' ' and not ('\t' or '\n') => char.ConvertFromUtf32('\u2400' + rune.Value),
                    (>= 0x7F and <= 0x9F) or 0xFFFE or 0xFFFF => "\uFFFD",
                    _ => (ReadOnlySpan<char>)units[..rune.EncodeToUtf16(units)],
                });
            }
        }
    }
}
