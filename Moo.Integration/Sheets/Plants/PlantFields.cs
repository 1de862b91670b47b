using Moo.Integration.Sheets.Orders;
using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Plants;

/// <summary>The columns of a plant's sheets, apart from those of routings and orders.</summary>
internal static class PlantFields
{
    private const string CalendarNames = "Calendar Kalender Calendrier Calendario ShiftCalendar ShiftPattern";

    public static Field MachineId { get; } = new("id", "Machine", Holds.Id, $"{StepFields.MachineNames} | ID | Name");

    public static Field CrewId { get; } = new("id", "Crew", Holds.Id, $"{StepFields.CrewNames} | ID | Name");

    public static Field ProductId { get; } = new("id", "Product", Holds.Id, $"{OrderFields.ProductNames} | ID | Name");

    public static Field Calendar { get; } = new("calendar", "Calendar", Holds.Id,
        $"{CalendarNames} | Shifts Shift Schicht");

    public static Field Cost { get; } = new("costPerHour", "Cost per hour", Holds.Number,
        "CostPerHour CostHour CostH HourlyCost HourlyRate RatePerHour Stundensatz KostenProStunde CoûtHoraire "
        + "CostePorHora CostoOrario | Cost Kosten Coût Coste Costo")
    {
        Signs = ["cost"],
    };

    public static Field Family { get; } = new("family", "Family", Holds.Id,
        "Family Familie Famille Familia Famiglia ProductFamily SetupFamily Rüstfamilie CurrentFamily InitialFamily");

    public static Field ChangeoverCrew { get; } = new("changeoverCrew", "Changeover crew", Holds.Id,
        "ChangeoverCrew SetupCrew Rüstteam");

    public static Field Size { get; } = new("size", "Size", Holds.Number,
        "Size Members People Headcount Größe Personen Effectif | Count Capacity Anzahl");

    public static Field CalendarId { get; } = new("calendar", "Calendar", Holds.Id, $"{CalendarNames} | ID");

    public static Field ShiftName { get; } = new("shift", "Shift", Holds.Id, "Shift Schicht Turno | Name");

    public static Field Days { get; } = new("days", "Days", Holds.Text,
        "Days Day Weekdays Weekday Tage Tag Wochentage Wochentag Jours Jour Días Día Giorni Dagen");

    public static Field Begin { get; } = new("from", "From", Holds.Text,
        "From Start StartTime Begin Von Beginn De Début Desde Inicio Da Inizio Van");

    public static Field End { get; } = new("to", "To", Holds.Text,
        "To Until End EndTime Bis Ende À Fin Hasta Fine Tot");

    public static Field At { get; } = new("at", "From", Holds.Date, $"{string.Join(' ', Begin.Keys)} At");

    public static Field Until { get; } = new("until", "To", Holds.Date, string.Join(' ', End.Keys));

    public static Field Date { get; } = new("date", "Date", Holds.Date,
        "Date Datum Fecha Data | From Von Day | Holiday Holidays Feiertag");

    public static Field FromFamily { get; } = new("from", "From", Holds.Id,
        "From FromFamily FromProduct Von De Desde Da Van");

    public static Field ToFamily { get; } = new("to", "To", Holds.Id,
        "To ToFamily ToProduct Nach Auf Zu Vers À Hasta Naar");

    public static Field Changeover { get; } = new("minutes", "Minutes", Holds.Duration,
        "Changeover ChangeoverTime Setup SetupTime Rüstzeit | Time Duration Dauer Zeit Durée Temps Tiempo Tempo");

    /// <summary>A column for each day, from Monday, in which a mark opens it.</summary>
    public static ImmutableArray<Field> Weekdays { get; } =
        [.. Shift.EveryDay.Select(day => new Field($"{day}", $"{day}", Holds.Text, CalendarWords.NamesOf(day)))];
}
