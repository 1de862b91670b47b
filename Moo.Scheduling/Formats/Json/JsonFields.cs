using System.Text.Json;

namespace Moo.Scheduling.Formats.Json;

/// <summary>The members of a JSON object, found by name in any letter case. It knows which nobody asked for.</summary>
internal sealed class JsonFields
{
    private readonly OrderedDictionary<string, JsonElement> _members = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _known = [];

    public JsonFields(JsonValue owner, bool isObject)
    {
        Owner = owner;
        foreach (var member in isObject ? owner.Element.EnumerateObject() : Enumerable.Empty<JsonProperty>())
        {
            if (NameOf(member) is { } name && !_members.TryAdd(name, member.Value))
            {
                Member(name, member.Value).Report("This field is given twice. Keep one.");
            }
        }
    }

    /// <summary>The object itself.</summary>
    public JsonValue Owner { get; }

    public IEnumerable<(string Name, JsonValue Value)> All =>
        _members.Select(member => (member.Key, Member(member.Key, member.Value)));

    public JsonValue this[string name]
    {
        get
        {
            _known.Add(name);
            return Owner.Lookup?.Invoke(name) ?? Owner.Child(name, _members.GetValueOrDefault(name));
        }
    }

    /// <summary>A required id; empty if it is missing.</summary>
    public string Id(string name) => this[name].Required("Give its id.").Text() ?? "";

    /// <summary>A required time.</summary>
    public DateTimeOffset Time(string name, PlantClock clock) =>
        this[name].Required("Give the time.").Time(clock) ?? default;

    /// <summary>Whether a field is there. Asking does not make it a known one.</summary>
    public bool Has(string name) => _members.ContainsKey(name);

    /// <summary>Reports the fields that were not asked for, and gives back what was read from the others.</summary>
    public T Close<T>(T read)
    {
        foreach (var (name, value) in _members)
        {
            if (!_known.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                // A guess is too slow for a flood of faults, of which only the first are shown.
                var mend = Owner.Faults.Count < Validator.MostListed ? Spelling.Suggest(name, _known) : "Remove it.";
                Member(name, value).Report($"There is no field {Spelling.Quote(name)}. {mend}");
            }
        }

        return read;
    }

    private JsonValue Member(string name, JsonElement value) => Owner.Child(Spelling.Quote(name)[1..^1], value);

    private string? NameOf(JsonProperty member)
    {
        try
        {
            return member.Name.Trim();
        }
        catch (InvalidOperationException)
        {
            Owner.Report("A field's name holds half of a surrogate pair. Mend its \\u escapes.");
            return null;
        }
    }
}
