using Moo.Preferences;

namespace Moo.Scheduling.Tests.Shops;

/// <summary>
/// Small factories written out in a test. Times are minutes from <see cref="Now"/>, a Monday at midnight.
/// </summary>
internal static class Floor
{
    public static DateTimeOffset Now { get; } = new(2027, 3, 22, 0, 0, 0, TimeSpan.Zero);

    public static DateTimeOffset At(double minute) => Now.AddMinutes(minute);

    public static int Minute(this DateTimeOffset time) => (int)(time - Now).TotalMinutes;

    /// <summary>A problem that minimises makespan.</summary>
    public static Problem Shop(Machine[] machines, params Order[] orders) =>
        new(new("shop", [.. machines], []), [.. orders]) { Now = Now, Objectives = [Objective.Makespan] };

    /// <summary>An order of its own family, whose steps are called 1, 2 and so on.</summary>
    public static Order Job(string id, params Step[] steps) =>
        new(id) { Routing = [.. steps.Select((step, i) => step with { Id = $"{i + 1}" })] };

    /// <summary>A step that takes the same time on each of some machines, such as "M,N".</summary>
    public static Step On(string machines, int minutes) =>
        new("", [.. machines.Split(',').Select(machine => new MachineOption(machine, minutes))]);

    /// <summary>A calendar with the same spans, in minutes after midnight, on every day.</summary>
    public static ShiftCalendar Daily(string id, params (int From, int To)[] spans) =>
        new(id, [.. spans.Select(span =>
            new Shift(Shift.EveryDay, TimeSpan.FromMinutes(span.From), TimeSpan.FromMinutes(span.To)))]);

    public static Problem With(this Problem problem, params ShiftCalendar[] calendars) =>
        problem with { Plant = problem.Plant with { Calendars = [.. calendars] } };

    public static Problem With(this Problem problem, params Crew[] crews) =>
        problem with { Plant = problem.Plant with { Crews = [.. crews] } };

    public static Problem With(this Problem problem, params PlantEvent[] events) =>
        problem with { Events = [.. events] };

    public static Problem With(this Problem problem, params Pin[] pins) => problem with { Pins = [.. pins] };

    /// <summary>
    /// Operations from text such as "A 1 M 0 5, B 1 M 7 9 5 7": order, step, machine, span and changeover.
    /// </summary>
    public static ImmutableArray<Operation> Plan(string text) =>
    [
        .. text.Split(", ").Select(
            entry => entry.Split(' ')).Select(w => new Operation(w[0], w[1], w[2], At(w[3]), At(w[4]))
        {
            Changeover = w.Length > 5 ? new(At(w[5]), At(w[6])) : null,
        }),
    ];

    /// <summary>The inverse of <see cref="Plan"/>.</summary>
    public static string Text(this IEnumerable<Operation> operations) => string.Join(", ", operations.Select(op =>
        $"{op.Order} {op.Step} {op.Machine} {op.Start.Minute()} {op.End.Minute()}"
        + (op.Changeover is { } changeover ? $" {changeover.Start.Minute()} {changeover.End.Minute()}" : "")));

    /// <summary>The best schedule, as text.</summary>
    public static async Task<string> BestAsync(this Problem problem) =>
        (await problem.SolveAsync(4000)).Best.Operations.Text();

    public static async Task<string> RefusalAsync(this Problem problem) =>
        string.Join('\n', (await Assert.ThrowsAsync<InvalidInputException>(() => problem.SolveAsync())).Faults);

    private static DateTimeOffset At(string minute) => At(int.Parse(minute, null));
}
