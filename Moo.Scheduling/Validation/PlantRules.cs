using FluentValidation;

namespace Moo.Scheduling.Validation;

internal sealed class PlantRules : AbstractValidator<Plant>
{
    public PlantRules()
    {
        RuleFor(plant => plant.Id).IsId();
        RuleFor(plant => plant.Kind)
            .Must((plant, kind) => kind.HasSchedule() || plant.Layout is not null)
            .WithMessage("Make it a job shop or a flow shop, or give it a layout.");

        // In JSON, a layout's parts are fields of the plant itself.
        RuleFor(plant => plant.Layout!).SetValidator(_ => LayoutRules.Instance).OverridePropertyName("");
        RuleFor(plant => plant.TimeZone).Custom(CheckTimeZone);
        RuleFor(plant => plant.Machines)
            .Must((plant, machines) => !machines.IsDefault && machines.Length <= Limits.Machines
                && (machines.Length > 0 || plant.Kind == PlantKind.Layout))
            .WithMessage($"A plant needs from 1 to {Limits.Machines} machines.")
            .HasUnique(".id", machine => machine.Id);
        RuleForEach(plant => plant.Machines).SetValidator(new MachineRules()).When(plant => !plant.Machines.IsDefault);
        RuleFor(plant => plant.Calendars)
            .Must(calendars => calendars.OrNone().Length <= Limits.Calendars)
            .WithMessage($"Give at most {Limits.Calendars} calendars.")
            .HasUnique(".id", calendar => calendar.Id);
        RuleForEach(plant => plant.Calendars)
            .SetValidator(new CalendarRules())
            .When(plant => !plant.Calendars.IsDefault);
        RuleFor(plant => plant.Crews)
            .Must(crews => crews.OrNone().Length <= Limits.Calendars)
            .WithMessage($"Give at most {Limits.Calendars} crews.")
            .HasUnique(".id", crew => crew.Id);
        RuleForEach(plant => plant.Crews).ChildRules(CrewRules).When(plant => !plant.Crews.IsDefault);
        RuleFor(plant => plant.Products).IsSet();
        RuleFor(plant => plant.Products).HasUnique(".id", product => product.Id);
        RuleForEach(plant => plant.Products).ChildRules(ProductRules).When(plant => !plant.Products.IsDefault);
    }

    private static void CrewRules(InlineValidator<Crew> rules)
    {
        rules.RuleFor(crew => crew.Id).IsId();
        rules.RuleFor(crew => crew.Size).Must(size => size >= 1).WithMessage("A crew needs at least 1 member.");
        rules.RuleFor(crew => crew.Calendar).Names("calendar", scope => scope.Calendars);
    }

    private static void ProductRules(InlineValidator<Product> rules)
    {
        rules.RuleFor(product => product.Id).IsId();
        rules.RuleFor(product => product.Family).IsFamily();
        rules.RuleFor(product => product.Routing)
            .Must(routing => !routing.IsDefaultOrEmpty).WithMessage("A routing needs at least one step.")
            .HasUnique(".id", step => step.Id);
        rules.RuleFor(product => product.Routing).FollowsLine();
        rules.RuleForEach(product => product.Routing)
            .SetValidator(StepRules.Instance)
            .When(product => !product.Routing.IsDefault);
    }

    private static void CheckTimeZone(string zone, ValidationContext<Plant> context)
    {
        if (zone is null || PlantClock.Find(zone) is null)
        {
            context.Report(
                context.PropertyPath,
                $"{Spelling.Quote(zone)} is no IANA time zone, such as Europe/Berlin. "
                + Spelling.Suggest(zone, PlantClock.TimeZones));
        }
    }
}
