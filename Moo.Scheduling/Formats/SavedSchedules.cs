using Moo.Scheduling.Formats.Json;

namespace Moo.Scheduling.Formats;

/// <summary>The parts of a saved result that can be read only with its problem at hand.</summary>
internal sealed class SavedSchedules
{
    private readonly PlantClock _clock;
    private readonly bool _plainTimes;

    /// <exception cref="Preferences.InvalidInputException">They cannot be read.</exception>
    public SavedSchedules(JsonValue root, Problem problem)
    {
        var fields = root.Fields();
        (_clock, _plainTimes) = (PlantClock.Of(problem.Plant), problem.PlainTimes);
        Now = problem.Now
            ?? fields["now"].Required("The problem does not say when it begins either.").Time(_clock) ?? default;
        Solutions = fields["solutions"].List(solution => ReadSolution(solution.Fields(), Now));
        LowerBounds = fields["lowerBounds"].List(bound => bound.Real(), allowsNull: true);
        Unscheduled = fields["unscheduled"].List(item => item.Fields().Id("order"));
        Validator.Require(root.Faults);
    }

    public DateTimeOffset Now { get; }

    public ImmutableArray<(long? Rank, ImmutableArray<Operation> Operations)> Solutions { get; }

    public ImmutableArray<double?> LowerBounds { get; }

    /// <summary>The ids of the orders that are left out.</summary>
    public ImmutableArray<string> Unscheduled { get; }

    private (long? Rank, ImmutableArray<Operation> Operations) ReadSolution(JsonFields fields, DateTimeOffset now) =>
        (fields["rank"].WholeNumber(),
            fields["operations"]
                .Required("There is no schedule to check.")
                .List(value => OperationJson.Read(value.Fields(), time => ReadTime(time, now))));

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
}
