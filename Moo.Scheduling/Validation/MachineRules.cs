using FluentValidation;

namespace Moo.Scheduling.Validation;

internal sealed class MachineRules : AbstractValidator<Machine>
{
    public MachineRules()
    {
        RuleFor(machine => machine.Id).IsId();
        RuleFor(machine => machine.CostPerHour).IsAmount();
        RuleFor(machine => machine.Calendar).Names("calendar", scope => scope.Calendars);
        RuleFor(machine => machine.ChangeoverCrew).Names("crew", scope => scope.Crews);
        RuleFor(machine => machine.Family).IsFamily();
        RuleFor(machine => machine.Changeovers).Custom(CheckChangeovers);
    }

    // A plant can have a million of these, which is too many for a validator each.
    private static void CheckChangeovers(ImmutableArray<ChangeoverRule> rules, ValidationContext<Machine> context)
    {
        var first = new Dictionary<(string, string), int>();
        foreach (var (i, rule) in rules.OrNone().Index())
        {
            var (field, message) =
                string.IsNullOrWhiteSpace(rule.From) ? (".from", "Name a family, or '*' for any.")
                : string.IsNullOrWhiteSpace(rule.To) ? (".to", "Name a family, or '*' for any.")
                : rule.Minutes < 0 || rule.Minutes > Limits.WorkMinutes
                    ? (".minutes", $"Give a number from 0 to {Limits.WorkMinutes}.")
                : !first.TryAdd((rule.From, rule.To), i) ? ("", Repeated(rule, first[(rule.From, rule.To)]))
                : ("", null);
            if (message is not null)
            {
                context.Report($"{context.PropertyPath}[{i}]{field}", message);
            }
        }
    }

    private static string Repeated(ChangeoverRule rule, int first) =>
        $"The change from {Spelling.Quote(rule.From)} to {Spelling.Quote(rule.To)} is also at [{first}] in this list. "
        + "Keep one.";
}
