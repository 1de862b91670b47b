using System.IO.Compression;
using System.Xml;

namespace Moo.Integration.Sheets.Grids;

/// <summary>
/// Looks through an .xlsx file before the library does, for its unpacked size and for what the library does not tell.
/// </summary>
internal sealed class XlsxPackage
{
    private const int MostParts = 10_000;
    private const int Deepest = 64;

    private readonly Dictionary<string, SheetSurvey> _sheets = [];

    public bool CountsFrom1904 { get; private set; }

    public static XlsxPackage Survey(Stream content)
    {
        using var zip = new ZipArchive(content);
        Allowance.Require(zip.Entries.Count, MostParts, "parts");

        // .NET unpacks no more of a part than the size that it declares.
        var size = zip.Entries.Sum(part => (double)Math.Max(part.Length, part.CompressedLength));
        Allowance.Require(long.CreateSaturating(size), SheetLimits.UnpackedBytes, "bytes when unpacked");
        var parts = zip.Entries.ToLookup(part => part.FullName.Replace('\\', '/'), StringComparer.OrdinalIgnoreCase);
        if (!parts.Contains("xl/workbook.xml"))
        {
            throw Spreadsheet.Refusal(
                "This is no .xlsx workbook, but another kind of packed file, such as .ods, .xlsb or .zip. Open it in "
                + "your spreadsheet program, and save it as .xlsx or CSV.");
        }

        var package = new XlsxPackage();
        package.ReadWorkbook(parts);
        return package;
    }

    public SheetSurvey Of(string sheet) => _sheets[sheet];

    /// <summary>Stops at each element of a part.</summary>
    private static IEnumerable<XmlReader> Elements(IEnumerable<ZipArchiveEntry> part)
    {
        using var xml = XmlReader.Create(part.Single().Open(), new() { CloseInput = true, CheckCharacters = false });
        while (xml.Read())
        {
            Allowance.Require(xml.Depth, Deepest, "levels of XML");
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    private void ReadWorkbook(ILookup<string, ZipArchiveEntry> parts)
    {
        var targets = Elements(parts["xl/_rels/workbook.xml.rels"])
            .Where(xml => xml.LocalName == "Relationship")
            .ToDictionary(xml => xml["Id"]!, xml => xml["Target"] is ['/', .. var path] ? path : $"xl/{xml["Target"]}");

        // Sheets that shared a part would have it unpacked again for each.
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var xml in Elements(parts["xl/workbook.xml"]))
        {
            CountsFrom1904 |= xml.LocalName == "workbookPr" && xml["date1904"] is "1" or "true";
            if (xml.LocalName == "sheet" && xml["name"] is { } name && targets[LinkOf(xml)] is var target)
            {
                var part = seen.Add(target) ? parts[target] : throw new InvalidDataException();
                _sheets.Add(name, SheetSurvey.Of(Elements(part)));
            }
        }
    }

    private static string LinkOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute() && sheet.LocalName != "id")
        {
        }

        return sheet.Value;
    }
}
