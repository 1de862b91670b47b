using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Factories.Compiling;

/// <summary>
/// A machine's changeovers by kind. Each family that its rules name is a kind; all others are one more.
/// </summary>
internal sealed class ChangeoverTable
{
    /// <summary>The kind of a machine in no known state, from which every change is free.</summary>
    public const int Unknown = 0;

    private const int Other = 1;

    private readonly ChangeoverRules _rules;
    private readonly string[] _names;
    private readonly Dictionary<string, int> _kinds;
    private readonly int[]? _minutes;

    private ChangeoverTable(Machine machine, ChangeoverRules rules)
    {
        var named = machine.Changeovers.SelectMany(rule => new[] { rule.From, rule.To });
        (_rules, _names) = (rules, ["", .. named.Prepend(ChangeoverRule.Any).Distinct()]);
        _kinds = _names.Index().Skip(Other + 1).ToDictionary(entry => entry.Item, entry => entry.Index);

        // A few rules for each of very many families would make a huge, empty matrix.
        if ((long)_names.Length * _names.Length is var cells && cells <= 1024 + (16L * machine.Changeovers.Length))
        {
            _minutes = [.. Enumerable.Range(0, (int)cells).Select(i => Lookup(i / _names.Length, i % _names.Length))];
        }
    }

    /// <summary>A machine's table; null if no change takes any time.</summary>
    public static ChangeoverTable? Of(Machine machine, ChangeoverRules rules) =>
        machine.Changeovers.OrNone().Any(rule => rule.Minutes > 0) ? new(machine, rules) : null;

    public int KindOf(string? family) => family is null ? Unknown : _kinds.GetValueOrDefault(family, Other);

    /// <summary>The minutes between two different families of these kinds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Between(int from, int to) => _minutes is null ? Lookup(from, to) : _minutes[(from * _names.Length) + to];

    private int Lookup(int from, int to) => from == Unknown ? 0 : _rules.Lookup(_names[from], _names[to]);
}
