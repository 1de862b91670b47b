using System.Globalization;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Integration.Mes.B2mml;

/// <summary>Reads the values of one request. A fault is noted, and null takes the value's place.</summary>
internal sealed class RequestValues
{
    public List<Fault> Faults { get; } = [];

    public void Report(Element element, string message) => Faults.Add(new(element.Place, message));

    /// <summary>The child of one of these names, if there is one. More must agree with it.</summary>
    public Element? One(Element parent, params string[] names)
    {
        var first = parent.Filled(names).FirstOrDefault();
        if (parent.Filled(names).FirstOrDefault(other => other.Code != first?.Code) is { } second)
        {
            Report(second, $"The {parent.Name} has another {first?.Name} already. Keep one.");
        }

        if (first is { Children.Count: > 0 })
        {
            Report(first, "Expected text, but found elements. Give the value itself.");
            return null;
        }

        return first;
    }

    /// <summary>A number as XML writes it, whatever the sender's language: 1.000 is one.</summary>
    public decimal? Number(Element element)
    {
        if (decimal.TryParse(element.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        Report(
            element,
            "Expected a number such as 1200.5, with no unit or separator of thousands, "
            + $"but found {Spelling.Quote(element.Text)}.");
        return null;
    }

    public DateTimeOffset? Time(Element element, PlantClock clock, bool dateMeansEnd)
    {
        var time = Timestamps.TryParse(element.Text, clock, dateMeansEnd);
        if (time is null)
        {
            Report(element, Timestamps.Unreadable(element.Text));
        }

        return time;
    }
}
