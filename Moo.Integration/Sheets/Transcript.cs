using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Integration.Sheets;

/// <summary>
/// What the reading of one file has to say. A fault does not stop it, so that one pass finds them all.
/// </summary>
internal sealed class Transcript
{
    private const int MostWarnings = 100;

    private readonly List<Fault> _faults = [];
    private readonly HashSet<string> _places = [];
    private readonly HashSet<string> _topics = [];

    /// <summary>Rises with every fault, even one that is not listed, and so shows whether a row had any.</summary>
    public int Refusals { get; private set; }

    public IReadOnlyList<Fault> Faults => _faults;

    /// <summary>Whether further faults go unlisted, so that they need no costly message.</summary>
    public bool IsFull => _faults.Count >= Validator.MostListed;

    /// <summary>How the file was read, with the warnings.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>What was assumed or left out, which a planner should see without asking.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>
    /// Lists a cell's first fault, and of the faults with a topic, which one mend settles, the first.
    /// </summary>
    public void Refuse(string place, string message, string? topic = null)
    {
        Refusals++;
        if (!IsFull && (topic is null || _topics.Add(topic)) && _places.Add(place))
        {
            _faults.Add(new(place, message));
        }
    }

    /// <summary>Lists a fault of a whole table, which may share its place with others.</summary>
    public void Refuse(Fault fault)
    {
        Refusals++;
        _faults.Add(fault);
    }

    public void Note(string note, string? topic = null)
    {
        if (_topics.Add(topic ?? note))
        {
            Notes.Add(note);
        }
    }

    public void Warn(string warning, string? topic = null)
    {
        if (Warnings.Count < MostWarnings && _topics.Add(topic ?? warning))
        {
            Notes.Add(warning);
            Warnings.Add(warning);
        }
    }

    public void RequireSound() => Validator.Require(_faults);
}
