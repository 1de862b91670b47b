using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Integration.Intake;

/// <summary>
/// How far ahead the service plans. A due date or the end of a downtime may lie beyond it, since systems write a far
/// date for "none".
/// </summary>
internal sealed class Horizon(int days)
{
    private string Limit => $"the planning horizon of {days} days";

    /// <summary>Checks a valid order.</summary>
    public IEnumerable<Fault> Check(Order order, Routings routings, DateTimeOffset now)
    {
        if (order.Cancelled)
        {
            return [];
        }

        var shortest = routings.Of(order)
            .Sum(step => step.Wait + step.Options.Min(option => option.Duration(order.Quantity)));
        return shortest > (decimal)TimeSpan.FromDays(days).TotalMinutes
            ? [new("quantity", $"The order takes longer than {Limit}. Check it, or raise HorizonDays.")]
            : Check("release", order.Release, now);
    }

    public IEnumerable<Fault> Check(PlantEvent happening, DateTimeOffset now) => Check("at", happening.At, now);

    private IEnumerable<Fault> Check(string field, DateTimeOffset? time, DateTimeOffset now) =>
        time - now > TimeSpan.FromDays(days)
            ? [new(field, $"The time is beyond {Limit}. Check the year, or raise HorizonDays.")]
            : [];
}
