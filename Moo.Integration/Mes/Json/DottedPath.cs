using System.Text.Json;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Mes.Json;

/// <summary>Follows a path such as <c>Header.Number</c>, in any letter case, and looks at no other field.</summary>
internal static class DottedPath
{
    public static bool IsValid(string path) =>
        !path.AsSpan().ContainsAny('[', ']')
        && path.Split('.', StringSplitOptions.TrimEntries) is [not "$", ..] names
        && !names.Contains("");

    /// <summary>Whether an object has something at a path, if only null. It reports nothing.</summary>
    public static bool Has(this JsonValue owner, string path) =>
        owner.IsObject && (owner with { Faults = [] }).At(path).Element.ValueKind != JsonValueKind.Undefined;

    /// <summary>The value at a path in an object. A field whose own name has dots comes before a nested one.</summary>
    public static JsonValue At(this JsonValue owner, string path)
    {
        var whole = Member(owner, path);
        if (whole.Element.ValueKind != JsonValueKind.Undefined || path.Split('.', 2) is not [var first, var rest])
        {
            return whole;
        }

        var inner = Member(owner, first);
        if (!inner.IsObject && !inner.IsAbsent)
        {
            inner.Report($"Expected an object in curly brackets, which holds '{rest}'.");
        }

        return inner.IsObject ? inner.At(rest) : whole;
    }

    private static JsonValue Member(JsonValue owner, string name)
    {
        var (found, count, isExact) = (default(JsonElement), 0, false);
        foreach (var member in owner.Element.EnumerateObject())
        {
            var own = NameOf(member);
            if (own == name)
            {
                (found, count, isExact) = (member.Value, isExact ? count + 1 : 1, true);
            }
            else if (!isExact && name.Equals(own, StringComparison.OrdinalIgnoreCase))
            {
                (found, count) = (member.Value, count + 1);
            }
        }

        var value = owner.Child(name, found);
        if (count > 1)
        {
            value.Report("This field is given twice. Keep one.");
        }

        return value;
    }

    private static string? NameOf(JsonProperty member)
    {
        try
        {
            return member.Name.Trim();
        }
        catch (InvalidOperationException)
        {
            // Half of a surrogate pair is in no name that is looked for.
            return null;
        }
    }
}
