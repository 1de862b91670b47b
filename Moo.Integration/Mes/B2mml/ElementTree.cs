using System.Text;
using System.Xml;
using Moo.Preferences;

namespace Moo.Integration.Mes.B2mml;

/// <summary>Parses XML in one pass, which ends as soon as the message is past a limit.</summary>
internal sealed class ElementTree(XmlReader reader, BoundedNames names, MessageLimits limits, string document)
{
    private int _requests;

    /// <exception cref="InvalidInputException">It is not well formed, has a DTD, or is past a limit.</exception>
    public static Element Parse(ReadOnlyMemory<byte> content, MessageLimits limits, string document)
    {
        var text = XmlText.Decode(content);
        var (trimmed, names) = (text.TrimStart(), new BoundedNames());
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            NameTable = names,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            LineNumberOffset = text.AsSpan(0, text.Length - trimmed.Length).Count('\n'),
        };
        try
        {
            using var reader = XmlReader.Create(new StringReader(trimmed), settings);
            return new ElementTree(reader, names, limits, document).ReadDocument();
        }
        catch (XmlException failure)
        {
            throw new InvalidInputException(Describe(failure, text));
        }
    }

    // The refusal of a DTD has no place, and its text is advice for a programmer.
    private static Fault Describe(XmlException failure, string text)
    {
        if (failure.LineNumber == 0 && text.IndexOf("<!DOCTYPE", StringComparison.Ordinal) is >= 0 and var start)
        {
            return new($"line {text.AsSpan(0, start).Count('\n') + 1}", "Moo reads no DTD. Remove the DOCTYPE.");
        }

        var reason = string.Concat(
            failure.Message.Split($" Line {failure.LineNumber},")[0].Where(each => !char.IsControl(each)).Take(300));
        return new(
            failure.LineNumber == 0 ? "" : $"line {failure.LineNumber}, column {failure.LinePosition}",
            $"This is not valid XML. {reason}");
    }

    private Element ReadDocument()
    {
        reader.MoveToContent();
        var root = ReadElement();

        // A second document after the first must not go unnoticed.
        while (reader.Read())
        {
        }

        return root;
    }

    private Element ReadElement()
    {
        names.StartTag();
        limits.RequireDepth(reader.Depth + 1);
        var element = new Element(reader.LocalName, ((IXmlLineInfo)reader).LineNumber, document)
        {
            Attribute = (reader.GetAttribute("actionCode") ?? reader.GetAttribute("OtherValue"))?.Trim(),
        };
        limits.RequireItems(ScheduleDocument.IsRequest(element) ? ++_requests : 0);
        if (!reader.IsEmptyElement)
        {
            ReadContent(element);
        }

        return element;
    }

    private void ReadContent(Element element)
    {
        StringBuilder? text = null;
        while (reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                element.Add(ReadElement());
            }
            else if (text is not null || reader.NodeType != XmlNodeType.Whitespace)
            {
                (text ??= new()).Append(reader.Value);
            }
        }

        element.Text = text?.ToString().Trim() ?? "";
    }
}
