using FluentValidation;

namespace Moo.Scheduling.Validation;

internal sealed class CalendarRules : AbstractValidator<ShiftCalendar>
{
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);

    public CalendarRules()
    {
        RuleFor(calendar => calendar.Id).IsId();
        RuleFor(calendar => calendar.Shifts)
            .Must(shifts => shifts.OrNone().Length <= Limits.Shifts)
            .WithMessage($"Give at most {Limits.Shifts} shifts.")
            .Custom(CheckOpens);
        RuleForEach(calendar => calendar.Shifts).ChildRules(ShiftRules).When(calendar => !calendar.Shifts.IsDefault);
    }

    private static void ShiftRules(InlineValidator<Shift> rules)
    {
        rules.RuleFor(shift => shift.Days)
            .Must(days => !days.IsDefault && days.All(Enum.IsDefined))
            .WithMessage("List days of the week.");
        rules.RuleFor(shift => shift.From)
            .Must(time => IsTimeOfDay(time) && time < Day)
            .WithMessage("Give a time from 00:00 to 23:59, in whole minutes.");
        rules.RuleFor(shift => shift.To)
            .Must(IsTimeOfDay)
            .WithMessage("Give a time from 00:00 to 24:00, in whole minutes.");
    }

    private static bool IsTimeOfDay(TimeSpan time) =>
        time >= TimeSpan.Zero && time <= Day && time.Ticks % TimeSpan.TicksPerMinute == 0;

    private static void CheckOpens(ImmutableArray<Shift> shifts, ValidationContext<ShiftCalendar> context)
    {
        if (shifts.OrNone().All(shift => shift.Days.IsDefaultOrEmpty))
        {
            var id = context.InstanceToValidate.Id;
            var users = Scope.Of(context).UsersOf(id).ToList();
            var effect = users.Count == 0 ? "" : $", so {Spelling.List(users)} could never work";
            context.Report(
                context.PropertyPath,
                $"The calendar {Spelling.Quote(id)} never opens{effect}. Give it a shift on at least one day.");
        }
    }
}
