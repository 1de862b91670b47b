namespace Moo.Scheduling.Tests.Shops;

/// <summary>
/// Makes up shops with all that a job shop can have: releases, choices, revisits, and steps of no duration.
/// </summary>
internal static class RandomShop
{
    public static DateTimeOffset Now { get; } = new(2027, 3, 22, 6, 0, 0, TimeSpan.Zero);

    /// <summary>The objectives of a plain job shop.</summary>
    public static ImmutableArray<Objective> Objectives { get; } =
        Objective.All.RemoveRange([Objective.ChangeoverTime, Objective.PlanChanges]);

    public static Problem Make(
        int seed, int orders, int steps, int machines, params ImmutableArray<IObjective> objectives)
    {
        var random = new Random(seed);
        var ids = Enumerable.Range(1, machines).Select(m => $"M{m}").ToArray();
        var plant = new Plant(
            "made-up", [.. ids.Select(id => new Machine(id) { CostPerHour = random.Next(20, 130) })], []);
        return new(plant, [.. Enumerable.Range(1, orders).Select(MakeOrder)]) { Now = Now, Objectives = objectives };

        Order MakeOrder(int number) => new($"O{number}")
        {
            Routing = [.. Enumerable.Range(1, random.Next(Math.Max(1, steps - 1), steps + 1)).Select(MakeStep)],
            Release = random.Next(3) == 0 ? Now.AddMinutes(random.Next(-5, 12)) : null,
            Due = random.Next(6) > 0
                ? Now.AddMinutes(random.Next(-3, 6 * (steps + (orders * steps / machines))))
                : null,
            Priority = random.Next(1, 7) / 2m,
        };

        Step MakeStep(int number)
        {
            random.Shuffle(ids);
            var options = ids.Take(random.Next(1, 3))
                .Select(id => new MachineOption(id, random.Next(12) == 0 ? 0 : random.Next(1, 12)));
            return new($"S{number}", [.. options]);
        }
    }

    /// <summary>From one to three different built-in objectives.</summary>
    public static ImmutableArray<IObjective> SomeObjectives(int seed)
    {
        var (random, all) = (new Random(seed), Objectives.ToArray());
        random.Shuffle(all);
        return [.. all.Take(random.Next(1, 4))];
    }
}
