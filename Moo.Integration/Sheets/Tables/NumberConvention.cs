using System.Globalization;
using Moo.Integration.Sheets.Values;

namespace Moo.Integration.Sheets.Tables;

/// <summary>Settles whether <c>1.250</c> has a decimal mark or a thousands mark.</summary>
internal sealed class NumberConvention
{
    public Clues<DecimalMark> Clues { get; } = new();

    public decimal? Settle(Numeral numeral, Entry entry)
    {
        var mark = numeral.IsAmbiguous
            ? entry.Conventions.Options.Decimals ?? Clues.Verdict ?? Presume(numeral, entry)
            : numeral.Clue;
        if (mark is not null)
        {
            entry.Conventions.Transcript.Note(mark == DecimalMark.Point
                ? "Numbers are read as in 1,234.5."
                : "Numbers are read as in 1.234,5.");
        }
        else if (numeral.IsAmbiguous)
        {
            return entry.Refuse<decimal>(
                $"{entry.Shown} may be {Shown(numeral.WithPoint)} or {Shown(numeral.WithComma)}, and {Clues.Doubt}. "
                + "Set the decimal mark (--decimal point or --decimal comma), or write it without a thousands mark.",
                "which decimals");
        }

        return mark == DecimalMark.Comma ? numeral.WithComma : numeral.WithPoint;
    }

    private static string? Shown(decimal? number) => number?.ToString("0.###", CultureInfo.InvariantCulture);

    /// <summary>
    /// Spreadsheets put commas between cells where the decimal mark is a point. Semicolons say less, since many who
    /// write points choose them too, and so they count only together with dates such as 23.03.2027.
    /// </summary>
    private DecimalMark? Presume(Numeral numeral, Entry entry)
    {
        DecimalMark? mark = !Clues.IsEmpty ? null
            : entry.Grid.Separator == ',' ? DecimalMark.Point
            : entry.Grid.Separator == ';' && entry.Conventions.Dates.HavePoints ? DecimalMark.Comma
            : null;
        if (mark is not null)
        {
            var (value, not) = mark == DecimalMark.Point ? (numeral.WithPoint, "comma") : (numeral.WithComma, "point");
            entry.Conventions.Transcript.Warn(
                $"{entry.Place}: {entry.Shown} is taken as {Shown(value)}, as is usual in a file with "
                + $"'{entry.Grid.Separator}' between its cells. If it is not, set the decimal mark (--decimal {not}).",
                "presumed decimals");
        }

        return mark;
    }
}
