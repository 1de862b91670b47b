namespace Moo.Scheduling.Situation;

/// <summary>
/// Works out from the events, in whatever order they came, which steps are done and which are running.
/// </summary>
/// <remarks>
/// A report that is missing is inferred: a step is done once a later step of its order, or another step on its machine,
/// has started.
/// </remarks>
internal sealed class WorkLog
{
    private readonly Dictionary<(string Order, string Step), StepReport> _reports = [];

    public WorkLog(Problem problem, IReadOnlyDictionary<string, Order> orders, Routings routings)
    {
        foreach (var happening in problem.Events.OrNone().OrderBy(happening => happening.At))
        {
            if (happening is OperationStarted start && Find(start.Order, start.Step, start.Machine) is { } started)
            {
                (started.Started, started.Machine) = (start.At, start.Machine);
            }
            else if (happening is OperationFinished end && Find(end.Order, end.Step, null) is { } finished)
            {
                (finished.Finished, finished.Machine) = (end.At, finished.Machine ?? end.Machine);
            }
        }

        GuessMachines(problem);
        foreach (var steps in _reports.Values.GroupBy(report => report.Order.Id))
        {
            Latest[steps.Key] = CloseAllButLast([.. steps.OrderBy(report => report.Index)]);
        }

        foreach (var steps in _reports.Values.Where(report => report.Duration > 0).GroupBy(report => report.Machine!))
        {
            LastOn[steps.Key] = CloseAllButLast(ByTurn(steps));
        }

        StepReport? Find(string order, string step, string? machine) =>
            Report(orders.GetValueOrDefault(order), step, machine, routings);
    }

    public IEnumerable<StepReport> Reports => _reports.Values;

    /// <summary>For each order, the furthest step that has been reported.</summary>
    public Dictionary<string, StepReport> Latest { get; } = [];

    /// <summary>For each machine, the step that it ran last.</summary>
    public Dictionary<string, StepReport> LastOn { get; } = [];

    /// <summary>The steps that are taken as done, each with the step whose start says so.</summary>
    public List<(StepReport Done, StepReport Next)> Inferred { get; } = [];

    // Validation refuses an event that fits no step. In the service, the order may have changed since.
    private StepReport? Report(Order? order, string stepId, string? machine, Routings routings)
    {
        if (order is null)
        {
            return null;
        }

        var (index, step) = routings.Of(order).Index().FirstOrDefault(entry => entry.Item.Id == stepId);
        if (step is null || (machine is not null && !step.Options.OrNone().Any(option => option.Machine == machine)))
        {
            return null;
        }

        var key = (order.Id, stepId);
        return _reports.GetValueOrDefault(key) ?? (_reports[key] = new(order, index, step));
    }

    private void GuessMachines(Problem problem)
    {
        foreach (var report in _reports.Values)
        {
            report.Machine ??= report.Step.Options is [var only] ? only.Machine : null;
            report.Finished ??= report.Duration == 0 || report.Order.Cancelled ? report.Started : null;
        }

        foreach (var planned in _reports.Count > 0 ? problem.Previous.OrNone() : [])
        {
            _reports.GetValueOrDefault((planned.Order, planned.Step))?.Machine ??= planned.Machine;
        }
    }

    // An end without a start is often reported late, so it says nothing of a step that is running.
    private static StepReport[] ByTurn(IEnumerable<StepReport> steps)
    {
        var started = steps.Where(step => step.Started is not null)
            .OrderBy(step => step.Started)
            .ThenBy(step => step.Finished is null)
            .ToList();
        var last = steps.MaxBy(step => step.Finished ?? step.Started)!;
        return started is [.., { Finished: null }] || last.Started is not null ? [.. started] : [.. started, last];
    }

    private StepReport CloseAllButLast(StepReport[] steps)
    {
        foreach (var (step, next) in steps.Zip(steps.Skip(1)).Where(pair => pair.First.Finished is null))
        {
            step.Finished = next.Since;
            Inferred.Add((step, next));
        }

        return steps[^1];
    }
}
