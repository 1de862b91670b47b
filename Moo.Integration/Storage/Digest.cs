using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Storage;

/// <summary>Sixteen characters that stand for some content. They are stored, so the method must not change.</summary>
internal static class Digest
{
    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string Of<T>(T item, Action<Utf8JsonWriter, T> members) =>
        Of(JsonBytes.Object(json => members(json, item)));

    private static string Of(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content), 0, 8);
}
