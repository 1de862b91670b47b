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
    }

    public static ProblemRules Instance { get; } = new();
}
