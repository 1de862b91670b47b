using FluentValidation;

namespace Moo.Scheduling.Validation;

internal sealed class StepRules : AbstractValidator<Step>
{
    private StepRules()
    {
        RuleFor(step => step.Id).IsId();
        RuleFor(step => step.Crew).Names("crew", scope => scope.Crews);
        RuleFor(step => step.WaitMinutes).IsAmount();
        RuleFor(step => step.Options)
            .Must(options => !options.IsDefaultOrEmpty)
            .WithMessage("A step needs at least one machine that can run it.")
            .HasUnique(".machine", option => option.Machine);
        RuleForEach(step => step.Options).ChildRules(OptionRules).When(step => !step.Options.IsDefault);
    }

    public static StepRules Instance { get; } = new();

    private static void OptionRules(InlineValidator<MachineOption> rules)
    {
        rules.RuleFor(option => option.Machine).Custom(CheckMachine);
        rules.RuleFor(option => option.Minutes).IsAmount();
        rules.RuleFor(option => option.MinutesPerUnit).IsAmount();
    }

    private static void CheckMachine(string machine, ValidationContext<MachineOption> context)
    {
        var scope = Scope.Of(context);
        if (string.IsNullOrEmpty(machine))
        {
            context.Report(context.PropertyPath, "Name one of the plant's machines.");
        }
        else if (!scope.Machines.Contains(machine))
        {
            context.Report(context.PropertyPath, scope.Unknown("machine", machine, scope.Machines));
        }
    }
}
