using System.Globalization;
using System.Text;
using Moo.Integration.Mes;
using Moo.Preferences;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Tests.Mes;

/// <summary>A small plant in Berlin, and messages for it.</summary>
internal static class Shop
{
    public static Plant Plant { get; } = new(
        "shop",
        [new("saw")],
        [new("shaft", new Step("cut", new MachineOption("saw", 5))), new("gear", new Step("cut", [new("saw", 7)]))])
    {
        TimeZone = "Europe/Berlin",
    };

    public static DateTimeOffset Now { get; } = At("2027-03-22T06:00+01:00");

    public static DateTimeOffset At(string time) => DateTimeOffset.Parse(time, CultureInfo.InvariantCulture);

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static MesReader Reader(MesOptions? options = null) => new(options ?? new(), 32, 10_000);

    public static ImmutableArray<Reading<Order>> Orders(string message, MesOptions? options = null) =>
        Reader(options).Orders(Bytes(message), Plant, Now);

    public static ImmutableArray<Reading<PlantEvent>> Events(string message, MesOptions? options = null) =>
        Reader(options).Events(Bytes(message), Plant);

    public static T Sound<T>(this ImmutableArray<Reading<T>> readings)
    {
        Assert.Empty(Assert.Single(readings).Faults);
        return readings[0].Item;
    }

    public static string Fault<T>(this ImmutableArray<Reading<T>> readings) =>
        Assert.Single(Assert.Single(readings).Faults).ToString();

    public static string Refusal(Func<object> read) => Assert.Throws<InvalidInputException>(read).Message;

    public static string Schedule(string requests) => $"<ProductionSchedule>{requests}</ProductionSchedule>";

    public static string Request(string content, string id = "A") =>
        $"<ProductionRequest><ID>{id}</ID>{content}</ProductionRequest>";

    public static string Segment(string content) => $"<SegmentRequirement>{content}</SegmentRequirement>";

    public static string Material(string id, string content, string use = "Produced") =>
        $"<MaterialRequirement><MaterialDefinitionID>{id}</MaterialDefinitionID><MaterialUse>{use}</MaterialUse>"
        + $"{content}</MaterialRequirement>";

    public static string Quantity(string amount, string more = "") =>
        $"<Quantity><QuantityString>{amount}</QuantityString>{more}</Quantity>";

    public static string Makes(string product = "shaft", string amount = "4") =>
        Segment(Material(product, Quantity(amount)));

    public static string Envelope(string payload) =>
        $$"""{ "specversion": "1.0", "id": "e1", "source": "/mes", "type": "x", "plantcode": 7, {{payload}} }""";
}
