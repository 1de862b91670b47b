using FluentValidation;

namespace Moo.Scheduling.Validation;

/// <summary>What a flow shop asks of a routing: one machine for each step, in the order of the line.</summary>
internal static class LineRules
{
    public static void FollowsLine<T>(this IRuleBuilder<T, ImmutableArray<Step>> rule) =>
        rule.Custom((routing, context) =>
        {
            if (Scope.Of(context).Line is { } line && FirstStray(routing.OrNone(), line) is var (step, message))
            {
                context.Report($"{context.PropertyPath}[{step}].options", $"{message} Or make the plant a 'job-shop'.");
            }
        });

    private static (int Step, string Message)? FirstStray(ImmutableArray<Step> routing, Dictionary<string, int> line)
    {
        var last = (Place: -1, Machine: "");
        for (var i = 0; i < routing.Length; i++)
        {
            if (routing[i].Options.OrNone().Length > 1)
            {
                return (i, "A step of a flow shop has one machine. Keep one option.");
            }

            if (routing[i].Options.OrNone() is [{ Machine: { } machine }] && line.TryGetValue(machine, out var place))
            {
                if (place <= last.Place)
                {
                    return (i, Backwards(last.Machine, machine));
                }

                last = (place, machine);
            }
        }

        return null;
    }

    private static string Backwards(string from, string to) =>
        $"It goes from {Spelling.Quote(from)} back to {Spelling.Quote(to)}, but the orders of a flow shop pass the "
        + "machines once, in the order in which the plant lists them. Mend the list or the routing.";
}
