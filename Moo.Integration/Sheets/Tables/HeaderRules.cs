using Moo.Integration.Sheets.Values;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Tables;

/// <summary>Finds the columns that a table lacks, and those that would be ignored though they were meant.</summary>
internal sealed class HeaderRules(Header header, Form form)
{
    private const int MostCompared = 200;
    private const int LettersForOneSlip = 5;
    private const int LettersForTwoSlips = 10;

    public IEnumerable<Fault> Broken()
    {
        var absent = form.Fields.Where(field => !header.Columns.ContainsKey(field)).ToList();
        var misspelt = (
            from column in header.Spare.Take(MostCompared)
            where form.FieldOf(header.Headings[column]) is null
            let field = absent.Find(each => !form.Given.ContainsKey(each) && Resembles(column, each))
            where field is not null
            select (column, field)).ToList();
        return
        [
            .. misspelt.Select(near => Misspelt(near.column, near.field)),
            .. absent.Where(field => form.Given.GetValueOrDefault(field, "") != "").Select(NotAsGiven),
            .. form.Needs
                .Where(group => group.All(absent.Contains) && !misspelt.Exists(near => group.Contains(near.field)))
                .Select(Missing),
            .. header.Columns
                .Where(pair => pair.Key.Holds == Holds.Duration && header.Headings[pair.Value].HasStrangeUnit)
                .Select(pair => StrangeUnit(pair.Value)),
        ];
    }

    public Fault Missing(Field[] group) => new(
        header.Place(0),
        $"There is no column {string.Join(" or ", group.Select(field => $"'{field.Title}'"))}. {Present()} "
        + $"Add it or rename one{form.Option(group[0], "HEADER")}.");

    private static bool IsSlip(string typed, string name) => Math.Abs(typed.Length - name.Length) <= 2
        && Spelling.Distance(typed, name) switch
        {
            1 => Math.Max(typed.Length, name.Length) >= LettersForOneSlip || typed.Order().SequenceEqual(name.Order()),
            2 => name.Length >= LettersForTwoSlips,
            _ => false,
        };

    private bool Resembles(int column, Field field)
    {
        var heading = header.Headings[column];
        var key = field.Holds == Holds.Duration ? heading.TimeKey : heading.Key;
        var first = header.Below.Select(line => line[column]).FirstOrDefault(cell => !cell.IsEmpty, Grids.Cell.Empty);
        var suits = field.Holds switch
        {
            Holds.Number or Holds.Duration => first.Text.Any(char.IsDigit) && WrittenDate.Of(first.Text) is null,
            Holds.Date => WrittenDate.Of(first.Text) is not null || Serial.Of(first) is not null,
            _ => !first.IsEmpty,
        };
        return suits && (field.Keys.Any(name => IsSlip(key, name)) || heading.Name.Intersect(field.Signs).Any());
    }

    private Fault Misspelt(int column, Field field)
    {
        var text = header.Headings[column].Text;
        return new(
            header.Place(column),
            $"{Spelling.Quote(text)} is no known column. Did you mean '{field.Title}'? If so, rename it"
            + $"{form.Option(field, text)}. If not, give it a name that is less alike{form.Option(field, "")}.");
    }

    private Fault NotAsGiven(Field field) => new(
        header.Place(0), $"No column has the header that was given for '{field.Name}'. {Present()} Name one of them.");

    private Fault StrangeUnit(int column) => new(
        header.Place(column),
        $"The unit in {Spelling.Quote(header.Headings[column].Text)} is not known. Give times in (s), (min), (h) or "
        + "(d), for the whole step or per unit.");

    private string Present() => header.Line.Filled.Any()
        ? $"Row {header.Line.Number} has {Spelling.List(header.Line.Filled.Select(cell => cell.Text))}."
        : "The sheet is empty.";
}
