using FluentValidation;

namespace Moo.Scheduling.Validation;

internal sealed class ProblemRules : AbstractValidator<Problem>
{
    private ProblemRules()
    {
        RuleFor(problem => problem.Plant).SetValidator(new PlantRules());
        RuleFor(problem => problem.Now)
            .Must(now => now is null or { Year: >= 1900 and <= 9000 })
            .WithMessage("Give a time in the years 1900 to 9000.");
        RuleFor(problem => problem.Orders).IsSet();
        RuleFor(problem => problem.Orders).HasUnique(".id", order => order.Id);
        RuleForEach(problem => problem.Orders)
            .SetValidator(OrderRules.Instance)
            .When(problem => !problem.Orders.IsDefault);
        RuleFor(problem => problem.FreezeMinutes).IsAmount();
        RuleFor(problem => problem.Objectives).Custom(CheckObjectives);
    }

    public static ProblemRules Instance { get; } = new();

    private static void CheckObjectives(ImmutableArray<IObjective> objectives, ValidationContext<Problem> context)
    {
        if (objectives.OrNone().Length > Limits.Objectives)
        {
            context.Report("objectives", $"Name at most {Limits.Objectives} objectives.");
        }

        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var (i, objective) in objectives.OrNone().Index())
        {
            var name = objective.Name;
            if (string.IsNullOrWhiteSpace(name))
            {
                context.Report($"objectives[{i}]", "An objective needs a name.");
            }
            else if (!names.Add(name))
            {
                context.Report($"objectives[{i}]", $"{Spelling.Quote(name)} is named twice. Keep one.");
            }
            else if (Misfit(objective, context.InstanceToValidate) is { } misfit)
            {
                context.Report($"objectives[{i}]", misfit);
            }
        }
    }

    private static string? Misfit(IObjective objective, Problem problem) => (objective, problem.Plant.Kind) switch
    {
        (_, PlantKind.Layout) => ObjectiveNames.Of(problem) is var flows && flows.Find(objective.Name) is null
            ? flows.Unknown(objective.Name)
            : null,
        (Flow, _) => $"{Spelling.Quote(objective.Name)} is a flow, and only a layout has those. Remove it.",
        (TwinObjective twin, var kind) when kind != PlantKind.FlowShop || problem.Orders.OrNone()
            .Where(order => !order.Cancelled).ExceptBy(twin.Twin.Orders.Select(order => order.Id), order => order.Id).Any() =>
            $"{Spelling.Quote(twin.Name)} came with a flow shop of other orders. Join the two again.",
        _ => null,
    };
}
