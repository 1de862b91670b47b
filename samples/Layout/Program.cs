using Moo.Scheduling;

// Where should a job shop's machines stand? Parts follow the orders' routings, and people walk between some machines.
string[] machines = ["saw", "lathe", "mill", "drill", "grinder", "washer"];
var shop = new Plant(
    "machine-shop",
    [.. machines.Select(id => new Machine(id))],
    [
        Product("shaft", "saw", "lathe", "grinder", "washer"),
        Product("flange", "saw", "lathe", "drill", "washer"),
        Product("housing", "mill", "drill", "mill", "washer"),
    ]);
Order[] orders =
[
    new("SO-1", "shaft") { Quantity = 120 },
    new("SO-2", "flange") { Quantity = 60 },
    new("SO-3", "housing") { Quantity = 45 },
];

// Eight bays in two rows, ten metres apart. The saw must stay by the door.
var bays = Enumerable.Range(0, 8).Select(i => new Location($"{"AB"[i / 4]}{(i % 4) + 1}", i % 4 * 10, i / 4 * 10));
var layout = new Layout(
    [.. machines.Select(id => new Facility(id, id == "saw" ? "A1" : null))],
    [.. bays],
    [
        new("parts") { Routings = Traffic.Units },
        new("people", new("saw", "mill", 30), new("grinder", "mill", 12), new("lathe", "washer", 8)),
    ]);

var result = await new Solver().SolveAsync(new(shop with { Layout = layout }, [.. orders]));
foreach (var option in result.Solutions)
{
    Console.WriteLine($"{option.Rank}. Parts travel {option.Values[0]} m, and people {option.Values[1]} m");
    Console.WriteLine($"   {string.Join(", ", option.Facilities.Select(each => $"{each.Id} {each.Location}"))}");
}

static Product Product(string id, params string[] route) =>
    new(id, [.. route.Select((machine, i) => new Step($"{i + 1}", new MachineOption(machine, MinutesPerUnit: 2)))]);
