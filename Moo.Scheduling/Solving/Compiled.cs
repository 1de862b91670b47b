using Moo.Scheduling.Factories;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.JobShops;
using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Auto;
using Moo.Scheduling.Search.Workers;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Solving;

/// <summary>A valid problem, compiled for the kernel that suits it: a plain job shop's, or a real factory's.</summary>
internal sealed class Compiled
{
    private readonly SolveOptions _options;
    private readonly Admission? _admission;
    private readonly JobShopSpace? _plain;

    // A plain job shop needs it only to repair earlier plans.
    private readonly Lazy<FactorySpace> _factory;

    /// <exception cref="Preferences.InvalidInputException">Pins contradict each other or the plant.</exception>
    public Compiled(Problem problem, DateTimeOffset now, SolveOptions options)
    {
        var state = new ShopState(problem, now);
        _plain = PlainShop.Covers(state) ? new(state) : null;
        _admission = _plain is null ? new(state) : null;
        (_options, State) = (options, _admission?.State ?? state);
        _factory = new(() => new(_admission ?? new(state)));
        (Axes, Size) = _plain is null ? (_factory.Value.Axes, _factory.Value.Size) : (_plain.Axes, _plain.Size);
        Unscheduled = [.. problem.Misfits, .. _admission?.Unscheduled ?? []];
        Notes = [.. state.Assumptions, .. _admission?.Notes ?? []];
        Kept = options.Keep is { } kept ? Repaired(kept.Operations) : null;
    }

    public ShopState State { get; }

    public ImmutableArray<Axis> Axes { get; }

    /// <summary>How many operations are to be planned.</summary>
    public int Size { get; }

    public ImmutableArray<UnscheduledOrder> Unscheduled { get; }

    public ImmutableArray<string> Notes { get; }

    /// <summary>The repair of <see cref="SolveOptions.Keep"/>.</summary>
    public TradeOff? Kept { get; }

    /// <summary>Searches, and reports the front at the end of each epoch.</summary>
    public Task<Interim> SearchAsync(Budget budget, Ranking ranking, Action<Interim> onEpoch) =>
        _plain is null
            ? SearchAsync(_factory.Value, [.. Starts(), [_factory.Value.FirstPlan]], budget, ranking, onEpoch)
            : SearchAsync(_plain, [.. Starts().Select(starts => starts.Select(ToPlan))], budget, ranking, onEpoch);

    private async Task<Interim> SearchAsync<T>(
        IShopSpace<T> space, IEnumerable<T>[] starts, Budget budget, Ranking ranking, Action<Interim> onEpoch)
    {
        using var pool = new WorkerPool<T>(space, ranking.Preference, budget, _options.Threads, _options.Seed, Report);
        return ToInterim(await pool.RunAsync(Work).ConfigureAwait(false));

        void Work(Worker<T> worker) => AutoEngine<T>.Run(space, starts, State.Problem.Preference, worker);

        void Report(Standing<T> standing) => onEpoch(ToInterim(standing));

        Interim ToInterim(Standing<T> standing) => new(
            standing.Front,
            () => new(
                budget.Elapsed,
                standing.Evaluations,
                Math.Max(budget.TimeUsed, (double?)standing.Evaluations / budget.Evaluations ?? 0),
                standing.Front.Length,
                [.. FrontScale.Of(standing.Front, Axes).Ideal]),
            () => ranking.Of(
                [.. standing.Front.Select(member => ToTradeOff(space, member))],
                standing.StopReason,
                standing.Evaluations));
    }

    private TradeOff ToTradeOff<T>(IShopSpace<T> space, Candidate<T> member) =>
        new(member.Values, () => space.Decode(member.Solution))
        {
            Places = member.Solution is Agenda agenda && Size >= NearCopies.FromSize
                ? () => _factory.Value.Places(agenda)
                : null,
        };

    /// <summary>Repairs of the earlier plans. Each is made by the worker that takes it.</summary>
    private IEnumerable<IEnumerable<Agenda>> Starts()
    {
        if (!State.Problem.Previous.IsDefaultOrEmpty)
        {
            yield return Repairs(() => State.Problem.Previous);
        }

        foreach (var solution in _options.StartFrom.OrNone())
        {
            yield return Repairs(() => solution.Operations).Take(2);
        }
    }

    private IEnumerable<Agenda> Repairs(Func<ImmutableArray<Operation>> earlier)
    {
        foreach (var agenda in _factory.Value.Repairs(earlier()))
        {
            yield return agenda;
        }
    }

    private TradeOff Repaired(ImmutableArray<Operation> earlier)
    {
        var (space, agenda) = (_factory.Value, _factory.Value.Repaired(earlier));
        return new(space.Evaluate(agenda), () => space.Decode(agenda));
    }

    // Both kernels number a plain shop's nodes and options alike, and it has no changeovers.
    private Plan ToPlan(Agenda agenda)
    {
        var plan = new Plan(_plain!.Shop);
        agenda.Tasks.Where(task => task < _plain.Shop.Nodes).ToArray().CopyTo(plan.Sequence.Span);
        _plain.Shop.Operations.ToList().ForEach(node => plan.Choice[node] = agenda.Choice[node]);
        return plan;
    }
}
