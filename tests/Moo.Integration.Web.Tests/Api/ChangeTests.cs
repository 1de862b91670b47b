using Moo.Integration.Web.Views;
using Moo.Scheduling;

namespace Moo.Integration.Web.Tests;

public sealed class ChangeTests
{
    // The solver's own count of plan changes is the truth here: it shares no code with the comparison.
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task Other_machines_and_sequences_add_up_to_the_objective_of_plan_changes(int seed)
    {
        var (solver, options) = (new Solver(), new SolveOptions { Evaluations = 3000, Threads = 1, Top = 20 });
        var problem = RandomShop(new(seed));
        var before = (await solver.SolveAsync(problem with { Objectives = [Objective.Cost] }, options)).Best;
        var result = await solver.SolveAsync(
            problem with { Previous = before.Operations, Objectives = [Objective.PlanChanges, Objective.Makespan] },
            options);

        Assert.Contains(result.Solutions, after => after.Values[0] > 0);
        Assert.All(result.Solutions, after =>
        {
            var changes = PlanChanges.Between(before, after, result.Now);
            var listed = changes.Operations.Select(change => (change.Order, change.Step)).ToHashSet();
            Assert.Equal(after.Values[0], changes.Operations.Count(change => change.Change != PlanChanges.Kind.Time));
            Assert.All(after.Operations.Except(before.Operations), op => Assert.Contains((op.Order, op.Step), listed));
            Assert.Equal(after.Orders.Except(before.Orders).Select(o => o.Order), changes.Orders.Select(o => o.Order));
        });
    }

    private static Problem RandomShop(Random random)
    {
        var machines = Enumerable.Range(1, 3).Select(m => new Machine($"M{m}") { CostPerHour = m * m }).ToArray();
        Step StepOf(int step) => new($"{step}", [.. machines.Select(m => new MachineOption(m.Id, random.Next(5, 20)))]);
        var orders = Enumerable.Range(1, 5).Select(o => new Order($"O{o}") { Routing = [StepOf(1), StepOf(2)] });
        return new(new("shop", [.. machines], []), [.. orders]) { Now = Service.Now };
    }
}
