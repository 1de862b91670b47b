namespace Moo.Integration.Sheets.Values;

/// <summary>The units that stand in headers and beside numbers, as keys.</summary>
internal static class Units
{
    public const decimal Minute = 60;
    public const decimal Hour = 3600;

    private static readonly Dictionary<string, decimal> Times = new (string Names, decimal Seconds)[]
    {
        ("s sec secs second seconds sek sekunden secondes segundos secondi", 1),
        ("m min mins minute minutes minuten minutos minuti minuter minuty mn", Minute),
        ("h hr hrs hour hours std stunde stunden heure heures hora horas ora ore uur uren godz", Hour),
        ("d day days tag tage jour jours día días giorni dagen", 86_400),
    }.SelectMany(unit => Words.Set(unit.Names), (unit, name) => KeyValuePair.Create(name, unit.Seconds)).ToDictionary();

    private static readonly HashSet<string> Pieces = Words.Set(
        "pc pcs pce piece pieces unit units ea each item part st stk stck stück unité u ud uds unidad pieza pz pezzo "
        + "stuk stuks szt ks");

    private static readonly HashSet<string> Currencies = Words.Set("eur usd gbp chf sek nok dkk pln czk kr zł");

    /// <summary>The seconds in a unit of time; null if it is none.</summary>
    public static decimal? Seconds(string key) => Times.TryGetValue(key, out var seconds) ? seconds : null;

    public static bool IsPiece(string key) => Pieces.Contains(key);

    /// <summary>Whether it leaves a number as it is. A currency's sign has an empty key.</summary>
    public static bool IsNeutral(string key) => key == "" || IsPiece(key) || Currencies.Contains(key);
}
