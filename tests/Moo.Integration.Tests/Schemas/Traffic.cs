using System.Text;
using Moo.Scheduling;
using static Moo.Integration.Tests.Service;

namespace Moo.Integration.Tests.Schemas;

/// <summary>What real services publish, in runs that between them bring out every topic and field.</summary>
public sealed class Traffic : IAsyncLifetime
{
    // Two machines share a crew of one, so a late order waits for it. One machine's id must be percent-encoded.
    private const string JobShop = """
        { "objectives": ["total-tardiness", "makespan"],
          "preference": { "kind": "rmp", "profiles": [{ "total-tardiness": 500, "makespan": 200 }] },
          "plant": { "id": "shop", "timeZone": "Europe/Berlin",
            "calendars": [{ "id": "days", "shifts": [{ "from": "06:00", "to": "14:00" }] }],
            "crews": [{ "id": "fitter" }],
            "machines": [{ "id": "saw" }, { "id": "press/1" },
              { "id": "lathe", "calendar": "days", "family": "brass", "changeovers": [{ "minutes": 20 }] }],
            "products": [
              { "id": "bar", "routing": [{ "id": "1", "options": [{ "machine": "saw", "minutes": 30 }] }] },
              { "id": "pin", "routing": [
                { "id": "1", "crew": "fitter", "options": [{ "machine": "lathe", "minutes": 60 }] }] },
              { "id": "lid", "routing": [
                { "id": "1", "crew": "fitter", "options": [{ "machine": "press/1", "minutes": 60 }] }] }] } }
        """;

    private const string Orders = """
        [{ "id": "A", "product": "pin", "due": "2027-03-22T07:10", "tags": { "customer": "Acme" } },
         { "id": "B", "product": "pin", "due": "2027-03-22T07:10" },
         { "id": "C", "product": "lid", "due": "2027-03-22T07:10", "release": "2027-03-22T07:30" },
         { "id": "D", "product": "lid", "due": "2027-03-22T07:10" },
         { "id": "E", "product": "bar" }, { "id": "F", "product": "bar" },
         { "id": "G", "product": "bar", "after": ["unknown"] }]
        """;

    // The second start implies the end of the first, which makes a note.
    private const string Events = """
        [{ "type": "operation-started", "order": "E", "step": "1", "machine": "saw", "at": "2027-03-22T06:10" },
         { "type": "operation-started", "order": "F", "step": "1", "machine": "saw", "at": "2027-03-22T06:50" }]
        """;

    internal Message[] All { get; private set; } = [];

    internal IEnumerable<Message> Outputs => All.Where(message => !AsyncApi.ChannelOf(message.Topic).IsInput);

    public async Task InitializeAsync()
    {
        var line = ProblemReader.Read(Path.Combine(AppContext.BaseDirectory, "samples", "FlowShop", "line.json"));
        var runs = await Task.WhenAll(
            RecordShutdownAsync(),
            RecordAsync(Shop, FillDiskAsync),
            RecordAsync(Shop, (mes, _) => FillPagesAsync(mes)),
            RecordAsync(Shop, (mes, _) => ClearRanksAsync(mes)),
            RecordAsync(ProblemReader.Parse(Encoding.UTF8.GetBytes(JobShop)), (mes, _) => RunLateAsync(mes)),
            RecordAsync(line, (mes, _) => mes.FirstAsync("schedules")),
            RecordAsync(ProblemReader.Parse("1 1\n0 5"u8.ToArray(), ProblemFormat.Jsp), (mes, _) =>
                mes.FirstAsync("schedules")));
        All = [.. runs.SelectMany(run => run)];
    }

    public Task DisposeAsync() => Task.CompletedTask;

    private static async Task<Message[]> RecordAsync(Problem problem, Func<Client, OwnStore, Task> run)
    {
        var store = new OwnStore();
        await using var service = await StartAsync(
            options => (options.Problem, options.TopicRoot, options.PublishB2mml) = (problem, "moo/shop", true),
            store: store);
        using var mes = await service.ConnectAsync();
        await run(mes, store);
        var retained = await RetainedAsync(service);
        return [.. mes.Log, .. retained];
    }

    // The plant's broker outlives the service, so the last status is sure to arrive.
    private static async Task<Message[]> RecordShutdownAsync()
    {
        using var broker = await OwnBroker.StartAsync();
        using var mes = await Client.ConnectAsync(broker.Address);
        await using (await StartAsync(options => options.Broker = broker.Address, store: new OwnStore()))
        {
            await mes.FirstAsync("status", "online");
        }

        await mes.FirstAsync("status", "offline");
        return mes.Log;
    }

    // What the broker has kept reaches a newcomer before the answer to its first message.
    private static async Task<Message[]> RetainedAsync(Service service)
    {
        using var newcomer = await service.ConnectAsync();
        await newcomer.SendAsync("orders", "[]");
        return [.. newcomer.Log.Where(message => message.Retained)];
    }

    private static async Task RunLateAsync(Client mes)
    {
        await mes.SendAsync("orders", Orders);
        await mes.SendAsync("orders", """[{ "product": "pin" }, { "id": "E", "product": "bar" }]""");
        await mes.SendAsync("plant", "not JSON");
        await mes.SendAsync("preference", """{ "kind": "best" }""");
        await mes.SendAsync("selection", """{ "version": 1000, "rank": 1 }""");
        await mes.SummaryAsync(await mes.SendAsync("events", Events));
    }

    private static async Task FillPagesAsync(Client mes)
    {
        var bulky = Enumerable.Range(0, 13).Select(id => Order(id, $"\"tags\": \"{new string('x', 8000)}\""));
        var waiting = Enumerable.Range(0, 320).Select(id => Order($"{id:D256}", "\"after\": [\"unknown\"]"));
        await mes.SummaryAsync(await mes.SendAsync("orders", $"[{string.Join(',', bulky.Concat(waiting))}]"));
    }

    private static async Task ClearRanksAsync(Client mes)
    {
        await mes.SendAsync("orders", Order("A"));
        await mes.FirstAsync("schedules/2");
        await mes.SendAsync("orders", """{ "id": "A", "cancelled": true }""");
        await mes.UntilAsync("schedules/2", "");
    }

    private static async Task FillDiskAsync(Client mes, OwnStore store)
    {
        store.IsFull = true;
        var sending = mes.SendAsync("orders", Order("A"));
        await mes.FirstAsync("status", "errors");
        store.IsFull = false;
        await sending;
    }
}
