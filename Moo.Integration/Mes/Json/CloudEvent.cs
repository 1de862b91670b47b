using System.Text;
using System.Text.Json;
using Moo.Preferences;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Mes.Json;

/// <summary>What a CloudEvents 1.0 envelope in JSON carries. Its other attributes say nothing that Moo needs.</summary>
/// <param name="Data">Its <c>data</c> or <c>data_base64</c>.</param>
/// <param name="Document">The bytes of the document, if it is carried as a string and not as JSON.</param>
internal readonly record struct CloudEvent(JsonValue Data, byte[]? Document)
{
    public static bool Recognises(JsonValue value) => value.Has("specversion");

    /// <exception cref="InvalidInputException">It is of another version, or carries nothing.</exception>
    public static CloudEvent Open(JsonValue envelope)
    {
        envelope = envelope with { Faults = [] };
        var version = envelope.At("specversion");
        if (version.Required("Give '1.0'.").Text() is { } text && text.Split('.')[0] != "1")
        {
            version.Report($"Moo reads CloudEvents 1.0, not {Spelling.Quote(text)}. Send version 1.0.");
        }

        var (data, encoded) = (envelope.At("data"), envelope.At("data_base64"));
        if (data.IsAbsent == encoded.IsAbsent)
        {
            envelope.Report("Give the CloudEvent its payload in either 'data' or 'data_base64'.");
        }

        var opened = encoded.IsAbsent ? new CloudEvent(data, FromString(data)) : new(encoded, FromBase64(encoded));
        Validator.Require(envelope.Faults);
        return opened;
    }

    /// <summary>Reads the payload, and puts the envelope's place before that of a refusal.</summary>
    public void Inside(MessageLimits limits, Action read)
    {
        var path = Data.Path;
        try
        {
            read();
        }
        catch (InvalidInputException refusal) when (!limits.IsPassed(refusal))
        {
            throw new InvalidInputException([.. refusal.Faults.Select(fault => fault with { Path = Place(fault) })]);
        }

        string Place(Fault fault) =>
            fault.Path == "" ? path
            : fault.Path.StartsWith(path, StringComparison.Ordinal) ? fault.Path
            : $"{path}, {fault.Path}";
    }

    // The mark says that this is UTF-8 now, whichever encoding an XML declaration in it names.
    private static byte[]? FromString(JsonValue data) =>
        data.Element.ValueKind == JsonValueKind.String
            ? Encoding.UTF8.GetBytes($"\uFEFF{data.Text()?.TrimStart('\uFEFF')}")
            : null;

    private static byte[]? FromBase64(JsonValue encoded)
    {
        try
        {
            return Convert.FromBase64String(encoded.Text() ?? "");
        }
        catch (FormatException)
        {
            encoded.Report("This is not Base64. Encode the payload, or put it in 'data' as it is.");
            return null;
        }
    }
}
