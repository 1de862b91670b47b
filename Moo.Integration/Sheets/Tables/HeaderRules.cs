using Moo.Integration.Sheets.Values;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Tables;

/// <summary>Finds the columns that a table lacks, and those that would be ignored though they were meant.</summary>
internal sealed class HeaderRules(Header header, Form form)
{
    private const int MostCompared = 200;

    private string Kind => form.Title.ToLowerInvariant();

    public IEnumerable<Fault> Broken()
    {
        if (header.Columns.Count == 0)
        {
            var titles = Spelling.List(form.Needs.Select(group => group[0].Title));
            return [new(header.Place(0), $"No row is a header of {Kind}. Add one with at least {titles}. {Present()}")];
        }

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
        ];
    }

    public Fault Missing(Field[] group) => new(
        header.Place(0),
        $"The {Kind} have no column {string.Join(" or ", group.Take(2).Select(field => $"'{field.Title}'"))}. "
        + $"{Present()} Add it or rename one{form.Option(group[0], "HEADER")}.");

    /// <summary>Refuses a unit that would change a field's values in a way that is not known.</summary>
    public IEnumerable<Fault> Unit(Field field)
    {
        var heading = header.Headings[header.Columns[field]];
        var mend = field.Holds switch
        {
            Holds.Duration when heading.HasStrangeUnit => "Give times in (s), (min), (h) or (d), in all or per unit.",
            Holds.Number when heading.Remark.Any(word => word is "000" or "1000" or "k" or "thousand" or "thousands") =>
                "Give the numbers in full.",
            Holds.Number when heading.Seconds is not (null or Units.Hour) && field.Name == "costPerHour" =>
                "Give the cost of an hour.",
            _ => null,
        };
        var place = header.Place(header.Columns[field]);
        return mend is null ? [] : [new(place, $"The unit in {Spelling.Quote(heading.Text)} will not do. {mend}")];
    }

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
        return suits && (field.IsNearly(key) || heading.Name.Intersect(field.Signs).Any());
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

    private string Present() => header.Line.Filled.Any()
        ? $"Row {header.Line.Number} has {Spelling.List(header.Line.Filled.Select(cell => cell.Text))}."
        : "The sheet is empty.";
}
