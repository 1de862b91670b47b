namespace Moo.Scheduling;

/// <summary>How a problem is written down.</summary>
public enum ProblemFormat
{
    /// <summary>Moo's own JSON.</summary>
    Json,

    /// <summary>The flexible job shop format of the research benchmarks.</summary>
    Fjs,

    /// <summary>The OR-Library's job shop format.</summary>
    Jsp,

    /// <summary>Taillard's flow shop format, with a row of times for each machine.</summary>
    Taillard,

    /// <summary>
    /// The flow shop format of Vallada, Ruiz and Framinan, also with Minella's due dates and weights.
    /// </summary>
    Vrf,

    /// <summary>Liefooghe's flow shop format, with due dates.</summary>
    Liefooghe,

    /// <summary>QAPLIB's format for a layout, whose first matrix is taken as the flow.</summary>
    Qaplib,

    /// <summary>Knowles and Corne's format for a layout with several flows.</summary>
    Mqap,

    /// <summary>No file, but the name of a test function in its place: see <see cref="Scheduling.Zdt"/>.</summary>
    Zdt,
}
