using Moo.Integration.Sheets.Tables;

namespace Moo.Integration.Sheets.Orders;

/// <summary>The columns of a routing, whether it is a product's or an order's own.</summary>
internal static class StepFields
{
    public const string MachineNames =
        "Machine Maschine Máquina Macchina Maszyna Maskin Stroj Makine Станок "
        + "| WorkCenter WorkCentre WC Resource Arbeitsplatz Ressource PosteDeCharge Poste CentroDeTrabajo Recurso "
        + "CentroDiLavoro Risorsa Werkplek | Machines UsableMachines EligibleMachines Workstation "
        + "Station Equipment Anlage";

    public const string CrewNames = "Crew Team Mannschaft Équipe Equipo Squadra Ploeg";

    public static Field Step { get; } = new("step", "Step", Holds.Id,
        "Step Operation Op Arbeitsgang Vorgang Étape Operación Operazione Operação Bewerking Operacja "
        + "| Task Activity Process Schritt Fase Paso");

    public static Field Sequence { get; } = new("sequence", "Sequence", Holds.Number,
        "Sequence Seq SequenceNo SequenceNumber SeqNo OperationSequence OpSeq OperSeq Reihenfolge Folge Secuencia "
        + "Sequenza Volgorde | OperationNo OperationNumber OpNo StepNo StepNumber");

    public static Field Machine { get; } = new("machine", "Machine", Holds.Id, MachineNames);

    public static Field Setup { get; } = new("setup", "Setup time", Holds.Duration,
        "SetupTime Setup Rüstzeit Ruestzeit Rüsten TempsDeRéglage Réglage TiempoDePreparación Preparación "
        + "TempoDiAttrezzaggio Attrezzaggio Insteltijd");

    public static Field Minutes { get; } = new("minutes", "Minutes", Holds.Duration,
        "Duration ProcessingTime ProcessTime OperationTime FixedTime Fixed Dauer Bearbeitungszeit Durée "
        + "Duración Durata Duração Duur | Time TotalTime Zeit Temps Tiempo Tempo Tijd Czas");

    public static Field Run { get; } = new("run", "Run time", Holds.Duration, "RunTime Run RunningTime Laufzeit");

    public static Field PerUnit { get; } = new("minutesPerUnit", "Minutes per unit", Holds.Duration,
        "MinutesPerUnit CycleTime Cycle Stückzeit Stueckzeit Taktzeit Zykluszeit TempsDeCycle TempsUnitaire "
        + "TiempoDeCiclo TempoCiclo TempoDiCiclo TempoDeCiclo Cyclustijd");

    public static Field Crew { get; } = new("crew", "Crew", Holds.Id, CrewNames);

    public static Field Wait { get; } = new("waitMinutes", "Wait minutes", Holds.Duration,
        "Wait WaitTime WaitingTime WaitAfter Wartezeit Liegezeit Attente TempsDAttente Espera Attesa Wachttijd");

    public static Field Resumable { get; } = new("resumable", "Resumable", Holds.Text,
        "Resumable Interruptible MayPause CanPause Unterbrechbar");

    public static Field[] Times { get; } = [Minutes, PerUnit, Run, Setup];

    public static ImmutableArray<Field> All { get; } = [Step, Sequence, Machine, .. Times, Crew, Wait, Resumable];
}
