using System.Text;
using System.Text.Json;
using static Moo.Integration.Tests.Mes.Shop;

namespace Moo.Integration.Tests.Mes;

public sealed class CloudEventTests
{
    private const string Json = """{ "id": "Größe", "product": "shaft", "quantity": 4 }""";
    private const string Pick = """{ "version": 3, "rank": 2 }""";

    private static readonly string Xml =
        $"<?xml version='1.0' encoding='windows-1250'?>{Schedule(Request(Makes(), "Größe"))}";

    public static TheoryData<string> Payloads =>
    [
        $"\"data\": {Json}",
        $"\"data\": [{Json}], \"data_base64\": null",
        Quoted(Json),
        Quoted(Xml),
        Encoded(Bytes(Json)),
        Encoded(Encoding.Latin1.GetBytes(Xml)),
    ];

    [Theory]
    [MemberData(nameof(Payloads))]
    public void An_order_is_the_same_however_it_is_carried(string payload)
    {
        foreach (var message in new[] { Envelope(payload), $"[{Envelope(payload)}]" })
        {
            var order = Orders(message).Sound();

            Assert.Equal(("Größe", "shaft", 4m), (order.Id, order.Product, order.Quantity));
        }
    }

    [Fact]
    public void In_a_batch_each_fault_has_its_place_and_spares_the_rest()
    {
        string[] payloads =
        [
            $"\"data\": [{Json}, {{ \"id\": \"B\", \"product\": \"bolt\" }}]",
            "\"subject\": \"nothing\"",
            "\"data_base64\": \"?\"",
            Quoted("<a>"),
            Quoted("<a/>"),
            Quoted(Schedule("\n" + Request(Makes(amount: "x")))),
            "\"data\": 5",
            Quoted(Xml),
        ];

        var readings = Orders($"[{string.Join(',', payloads.Select(Envelope))}]");

        Assert.Equal(
            [
                "", "[0].data[1].product", "[1]", "[2].data_base64", "[3].data, line 1, column 1",
                "[4].data, line 1, a", "[5].data, line 2, QuantityString", "[6].data", "",
            ],
            readings.Select(reading => reading.Faults.SingleOrDefault()?.Path ?? ""));
    }

    [Theory]
    [InlineData("""{ "specversion": "0.3", "data": {} }""", "specversion: Moo reads CloudEvents 1.0")]
    [InlineData("""{ "specversion": "1.0" }""", "either 'data' or 'data_base64'")]
    [InlineData("""{ "specversion": "1.0", "data": {}, "data_base64": "e30=" }""", "either 'data' or 'data_base64'")]
    [InlineData("""{ "specversion": "1.0", "data": "{" }""", "data, line 1, column 2: This is not valid JSON")]
    public void A_bad_envelope_on_its_own_is_refused(string message, string fault)
    {
        Assert.Contains(fault, Refusal(() => Orders(message)));
        Assert.Contains(fault, Refusal(() => Reader().Unwrapped(Bytes(message))));
    }

    [Fact]
    public void The_type_of_an_event_is_that_of_the_payload()
    {
        var message = Envelope("""
            "data": { "type": "machine-up", "machine": "saw", "at": "2027-03-22T06:00" }
            """);

        Assert.Equal(new Scheduling.MachineUp("saw", Now), Events(message).Sound());
    }

    [Fact]
    public void Other_inputs_are_unwrapped()
    {
        var plain = Envelope($"\"data\": {Pick}");
        string[] messages = [Pick, plain, $"[{plain}]", Envelope(Quoted(Pick)), Envelope(Encoded(Bytes(Pick)))];

        Assert.All(messages, message =>
            Assert.Equal(Pick, Encoding.UTF8.GetString(Reader().Unwrapped(Bytes(message)).Span).TrimStart('\uFEFF')));
        Assert.Contains("no batch", Refusal(() => Reader().Unwrapped(Bytes($"[{plain}, {plain}]"))));
    }

    private static string Quoted(string text) => $"\"data\": {JsonSerializer.Serialize(text)}";

    private static string Encoded(byte[] bytes) => $"\"data_base64\": \"{Convert.ToBase64String(bytes)}\"";
}
