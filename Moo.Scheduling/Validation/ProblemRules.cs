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
        foreach (var (i, name) in objectives.OrNone().Select(objective => objective.Name).Index())
        {
            if (string.IsNullOrWhiteSpace(name))
            {
                context.Report($"objectives[{i}]", "An objective needs a name.");
            }
            else if (!names.Add(name))
            {
                context.Report($"objectives[{i}]", $"{Spelling.Quote(name)} is named twice. Keep one.");
            }
        }
    }
}
