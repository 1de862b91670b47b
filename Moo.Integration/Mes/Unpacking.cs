using System.Text.Json;
using Moo.Integration.Mes.B2mml;
using Moo.Integration.Mes.Json;
using Moo.Preferences;
using Moo.Scheduling;
using Moo.Scheduling.Formats;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Mes;

/// <summary>
/// Finds the items in one message's envelopes and lists. None is read yet, so a message past a limit costs little.
/// </summary>
/// <param name="limits">The message's limits.</param>
/// <param name="list">The path of the MES's list, if it has one.</param>
/// <param name="takesB2mml">Whether the items are orders, and so may be B2MML.</param>
internal sealed class Unpacking(MessageLimits limits, string? list, bool takesB2mml) : IDisposable
{
    private readonly List<JsonInput> _inputs = [];
    private readonly List<Part> _parts = [];

    /// <summary>The items, which are valid until this is disposed.</summary>
    public IReadOnlyList<Part> Of(ReadOnlyMemory<byte> content)
    {
        AddDocument(content, "");
        return _parts;
    }

    public void Dispose() => _inputs.ForEach(input => input.Dispose());

    private void AddDocument(ReadOnlyMemory<byte> content, string path)
    {
        if (!XmlText.Recognises(content))
        {
            _inputs.Add(ParseJson(content));
            AddMessage(_inputs[^1].Root with { Path = path }, isOutermost: path == "");
        }
        else if (takesB2mml)
        {
            ScheduleDocument.Requests(ElementTree.Parse(content, limits, path)).ForEach(Add);
        }
        else
        {
            throw new InvalidInputException(new Fault("", "This is XML, which is for orders. Send events as JSON."));
        }
    }

    private JsonInput ParseJson(ReadOnlyMemory<byte> content)
    {
        var text = TextDecoding.ToUtf8(content).Span;
        if (!takesB2mml || JsonInput.Recognises(text))
        {
            return BoundedJson.Parse(content, limits);
        }

        var cause = text.Trim(" \t\r\n"u8).IsEmpty ? "It is empty." : "This is not valid JSON or B2MML.";
        throw new InvalidInputException(new Fault("", $"{cause} Give an order, a list of them, or a B2MML schedule."));
    }

    private void AddMessage(JsonValue message, bool isOutermost)
    {
        if (message.Element.ValueKind == JsonValueKind.Array)
        {
            ForEach(message, item => AddSparingTheRest(item, isOutermost));
        }
        else if (message.IsObject)
        {
            AddObject(message, isOutermost);
        }
        else
        {
            throw new InvalidInputException(
                new Fault("", $"Expected an {(takesB2mml ? "order" : "event")}, or a list of them."));
        }
    }

    private void AddSparingTheRest(JsonValue item, bool isOutermost)
    {
        try
        {
            AddObject(item, isOutermost);
        }
        catch (InvalidInputException refusal) when (!limits.IsPassed(refusal))
        {
            Add(new UnreadPart(item.Path, refusal.Faults));
        }
    }

    private void AddObject(JsonValue value, bool isOutermost)
    {
        if (isOutermost && CloudEvent.Recognises(value))
        {
            AddPayload(CloudEvent.Open(value));
        }
        else if (list is not null && value.Has(list))
        {
            AddList((value with { Faults = [] }).At(list));
        }
        else
        {
            Add(new JsonPart(value.Element, value.Path, IsListed: false));
        }
    }

    private void AddPayload(CloudEvent envelope) => envelope.Inside(limits, () =>
    {
        if (envelope.Document is { } document)
        {
            AddDocument(document, envelope.Data.Path);
        }
        else
        {
            AddMessage(envelope.Data, isOutermost: false);
        }
    });

    // Converters from XML write a list of one as that item, and an empty one as null.
    private void AddList(JsonValue items)
    {
        Validator.Require(items.Faults);
        if (items.Element.ValueKind == JsonValueKind.Array)
        {
            ForEach(items, item => Add(new JsonPart(item.Element, item.Path, IsListed: true)));
        }
        else if (!items.IsAbsent)
        {
            Add(new JsonPart(items.Element, items.Path, IsListed: true));
        }
    }

    private void ForEach(JsonValue array, Action<JsonValue> add)
    {
        limits.RequireItems(array.Element.GetArrayLength());
        foreach (var (index, element) in array.Element.EnumerateArray().Index())
        {
            add(new(element, $"{array.Path}[{index}]", array.Faults));
        }
    }

    private void Add(Part part)
    {
        _parts.Add(part);
        limits.RequireItems(_parts.Count);
    }
}
