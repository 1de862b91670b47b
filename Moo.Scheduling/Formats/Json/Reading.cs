using System.Text.Json;
using Moo.Preferences;

namespace Moo.Scheduling.Formats.Json;

/// <summary>One item of a message, as far as it could be read.</summary>
/// <param name="Path">Its place in the message.</param>
/// <param name="Item">The item, which is of use only if it has no faults.</param>
/// <param name="Faults">What is wrong with it.</param>
internal sealed record Reading<T>(string Path, T Item, ImmutableArray<Fault> Faults)
{
    /// <summary>Gives the place in the message of one of Moo's fields, if the sender has other names.</summary>
    public Func<string, string>? Locate { get; init; }

    /// <summary>Adds the faults of a validation, whose paths are relative to the item.</summary>
    public Reading<T> And(IEnumerable<Fault> broken) => this with
    {
        Faults = JsonInput.Combine(Faults, broken.Select(fault => fault with { Path = PlaceOf(fault.Path) })),
    };

    private string PlaceOf(string field) => Locate?.Invoke(field) ?? (Path == "" ? field : $"{Path}.{field}");
}

internal static class Reading
{
    /// <summary>Reads an item or an array of them, each on its own, so that a bad one spares the rest.</summary>
    /// <param name="content">The message.</param>
    /// <param name="what">What an item is called.</param>
    /// <param name="read">Reads an item.</param>
    /// <exception cref="InvalidInputException">It is not JSON, or holds neither.</exception>
    public static ImmutableArray<Reading<T>> OfEach<T>(
        ReadOnlyMemory<byte> content, string what, Func<JsonValue, T> read)
    {
        using var input = new JsonInput(content);
        var root = input.Root.Element;
        return root.ValueKind switch
        {
            JsonValueKind.Object => [ReadAlone(root, "")],
            JsonValueKind.Array when root.GetArrayLength() <= Limits.Operations =>
                [.. root.EnumerateArray().Select((item, i) => ReadAlone(item, $"[{i}]"))],
            _ => throw new InvalidInputException(
                new Fault("", $"Expected an {what}, or a list of up to {Limits.Operations} {what}s.")),
        };

        Reading<T> ReadAlone(JsonElement element, string path)
        {
            var earlier = input.Faults.Count;
            var item = read(new JsonValue(element, path, input.Faults).Required("Remove the null."));
            return new(path, item, [.. input.Faults[earlier..]]);
        }
    }
}
