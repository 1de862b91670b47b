using System.Text.Json;
using Moo.Preferences;
using Moo.Scheduling.Formats;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Mes.Json;

/// <summary>Parses JSON, and tells a message that is too deep from one that is malformed.</summary>
internal static class BoundedJson
{
    public static JsonInput Parse(ReadOnlyMemory<byte> content, MessageLimits limits)
    {
        try
        {
            return new(content, limits.Depth);
        }
        catch (InvalidInputException) when (IsDeeper(TextDecoding.ToUtf8(content).Span, limits.Depth))
        {
            throw new InvalidInputException(limits.TooDeep);
        }
    }

    private static bool IsDeeper(ReadOnlySpan<byte> utf8, int depth)
    {
        var reader = new Utf8JsonReader(
            utf8,
            new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = depth + 1 });
        try
        {
            while (reader.Read())
            {
                if (reader.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject
                    && reader.CurrentDepth == depth)
                {
                    return true;
                }
            }

            return false;
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
