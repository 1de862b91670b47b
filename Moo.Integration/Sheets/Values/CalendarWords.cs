namespace Moo.Integration.Sheets.Values;

/// <summary>
/// The names of months and days in the main European languages, whole or cut short. An app with invariant
/// globalization has no cultures to ask.
/// </summary>
internal static class CalendarWords
{
    private const int Shortest = 3;
    private const int LanguagesWithTwoLetters = 3;

    private static readonly string[][] Months = Lists(
        "january february march april may june july august september october november december",
        "januar februar märz april mai juni juli august september oktober november dezember",
        "jänner feber mrz april mai juni juli august september oktober november dezember",
        "januari februari maart april mei juni juli augustus september oktober november december",
        "januari februari mrt april maj juni juli augusti september oktober november desember",
        "januar februar marts april maj juni juli august september oktober november december",
        "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
        "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
        "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
        "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
        "stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia",
        "styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień",
        "ledna února března dubna května června července srpna září října listopadu prosince",
        "ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık",
        "января февраля марта апреля мая июня июля августа сентября октября ноября декабря");

    private static readonly string[][] Days = Lists(
        "monday tuesday wednesday thursday friday saturday sunday",
        "montag dienstag mittwoch donnerstag freitag samstag sonntag",
        "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
        "lundi mardi mercredi jeudi vendredi samedi dimanche",
        "lunes martes miércoles jueves viernes sábado domingo",
        "lunedì martedì mercoledì giovedì venerdì sabato domenica",
        "segunda terça quarta quinta sexta sábado domingo",
        "måndag tisdag onsdag torsdag fredag lördag söndag",
        "poniedziałek wtorek środa czwartek piątek sobota niedziela");

    /// <summary>The month of a folded word, from 1; null if it names none, or two.</summary>
    public static int? Month(string word) => word.Length >= Shortest ? Place(Months, word) + 1 : null;

    /// <summary>The day of a folded word; null if it names none, or two.</summary>
    public static DayOfWeek? Day(string word) =>
        word.Length > 1 && Place(word.Length < Shortest ? Days[..LanguagesWithTwoLetters] : Days, word) is { } place
            ? Scheduling.Shift.EveryDay[place]
            : null;

    /// <summary>A day's names between spaces, with their short forms.</summary>
    public static string NamesOf(DayOfWeek day) => string.Join(' ', Days
        .Select(names => names[Scheduling.Shift.EveryDay.IndexOf(day)])
        .SelectMany(name => new[] { name, name[..Shortest], name[..2] })
        .Where(word => Day(word) == day));

    private static int? Place(string[][] lists, string word) =>
        lists.SelectMany(names => names.Index())
            .Where(name => name.Item.StartsWith(word, StringComparison.Ordinal))
            .Select(name => name.Index)
            .Distinct()
            .ToArray() is [var only]
            ? only
            : null;

    private static string[][] Lists(params string[] lists) => [.. lists.Select(list => Words.Fold(list).Split(' '))];
}
