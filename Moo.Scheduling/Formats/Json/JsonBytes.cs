using System.Buffers;
using System.Text.Json;

namespace Moo.Scheduling.Formats.Json;

/// <summary>Writes compact JSON to memory.</summary>
internal static class JsonBytes
{
    public static byte[] Object(Action<Utf8JsonWriter> members) => Value(json =>
    {
        json.WriteStartObject();
        members(json);
        json.WriteEndObject();
    });

    public static byte[] Value(Action<Utf8JsonWriter> value)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, ResultJson.Compact))
        {
            value(json);
        }

        return buffer.WrittenSpan.ToArray();
    }
}
