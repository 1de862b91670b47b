using Moo.Integration.Sheets.Grids;
using Moo.Integration.Sheets.Values;

namespace Moo.Integration.Sheets.Tables;

/// <summary>Tells a table's data from the totals, remarks and footers that reports put among it.</summary>
internal sealed class Body(Header header, Form form)
{
    private const int WordsInSentence = 3;

    private static readonly HashSet<string> Totals = Words.Set(
        "total totals subtotal sum summe gesamt gesamtsumme gesamtergebnis zwischensumme ergebnis totale totaal totaux "
        + "totalt somme suma soma summa razem celkem toplam итого 合计 合計");

    private static readonly HashSet<string> Footers = Words.Set(
        "exported printed generated created page source note notes end count rows records erstellt gedruckt exportiert "
        + "stand seite quelle imprimé exporté généré página pagina");

    private readonly int[] _ids =
        [.. header.Columns.Where(pair => pair.Key.Holds == Holds.Id).Select(pair => pair.Value)];

    /// <summary>The rows of data, and the rest. A row that fills none of the table's columns is in neither.</summary>
    public (List<Line> Data, List<Line> Skipped) Split()
    {
        var lines = header.Below.FindAll(line =>
            header.Columns.Values.Any(column => line[column].Text.AsSpan().ContainsAnyExcept("-–—_")));
        var end = lines.Count;
        while (end > 0 && (IsAside(lines[end - 1]) || IsFooter(lines[end - 1], end > 1 ? lines[end - 2] : null)))
        {
            end--;
        }

        var isData = lines.Index().ToLookup(line => line.Index < end && !IsAside(line.Item), line => line.Item);
        return ([.. isData[true]], [.. isData[false]]);
    }

    private bool IsAside(Line line) => !NamesKnown(line) && (IsTotal(line) || IsComment(line) || RepeatsHeader(line));

    // An order may be called "Total", but then it names a product too. A count may stand where an id would.
    private bool IsTotal(Line line)
    {
        var words = Words.Split(line[line.First].Text);
        if (words.Length == 0 || !(Totals.Contains(words[0]) || Totals.Contains(words[^1])))
        {
            return false;
        }

        var others = _ids.Where(column => column != line.First).Select(column => line[column].Text);
        return words.All(word => Totals.Contains(word) || word == "grand")
            ? !others.Any(text => text.Any(char.IsLetter))
            : _ids.Length > 1 && others.All(text => text == "");
    }

    private static bool IsComment(Line line) =>
        line[line.First].Text is ['#', ' ', ..] or ['=', '=', ..] or ['`', '`', '`', ..] or ['/', '/', ..];

    private bool RepeatsHeader(Line line) => header.Columns.Values.All(i => line[i].Text == header.Line[i].Text);

    private bool IsFooter(Line line, Line? above)
    {
        if (above is null || NamesKnown(line) || line.Filled.Any(cell => cell.Value is Flaw))
        {
            return false;
        }

        var text = line.Filled.First().Text;
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var isApart = line.Number > above.Number + 1;
        if (line.Filled.Count() == 1 && header.Columns.Count > 1 && (isApart || form.Needs.Length > 1)
            && (words.Length >= WordsInSentence || (words.Length > 1 && (isApart || char.IsDigit(text[0])))))
        {
            return true;
        }

        return IsBareSum(line) || (Footers.Contains(Words.Key(words[0])) && (isApart || text.Contains(':'))
            && (line.Filled.Count() <= 2 || !FillsNeeds(line)));
    }

    private bool FillsNeeds(Line line) =>
        form.Needs.All(group => group.Any(field => !line[header.Columns.GetValueOrDefault(field, -1)].IsEmpty));

    /// <summary>Whether it has only numbers, in a table whose rows need ids.</summary>
    private bool IsBareSum(Line line) =>
        form.Needs.Any(group => group[0].Holds == Holds.Id) && header.Columns.All(pair =>
            pair.Key.Holds is Holds.Number or Holds.Duration || line[pair.Value].IsEmpty);

    private bool NamesKnown(Line line) =>
        form.Known is var (field, ids) && header.Columns.TryGetValue(field, out var column)
        && !line[column].IsEmpty && ids.Find(line[column].Text) is not null;
}
