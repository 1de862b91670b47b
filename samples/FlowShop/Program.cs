using Moo.Preferences;
using Moo.Scheduling;

// Eight batches pass a bakery's line in one sequence. Which is best, if being on time comes before finishing early?
string[] stations = ["mixer", "former", "oven", "packer"];
(string Id, int[] Minutes, int Due)[] batches =
[
    ("rye", [35, 20, 70, 15], 200),
    ("baguettes", [20, 45, 25, 30], 150),
    ("rolls", [15, 50, 20, 45], 420),
    ("brioche", [50, 25, 35, 20], 330),
    ("bagels", [25, 40, 30, 40], 260),
    ("focaccia", [10, 15, 45, 10], 480),
    ("pretzels", [20, 60, 15, 35], 400),
    ("sourdough", [45, 15, 80, 10], 450),
];

var start = new DateTimeOffset(2027, 3, 22, 2, 0, 0, TimeSpan.Zero);
var bakery = new Plant("bakery", [.. stations.Select(id => new Machine(id))], []) { Kind = PlantKind.FlowShop };
var orders = batches.Select(batch => new Order(batch.Id)
{
    Routing = [.. stations.Zip(batch.Minutes, (id, minutes) => new Step(id, new MachineOption(id, minutes)))],
    Due = start.AddMinutes(batch.Due),
});
var problem = new Problem(bakery, [.. orders])
{
    Now = start,
    Objectives = [Objective.TotalTardiness, Objective.Makespan],
    Preference = new LexicographicPreference("total-tardiness", "makespan"),
};

var result = await new Solver().SolveAsync(problem);
foreach (var plan in result.Solutions)
{
    Console.WriteLine($"{plan.Rank}. {plan.Values[0]} min late, done after {plan.Values[1]} min");
    Console.WriteLine($"   {string.Join(", ", plan.Sequence)}");
}
