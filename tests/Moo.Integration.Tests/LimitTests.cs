using System.Net;
using Moo.Integration.Mqtt;
using MQTTnet.Exceptions;
using MQTTnet.Implementations;
using static Moo.Integration.Tests.Service;

namespace Moo.Integration.Tests;

public class LimitTests
{
    [Fact]
    public async Task Each_limit_is_answered_by_a_receipt_that_names_it()
    {
        await using var service = await StartAsync(options =>
            (options.MaxPayloadBytes, options.MaxJsonDepth, options.MaxMessageItems, options.HorizonDays) =
                (1000, 4, 2, 10));
        using var mes = await service.ConnectAsync();
        (string Topic, string Payload, string Limit)[] cases =
        [
            ("orders", Order("A") + new string(' ', 1000), "MaxPayloadBytes"),
            ("orders", Order("A") + new string(' ', 1_000_000), "MaxPayloadBytes"),
            ("orders", Order("A", "\"tags\": [[[[1]]]]"), "MaxJsonDepth"),
            ("preference", "[[[[[1]]]]]", "MaxJsonDepth"),
            ("orders", $"[{Order("A")}, {Order("B")}, {Order("C")}]", "MaxMessageItems"),
            ("orders", Order("A", "\"release\": \"2027-04-01T06:01\""), "HorizonDays"),
            ("orders", Order("A", "\"quantity\": 481"), "HorizonDays"),
            ("events", """{ "type": "machine-up", "machine": "fast", "at": "2027-04-02" }""", "HorizonDays"),
        ];

        foreach (var (topic, payload, limit) in cases)
        {
            var receipt = await mes.SendAsync(topic, payload);
            Assert.DoesNotContain("accepted", Statuses(receipt));
            Assert.Contains(limit, (string?)receipt["errors"]![0]!["message"]);
        }

        // Ten days hold 480 parts on the fast machine.
        var atTheLimits = Order("A", "\"quantity\": 480, \"release\": \"2027-04-01T06:00\", \"tags\": [[[1]]]");
        Assert.Equal("accepted", Statuses(await mes.SendAsync("orders", atTheLimits)));
    }

    [Fact]
    public async Task Only_open_orders_fill_the_book()
    {
        await using var service = await StartAsync(options => options.MaxOrders = 2);
        using var mes = await service.ConnectAsync();
        async Task<string> SendAsync(params string[] orders) =>
            Statuses(await mes.SendAsync("orders", $"[{string.Join(',', orders)}]"));

        Assert.Equal("accepted accepted rejected", await SendAsync(Order("A"), Order("B"), Order("C")));
        await mes.SendAsync("events", Finished("A"));

        Assert.Equal("accepted rejected", await SendAsync(Order("C"), Order("D")));
        Assert.Equal(
            "accepted accepted rejected", await SendAsync(Order("B", "\"cancelled\": true"), Order("D"), Order("B")));
    }

    // A ping, and then a message that declares 256 MB and sends four bytes. A memory stream never leaves the thread.
    [Fact]
    public async Task A_packet_that_only_declares_its_length_is_not_passed_on_and_takes_no_memory()
    {
        using var gate = GateOn("C000" + "30FFFFFF7F" + "00016162", maxPayloadBytes: int.MaxValue);
        var buffer = new byte[100];
        Assert.Equal(2, await gate.ReadAsync(buffer, 0, 100, default));

        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(0, await gate.ReadAsync(buffer, 0, 100, default));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 100_000);
    }

    [Theory]
    [InlineData("10FFFFFF7F")]
    [InlineData("30FFFFFF7F")]
    [InlineData("10FFFFFFFF01")]
    public async Task A_connection_cannot_begin_with_a_huge_packet(string bytes)
    {
        using var gate = GateOn(bytes, 1000);

        await Assert.ThrowsAsync<MqttProtocolViolationException>(() => gate.ReadAsync(new byte[1], 0, 1, default));
    }

    private static PacketGate GateOn(string hex, int maxPayloadBytes)
    {
        var nowhere = new IPEndPoint(IPAddress.Loopback, 0);
        return new(
            new MqttTcpChannel(new MemoryStream(Convert.FromHexString(hex)), nowhere, nowhere, null), maxPayloadBytes);
    }
}
