using System.Text.Json;
using CsCheck;
using Moo.Integration.Mes;
using Moo.Preferences;
using static Moo.Integration.Tests.Mes.Shop;

namespace Moo.Integration.Tests.Mes;

public sealed class MesReaderTests
{
    private const string Order = """{ "id": "A", "product": "shaft" }""";

    [Theory]
    [InlineData("""{ "id": "A", "product": "shaft", "tags": [[[1]]] }""", 4)]
    [InlineData("""{ "specversion": "1.0", "data": { "id": "A", "product": "shaft", "tags": {} } }""", 3)]
    [InlineData("""[{ "specversion": "1.0", "data": "{ \"id\": 1, \"cancelled\": true, \"tags\": [[]] }" }]""", 3)]
    public void JSON_may_be_as_deep_as_the_limit(string message, int depth)
    {
        var (enough, shallow) = (new MesReader(new(), depth, 9), new MesReader(new(), depth - 1, 9));
        var refusal = $"more than {depth - 1} levels deep, the limit that MaxJsonDepth sets";

        Assert.NotEmpty(enough.Orders(Bytes(message), Plant, Now).Sound().Id);
        Assert.False(enough.Unwrapped(Bytes(message)).IsEmpty);
        Assert.Contains(refusal, Refusal(() => shallow.Orders(Bytes(message), Plant, Now)));
        Assert.Contains(refusal, Refusal(() => shallow.Events(Bytes(message), Plant)));
        Assert.Contains(refusal, Refusal(() => shallow.Unwrapped(Bytes(message))));
    }

    // Schedule, request, segment, material, quantity and its string make six levels.
    [Fact]
    public void XML_may_be_as_deep_as_the_limit()
    {
        var content = Bytes(Schedule(Request(Makes())));

        Assert.Equal("A", new MesReader(new(), 6, 9).Orders(content, Plant, Now).Sound().Id);
        Assert.Contains("MaxJsonDepth", Refusal(() => new MesReader(new(), 5, 9).Orders(content, Plant, Now)));
        Assert.Contains("32 levels", Refusal(() => Orders(string.Concat(Enumerable.Repeat("<a>", 100_000)))));
    }

    [Fact]
    public void Items_are_counted_over_all_envelopes_and_lists()
    {
        var two = Request(Makes()) + Request(Makes());
        var (json, xml) = (Envelope($"\"data\": [{Order}, {Order}]"), JsonSerializer.Serialize(Schedule(two)));
        string[] messages =
        [
            $"[{Order}, {Order}, {Order}, {Order}]",
            $"[{json}, {Envelope($"\"data\": {xml}")}]",
            $$"""{ "Jobs": [{{Order}}, {{Order}}, {{Order}}, {{Order}}] }""",
            Schedule(two + two),
        ];
        var options = new MesOptions { OrderList = "Jobs" };

        Assert.All(messages.Select(Bytes), content =>
        {
            Assert.Equal(4, new MesReader(options, 32, 4).Orders(content, Plant, Now).Length);
            Assert.Contains(
                "more than 3 items, the limit that MaxMessageItems sets",
                Refusal(() => new MesReader(options, 32, 3).Orders(content, Plant, Now)));
        });
    }

    [Fact]
    public void Each_message_is_judged_by_its_own_plant_and_time()
    {
        var (reader, content) = (Reader(), Bytes("""{ "id": "A", "product": "shaft", "release": "2130-01-01" }"""));
        var (later, other) = (Now.AddYears(50), Plant with { Products = [Plant.Products[1]] });

        Assert.StartsWith("release: ", reader.Orders(content, Plant, Now).Fault());
        Assert.Equal("A", reader.Orders(content, Plant, later).Sound().Id);
        Assert.StartsWith("product: ", reader.Orders(content, other, later).Fault());
    }

    [Fact]
    public void A_misspelling_is_still_guessed_after_many_others()
    {
        var (reader, content) = (Reader(), Bytes("""{ "id": "A", "product": "shafd" }"""));

        Parallel.For(0, 300, _ => Assert.EndsWith("mean 'shaft'?", reader.Orders(content, Plant, Now).Fault()));
    }

    [Fact]
    public void A_damaged_message_is_read_or_refused_and_never_crashes()
    {
        var xml = "<?xml version='1.0' encoding='latin1'?>"
            + Schedule(Request("<EndTime>2027-03-23</EndTime>" + Makes()));
        var mapped = Envelope("""
            "data": { "Jobs": [{ "No": "\ud83d\ude00", "Item": { "Code": "gear" }, "type": "UP", "at": "2027-03-22" }] }
            """);
        string[] messages = [xml, $"[{mapped}, {Envelope($"\"data\": \"{xml}\"")}]"];
        var reader = Reader(new()
        {
            OrderFields = { ["id"] = "No", ["product"] = "Item.Code" },
            OrderList = "Jobs",
            EventList = "Jobs",
            EventTypes = { ["machine-up"] = "UP" },
        });
        var random = new PCG(1, 1);

        for (var run = 0; run < 2000; run++)
        {
            var content = Bytes(messages[run % 2]);
            content[random.Next((uint)content.Length)] = run % 3 == 0 ? (byte)random.Next(256) : (byte)'0';
            Func<object>[] reads =
            [
                () => reader.Orders(content, Plant, Now),
                () => reader.Events(content, Plant),
                () => reader.Unwrapped(content),
            ];
            Assert.All(reads, read => Assert.True(Record.Exception(read) is null or InvalidInputException));
        }
    }
}
