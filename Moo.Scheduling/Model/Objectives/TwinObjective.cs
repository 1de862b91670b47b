namespace Moo.Scheduling;

/// <summary>
/// A built-in objective, measured with a flow shop's sequence on the times and due dates of its twin.
/// </summary>
/// <param name="basis">What it measures.</param>
/// <param name="twin">The twin, with the ids of the problem's own orders.</param>
/// <param name="number">The twin's number, where the problem itself is 1.</param>
internal sealed class TwinObjective(Objective basis, LineTimes twin, int number) : IObjective
{
    public string Name { get; } = FormattableString.Invariant($"{basis.Name}-{number}");

    public string? Unit => basis.Unit;

    public Measure Measure => basis.Measure;

    public LineTimes Twin { get; } = twin;

    /// <summary>Every objective that can be measured on a twin.</summary>
    public static IEnumerable<TwinObjective> AllOn(LineTimes twin, int number) =>
        Objective.All.Where(basis => basis.Measure.DependsOnCompletionsAlone())
            .Select(basis => new TwinObjective(basis, twin, number));

    public double Evaluate(IScheduleView schedule) => basis.Evaluate(new Replay(Twin.For(OneSequence.Of(schedule))));

    /// <summary>The orders of a table, run in its sequence. It knows only their completions.</summary>
    private sealed class Replay : IScheduleView
    {
        private readonly long[] _completions;

        public Replay(LineTimes table)
        {
            (Now, Orders, _completions) = (table.Now, table.Orders, new long[table.Orders.Length]);
            var free = new long[table.Machines];
            foreach (var (order, times) in table.Times.Chunk(table.Machines).Index())
            {
                _completions[order] = Minutes.EarliestStart(Orders[order], Now);
                foreach (var (machine, minutes) in times.Index())
                {
                    _completions[order] = free[machine] = Math.Max(_completions[order], free[machine]) + minutes;
                }
            }
        }

        public DateTimeOffset Now { get; }

        public ImmutableArray<Order> Orders { get; }

        public ImmutableArray<Machine> Machines => [];

        public ImmutableArray<Operation> Previous => [];

        public ImmutableArray<Step> Steps(int order) => [];

        public Placement Placement(int order, int step) => throw new ArgumentOutOfRangeException(nameof(step));

        public long Completion(int order) => _completions[order];

        public long Workload(int machine) => 0;

        public long ChangeoverTime(int machine) => 0;
    }
}
