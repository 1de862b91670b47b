using System.Text.Json;

namespace Moo.Scheduling.Formats.Json;

/// <summary>Writes the fields of an input, and leaves out those that a reader would assume.</summary>
internal static class OptionalFields
{
    public static void Optional(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    public static void Optional(this Utf8JsonWriter json, string name, DateTimeOffset? time)
    {
        if (time is { } given)
        {
            json.WriteString(name, given);
        }
    }

    public static void Optional(this Utf8JsonWriter json, string name, decimal? number, decimal? usual = null)
    {
        if (number is { } given && given != usual)
        {
            json.WriteNumber(name, given);
        }
    }

    public static void Optional(this Utf8JsonWriter json, string name, bool flag, bool usual)
    {
        if (flag != usual)
        {
            json.WriteBoolean(name, flag);
        }
    }

    public static void Optional<T>(this Utf8JsonWriter json, string name, ImmutableArray<T> items, Action<T> write)
    {
        if (!items.IsDefaultOrEmpty)
        {
            ResultJson.WriteArray(json, name, items, write);
        }
    }

    /// <summary>A list of objects, of which <paramref name="members"/> writes the inside.</summary>
    public static void Objects<T>(this Utf8JsonWriter json, string name, ImmutableArray<T> items, Action<T> members) =>
        json.Optional(name, items, item =>
        {
            json.WriteStartObject();
            members(item);
            json.WriteEndObject();
        });
}
