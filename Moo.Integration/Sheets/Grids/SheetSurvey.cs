using System.Globalization;
using System.Xml;

namespace Moo.Integration.Sheets.Grids;

/// <summary>
/// How far a sheet's values reach, and the cells that the library would give as empty though they are not.
/// </summary>
internal sealed class SheetSurvey
{
    public int Rows { get; set; }

    public int Columns { get; set; }

    /// <summary>Errors, and formulas that were never calculated, by row number and column index.</summary>
    public Dictionary<(int Row, int Column), Cell> Flaws { get; } = [];

    public static SheetSurvey Of(IEnumerable<XmlReader> elements)
    {
        var (survey, row, column, type) = (new SheetSurvey(), 0, -1, (string?)null);
        foreach (var xml in elements)
        {
            switch (xml.LocalName, xml.Depth)
            {
                case ("row", 2):
                    (row, column) = (xml["r"] is { } r ? int.Parse(r, CultureInfo.InvariantCulture) : row + 1, -1);
                    Allowance.RequireExtent(row, 0);
                    break;
                case ("c", 3):
                    (column, type) = (xml["r"] is { } place ? ColumnOf(place) : column + 1, xml["t"]);
                    Allowance.RequireExtent(row, column + 1);
                    break;
                case ("f" or "v" or "is", 4) when column >= 0:
                    survey.Take(xml, (row, column), type);
                    break;
            }
        }

        return survey;
    }

    private static int ColumnOf(string place) =>
        place.TakeWhile(char.IsAsciiLetter).Take(4).Aggregate(0, (sum, letter) => (sum * 26) + (letter & 0x1F)) - 1;

    private void Take(XmlReader xml, (int Row, int Column) at, string? type)
    {
        (Rows, Columns) = (Math.Max(Rows, at.Row), Math.Max(Columns, at.Column + 1));
        if (xml.LocalName == "f")
        {
            Flaws[at] = Flaw.Uncalculated;
        }
        else if (type == "e")
        {
            Flaws[at] = Flaw.Error(TextOf(xml) is { Length: > 0 } code ? code : "#N/A");
        }
        else if (Flaws.ContainsKey(at) && (type is "str" or "inlineStr" || TextOf(xml) != ""))
        {
            Flaws.Remove(at);
        }

        Allowance.Require(Flaws.Count, SheetLimits.Cells, "cells");
    }

    private static string TextOf(XmlReader xml) => !xml.IsEmptyElement && xml.Read() ? xml.Value : "";
}
