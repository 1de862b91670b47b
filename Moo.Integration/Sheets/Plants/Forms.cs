using Moo.Integration.Sheets.Orders;
using Moo.Integration.Sheets.Tables;
using static Moo.Integration.Sheets.Plants.PlantFields;

namespace Moo.Integration.Sheets.Plants;

/// <summary>The sheets of a plant's workbook.</summary>
internal static class Forms
{
    public static Form Settings { get; } = new(
        "Plant",
        "Plant Settings Setting General Parameters Parameter Options Werk Einstellungen Usine Paramètres Planta",
        SettingFields.All);

    public static Form Machines { get; } = new(
        "Machines",
        "Machines Machine Resources Resource WorkCenters WorkCentres WorkCenter WorkCentre Maschinen Arbeitsplätze "
        + "Ressourcen Ressources Máquinas Macchine",
        [MachineId, Calendar, Cost, Family, ChangeoverCrew])
    {
        Needs = [[MachineId]],
    };

    public static Form Products { get; } = new(
        "Products",
        "Products Product Items Item Parts Families Produkte Artikel Produits Productos Prodotti",
        [ProductId, Family])
    {
        Needs = [[ProductId]],
    };

    public static Form Routings { get; } = new(
        "Routings",
        "Routings Routing Routes Operations Operation Steps Arbeitspläne Arbeitsplan Arbeitsgänge Gammes Rutas Cicli",
        [OrderFields.Product, Family, .. StepFields.All])
    {
        Needs = [[OrderFields.Product], [StepFields.Machine], StepFields.Times],
    };

    /// <summary>Routings that belong to orders, and not to products.</summary>
    public static Form Operations { get; } = Routings with
    {
        Fields = [OrderFields.Id, .. StepFields.All],
        Needs = [[OrderFields.Id], [StepFields.Machine], StepFields.Times],
    };

    public static Form Shifts { get; } = new(
        "Shifts",
        "Shifts Shift Calendars Calendar WorkingHours Schichten Kalender Horaires Calendriers Turnos Turni",
        [CalendarId, ShiftName, StepFields.Machine, Days, Begin, End, .. Weekdays])
    {
        Needs = [[Begin], [End]],
    };

    public static Form Holidays { get; } = new(
        "Holidays", "Holidays Holiday Feiertage JoursFériés Festivos Festività", [Date, Until, Calendar])
    {
        Needs = [[Date]],
    };

    public static Form Crews { get; } = new(
        "Crews", "Crews Crew Teams Équipes Equipos Squadre", [CrewId, Size, Calendar])
    {
        Needs = [[CrewId]],
    };

    public static Form Changeovers { get; } = new(
        "Changeovers",
        "Changeovers Changeover ChangeoverTimes Setups Setup SetupTimes Rüstzeiten Rüstmatrix Changements Cambios",
        [FromFamily, ToFamily, Changeover, StepFields.Machine])
    {
        Needs = [[Changeover], [FromFamily], [ToFamily]],
    };

    public static Form Downtime { get; } = new(
        "Downtime", "Downtime Downtimes Maintenance Stillstand Wartung Arrêts", [StepFields.Machine, At, Until])
    {
        Needs = [[StepFields.Machine], [At]],
    };

    /// <summary>Those that are plain tables, of which a workbook has one at most.</summary>
    public static ImmutableArray<Form> Tables { get; } =
        [Routings, Machines, Products, Shifts, Holidays, Crews, Downtime];
}
