using static Moo.Scheduling.Tests.Shops.Floor;

namespace Moo.Scheduling.Tests.Shops;

/// <summary>
/// Seeded factories in which every rule is likely to bite: steps take minutes, and so do shifts and breaks.
/// </summary>
internal sealed class RandomFactory(int seed)
{
    private static readonly string[] Families = ["red", "green", "blue"];

    private readonly Random _random = new(seed);

    public Problem Make(int orders, int steps, int machines, params IObjective[] objectives)
    {
        string[] names = [.. Enumerable.Range(1, machines).Select(m => $"M{m}")];
        var products = Enumerable.Range(0, Math.Min(orders, 20)).Select(p => Product($"P{p}", steps, names)).ToList();
        var plant = new Plant("random", [.. names.Select(Machine)], [.. products])
        {
            Calendars = [Calendar("early"), Calendar("late")],
            Crews = [new("setters") { Calendar = Maybe("early", 0.3) }, new(
                "welders", 1 + _random.Next(machines / 2 + 1)) { Calendar = Maybe("late", 0.3) }],
        };
        var span = 10 + (6 * orders * steps / machines);
        return new(plant, [.. Enumerable.Range(0, orders).Select(o => Order(o, products[o % products.Count].Id, span))])
        {
            Now = Now,
            Objectives = [.. objectives],
            Events = [.. names.Where(_ => Chance(0.3)).Select(name => Downtime(name, span))],
        };
    }

    /// <summary>Two or three of the built-in objectives.</summary>
    public IObjective[] SomeObjectives() =>
        [.. Objective.All.Remove(Objective.PlanChanges).OrderBy(_ => _random.Next()).Take(2 + _random.Next(2))];

    /// <summary>
    /// The problem a while into one of its plans: with reports, pins, a freeze and the plan as the previous one.
    /// </summary>
    public Problem Later(Problem problem, ImmutableArray<Operation> plan)
    {
        var now = At(_random.Next(plan[^1].Start.Minute() / 2 + 1));
        var (begun, ahead) = (plan.Where(op => op.Start < now), plan.Where(op => op.Start >= now));
        return problem with
        {
            Now = now,
            Previous = plan,
            FreezeMinutes = Chance(0.5) ? _random.Next(30) : 0,
            Pins = [.. ahead.Where(_ => Chance(0.1))
                .Select(op => new Pin(op.Order, op.Step, op.Machine, CanPin(op) ? op.Start : null))],
            Events =
            [
                .. problem.Events,
                .. begun.Select(op => new OperationStarted(op.Order, op.Step, op.Machine, op.Start)),
                .. begun.Where(op => op.End <= now).Select(op => new OperationFinished(op.Order, op.Step, op.End)),
            ],
        };

        // A changeover that is under way is not reported, so it is made again, and what follows it comes later.
        bool CanPin(Operation op) => Chance(0.6) && !ahead.Any(other => other.Changeover?.Start < now);
    }

    /// <summary>
    /// The problem after a floor has reported at random, with pins and a previous plan that need not fit.
    /// </summary>
    public Problem Disordered(Problem problem, ImmutableArray<Operation> plan)
    {
        var (now, span) = (At(_random.Next(40)), 2 + plan[^1].End.Minute());
        DateTimeOffset AnyTime() => At(_random.Next(span));
        IEnumerable<Operation> Some(double share) => plan.Where(_ => Chance(share));
        return problem with
        {
            Now = now,
            IsLive = true,
            Orders = [.. problem.Orders.Select(order => order with { Cancelled = Chance(0.05) })],
            Previous = [.. Some(0.8).Select(op => Chance(0.2) ? op with { Start = AnyTime() } : op)],
            FreezeMinutes = _random.Next(60),
            Pins = [.. Some(0.1).Select(op => new Pin(op.Order, op.Step, op.Machine, Chance(0.7) ? AnyTime() : null))],
            Events =
            [
                .. Some(0.1).Select(op =>
                    new OperationStarted(op.Order, op.Step, op.Machine, now.AddMinutes(_random.Next(-30, 5)))),
                .. Some(0.05).Select(op =>
                    new OperationFinished(op.Order, op.Step, now.AddMinutes(_random.Next(-30, 5)))),
                .. Some(0.05).Select(op => new MachineDown(op.Machine, AnyTime(), Chance(0.5) ? At(span) : null)),
                .. Some(0.03).Select(op => new MachineUp(op.Machine, AnyTime())),
            ],
        };
    }

    private bool Chance(double share) => _random.NextDouble() < share;

    private string? Maybe(string name, double share) => Chance(share) ? name : null;

    private string Family() => Families[_random.Next(Families.Length)];

    // Every hour has a long span from its 30th minute, which holds any step.
    private ShiftCalendar Calendar(string id)
    {
        var (a, b) = (_random.Next(3, 12), _random.Next(14, 24));
        var hour = new[] { (_random.Next(3), a), (a + _random.Next(1, 3), b), (b + _random.Next(1, 6), 58) };
        return Daily(id, [.. Enumerable.Range(0, 24)
            .SelectMany(h => hour.Select(span => (span.Item1 + (60 * h), span.Item2 + (60 * h))))]);
    }

    private Machine Machine(string id) => new(id)
    {
        CostPerHour = 30 * _random.Next(5),
        Calendar = Maybe(Chance(0.5) ? "early" : "late", 0.6),
        Family = Maybe(Family(), 0.7),
        ChangeoverCrew = Maybe(Chance(0.8) ? "setters" : "welders", 0.7),
        Changeovers =
        [
            .. from source in Families.Append("*")
               from target in Families.Append("*")
               where Chance(0.5)
               select new ChangeoverRule(source, target, _random.Next(9)),
        ],
    };

    private Product Product(string id, int steps, string[] machines) =>
        new(
            id,
            [.. Enumerable.Range(1, Chance(0.7) ? steps : 1 + _random.Next(steps)).Select(s => Step($"{s}", machines))])
        {
            Family = Maybe(Family(), 0.9),
        };

    private Step Step(string id, string[] machines) =>
        new(id, [.. machines.OrderBy(_ => _random.Next()).Take(1 + _random.Next(2)).Select(Option)])
        {
            Crew = Maybe("welders", 0.35),
            WaitMinutes = Chance(0.25) ? _random.Next(1, 8) : 0,
            Resumable = Chance(0.7),
        };

    private MachineOption Option(string machine) => new(machine, Chance(0.05) ? 0 : _random.Next(1, 10));

    private Order Order(int number, string product, int span) => new($"O{number}", product)
    {
        Release = Chance(0.3) ? At(_random.Next(span / 2)) : null,
        Due = Chance(0.8) ? At(_random.Next(2 * span)) : null,
        Priority = 1 + _random.Next(3),
        After = number > 0 && Chance(0.2) ? [$"O{_random.Next(number)}"] : [],
    };

    private MachineDown Downtime(string machine, int span) =>
        _random.Next(span) is var start ? new(machine, At(start), At(start + _random.Next(1, 15))) : null!;
}
