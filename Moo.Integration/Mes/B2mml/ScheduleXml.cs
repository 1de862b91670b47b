using System.Text;
using System.Text.Json;
using System.Xml;
using Moo.Scheduling;

namespace Moo.Integration.Mes.B2mml;

/// <summary>Writes an <c>OperationsSchedule</c>. The schemas fix the order of its elements.</summary>
internal sealed class ScheduleXml(XmlWriter xml, B2mmlVersion version)
{
    private readonly bool _isSeven = version == B2mmlVersion.V0700;

    public void Write(Result result, Solution solution, string id)
    {
        xml.WriteStartElement("OperationsSchedule", $"http://www.mesa.org/xml/B2MML{(_isSeven ? "" : "-V0600")}");
        Text("ID", id);
        var unscheduled = result.Unscheduled.Select(left => $"Order {left.Order} is not scheduled. {left.Reason}");
        foreach (var sentence in unscheduled.Concat(result.Notes).Prepend(solution.Why))
        {
            Text("Description", sentence);
        }

        var completions = solution.Orders.ToDictionary(order => order.Order, order => order.Completion);
        Time("StartTime", solution.Operations.Select(each => each.Start).Append(result.Now).Min());
        Time("EndTime", completions.Values.Append(result.Now).Max());
        foreach (var order in solution.Operations.GroupBy(operation => operation.Order))
        {
            WriteRequest(order, completions[order.Key]);
        }

        xml.WriteEndElement();
    }

    /// <summary>Text in which each character that XML forbids is spelt out, as in <c>_x0007_</c>.</summary>
    private static string Permitted(string text)
    {
        if (text.All(XmlConvert.IsXmlChar))
        {
            return text;
        }

        var permitted = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            var isInPair = char.IsSurrogatePair(text, i) || (i > 0 && char.IsSurrogatePair(text, i - 1));
            permitted.Append(isInPair || XmlConvert.IsXmlChar(text[i]) ? $"{text[i]}" : $"_x{(int)text[i]:X4}_");
        }

        return permitted.ToString();
    }

    private void WriteRequest(IGrouping<string, Operation> order, DateTimeOffset completion)
    {
        xml.WriteStartElement("OperationsRequest");
        Text("ID", order.Key);
        Time("StartTime", order.Min(operation => operation.Start));
        Time("EndTime", completion);
        foreach (var operation in order)
        {
            WriteSegment(operation);
        }

        xml.WriteEndElement();
    }

    private void WriteSegment(Operation operation)
    {
        xml.WriteStartElement("SegmentRequirement");
        Text("ID", operation.Step);
        if (_isSeven)
        {
            WriteWindow(operation);
            Text("ProcessSegmentID", operation.Step);

            // Version 7 requires both. A result names no product, so the order stands for its routing.
            Text("OperationsDefinitionID", operation.Order);
            Text("OperationsSegmentID", operation.Step);
        }
        else
        {
            Text("ProcessSegmentID", operation.Step);
            WriteWindow(operation);
        }

        WriteParameters(operation);
        WriteMachine(operation.Machine);
        xml.WriteEndElement();
    }

    private void WriteWindow(Operation operation)
    {
        Time("EarliestStartTime", operation.Start);
        Time("LatestEndTime", operation.End);
    }

    private void WriteParameters(Operation operation)
    {
        if (operation.Changeover is { } changeover)
        {
            WriteParameter("ChangeoverStart", Spelling.Time(changeover.Start), "dateTime");
            WriteParameter("ChangeoverEnd", Spelling.Time(changeover.End), "dateTime");
        }

        if (operation.Tags is { } tags)
        {
            // Written anew, since the sender's own text may hold comments.
            WriteParameter("Tags", JsonSerializer.Serialize(tags), "string");
        }
    }

    private void WriteParameter(string id, string value, string type)
    {
        xml.WriteStartElement("SegmentParameter");
        Text("ID", id);
        xml.WriteStartElement("Value");
        Text("ValueString", value);
        Text("DataType", type);
        xml.WriteEndElement();
        xml.WriteEndElement();
    }

    private void WriteMachine(string machine)
    {
        xml.WriteStartElement("EquipmentRequirement");
        if (_isSeven)
        {
            Text("ID", machine);
        }

        Text("EquipmentID", machine);
        xml.WriteEndElement();
    }

    private void Time(string name, DateTimeOffset time) => xml.WriteElementString(name, Spelling.Time(time));

    private void Text(string name, string text) => xml.WriteElementString(name, Permitted(text));
}
