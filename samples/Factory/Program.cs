using System.Text;
using Factory;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Moo.Integration;

Console.OutputEncoding = new UTF8Encoding(false);

// Each run of this demonstration begins with an empty order book.
var state = Directory.CreateTempSubdirectory("moo-factory-");
var builder = WebApplication.CreateSlimBuilder();
builder.Logging.SetMinimumLevel(LogLevel.Warning);
builder.Services.AddMooService(options =>
{
    options.PlantFile = Beside("plant.json");
    options.DataFolder = state.FullName;
    options.MqttPort = 0;
    options.Now = new DateTimeOffset(2027, 3, 22, 6, 0, 0, TimeSpan.FromHours(1));
    options.Solve = new() { TimeLimit = TimeSpan.FromSeconds(0.5), Top = 3 };
});
await using var host = builder.Build();
host.Urls.Add("http://127.0.0.1:0");
host.MapMoo();
await host.StartAsync();

// From here on, this program plays the factory's MES, and knows the service only by its messages.
var broker = await host.Services.GetRequiredService<IMooService>().Online;
using var mes = await Mes.ConnectAsync(broker, "moo/gear-shop");
Console.WriteLine($"The service is online at {broker}\n");

Report.Print(await mes.SendAsync("preference", File.ReadAllText(Beside("preference.json"))));
var receipt = await mes.SendAsync("orders", File.ReadAllText(Beside("orders.json")));
Report.Print(receipt);
Report.Print(await mes.AwaitPlanAsync(receipt));

Console.WriteLine("A rush order arrives: 20 gears, due at 08:30.\n");
receipt = await mes.SendAsync(
    "orders", """{ "id": "RUSH", "product": "gear", "quantity": 20, "due": "2027-03-22T08:30", "priority": 5 }""");
Report.Print(receipt);
Report.Print(await mes.AwaitPlanAsync(receipt));

Console.WriteLine("The cnc breaks down, and is expected back at 08:00.\n");
receipt = await mes.SendAsync(
    "events",
    """{ "type": "machine-down", "machine": "cnc", "at": "2027-03-22T06:00", "until": "2027-03-22T08:00" }""");
Report.Print(receipt);
Report.Print(await mes.AwaitPlanAsync(receipt));

if (args.Contains("--stay"))
{
    Console.WriteLine($"The planner's page is at {host.Urls.First()}/ until you press Ctrl+C.");
    await host.WaitForShutdownAsync();
}

await host.StopAsync();
state.Delete(recursive: true);

static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);
