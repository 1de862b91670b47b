using Moo.Scheduling.Formats.Ids;
using Moo.Scheduling.Formats.Json;

namespace Moo.Scheduling.Formats;

/// <summary>The parts of a saved result that can be read only with its problem at hand.</summary>
internal sealed class SavedSolutions
{
    private readonly PlantClock _clock;
    private readonly bool _plainTimes;
    private readonly Respelling _ids;

    /// <exception cref="Preferences.InvalidInputException">They cannot be read.</exception>
    public SavedSolutions(JsonValue root, Problem problem)
    {
        var fields = root.Fields();
        (_clock, _plainTimes) = (PlantClock.Of(problem.Plant), problem.PlainTimes);
        _ids = new(problem.Plant, problem.Orders);
        Now = problem.Now ?? (problem.Plant.Kind.HasSchedule()
            ? fields["now"].Required("The problem does not say when it begins either.").Time(_clock) ?? default
            : DateTimeOffset.UtcNow);
        Solutions = fields["solutions"].List(each => problem.Plant.Kind switch
        {
            PlantKind.None => ReadVariables(each.Fields()),
            PlantKind.Layout => ReadLayout(each.Fields()),
            _ => ReadSchedule(each.Fields(), Now),
        });
        LowerBounds = fields["lowerBounds"].List(bound => bound.Real(), allowsNull: true);
        Unscheduled = fields["unscheduled"].List(item => _ids.OrderId(item.Fields().Id("order")));
        Validator.Require(root.Faults);
    }

    public DateTimeOffset Now { get; }

    public ImmutableArray<Entry> Solutions { get; }

    public ImmutableArray<double?> LowerBounds { get; }

    /// <summary>The ids of the orders that are left out.</summary>
    public ImmutableArray<string> Unscheduled { get; }

    private static Entry ReadVariables(JsonFields fields) => new(fields["rank"].WholeNumber())
    {
        Variables = fields["variables"].Required("There are no variables to check.").List(value => value.Real() ?? 0),
    };

    private static Entry ReadLayout(JsonFields fields) => new(fields["rank"].WholeNumber())
    {
        Assignment = fields["assignment"]
            .Required("There is no layout to check.")
            .List(value => int.CreateSaturating(value.WholeNumber() ?? 0)),
        Facilities = fields["facilities"].List(LayoutJson.ReadFacility),
    };

    private Entry ReadSchedule(JsonFields fields, DateTimeOffset now) => new(fields["rank"].WholeNumber())
    {
        Operations = fields["operations"]
            .Required("There is no schedule to check.")
            .List(value => _ids.Of(OperationJson.Read(value.Fields(), time => ReadTime(time, now)))),
        Sequence = fields["sequence"].List(order => _ids.OrderId(order.Text() ?? "")),
    };

    private DateTimeOffset ReadTime(JsonValue value, DateTimeOffset now) =>
        _plainTimes ? PlainTime(value, now) : value.Time(_clock) ?? now;

    private static DateTimeOffset PlainTime(JsonValue value, DateTimeOffset now)
    {
        var minutes = value.WholeNumber() ?? 0;
        if (minutes < (DateTimeOffset.MinValue - now).TotalMinutes
            || minutes > (DateTimeOffset.MaxValue - now).TotalMinutes)
        {
            value.Report("The time is out of all range.");
            return now;
        }

        return now + TimeSpan.FromMinutes(minutes);
    }

    public sealed record Entry(long? Rank) : Details;
}
