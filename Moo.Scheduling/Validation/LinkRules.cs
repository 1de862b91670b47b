using Moo.Preferences;
using Moo.Scheduling.Situation;

namespace Moo.Scheduling.Validation;

/// <summary>
/// The rules that tie a problem's parts together: orders after orders, events, pins and the last plan.
/// </summary>
internal sealed class LinkRules
{
    private readonly Problem _problem;
    private readonly Dictionary<string, Order> _orders = [];
    private readonly References _references;

    public LinkRules(Problem problem, Scope scope)
    {
        (_problem, _references) = (problem, new(scope, _orders));
        foreach (var order in problem.Orders.OrNone().Where(order => order.Id is not null))
        {
            _orders.TryAdd(order.Id, order);
        }
    }

    public IEnumerable<Fault> Broken() =>
    [
        .. After(),
        .. Each("events", _problem.Events, _references.Check),
        .. Each("pins", _problem.Pins, _references.Check),
        .. Repeats("pins", _problem.Pins.OrNone().Select(pin => (pin.Order, pin.Step))),
        .. Repeats("previous", _problem.Previous.OrNone().Select(planned => (planned.Order, planned.Step))),
        .. Each("previous", _problem.Previous, Nameless),
    ];

    /// <summary>
    /// Steps that are said to have taken one machine at the same time. The problem is otherwise valid.
    /// </summary>
    public IEnumerable<Fault> Clashes() =>
        new WorkLog(_problem, _orders, new(_problem.Plant)).Inferred
            .Where(pair => pair.Done.Started == pair.Next.Started && pair.Done.Order.Id != pair.Next.Order.Id)
            .Select(pair => new Fault(
                "events",
                $"Both {pair.Done.Name} and {pair.Next.Name} start on {Spelling.Quote(pair.Done.Machine)} at "
                + $"{Spelling.Time(pair.Done.Since)}. A machine runs one step at a time: mend a machine or a time."));

    private static IEnumerable<Fault> Each<T>(
        string list, ImmutableArray<T> items, Func<T, IEnumerable<Fault>> check) =>
        items.OrNone().SelectMany(
            (item, i) => check(item).Select(fault => fault with { Path = $"{list}[{i}].{fault.Path}" }));

    private static IEnumerable<Fault> Nameless(Operation planned) =>
        new[] { ("order", planned.Order), ("step", planned.Step), ("machine", planned.Machine) }
            .Where(field => string.IsNullOrEmpty(field.Item2))
            .Select(field => new Fault(field.Item1, "An id is required."));

    private static IEnumerable<Fault> Repeats(string list, IEnumerable<(string Order, string Step)> steps)
    {
        var first = new Dictionary<(string, string), int>();
        return steps.Index()
            .Where(entry => !first.TryAdd(entry.Item, entry.Index))
            .Select(entry => new Fault(
                $"{list}[{entry.Index}]",
                $"This is {Spelling.Step(entry.Item.Order, entry.Item.Step)}, and so is {list}[{first[entry.Item]}]. "
                + "Keep one."));
    }

    private IEnumerable<Fault> After()
    {
        var circles = new Circles(id => id is null ? null : _orders.GetValueOrDefault(id));
        foreach (var (i, order) in _problem.Orders.OrNone().Index())
        {
            foreach (var (k, other) in (order.Cancelled ? [] : order.After.OrNone()).Index())
            {
                if (_references.Unknown(other) is { } unknown)
                {
                    yield return new($"orders[{i}].after[{k}]", unknown);
                }
            }

            if (!order.After.IsDefaultOrEmpty && circles.From(order) is { } circle)
            {
                yield return new($"orders[{i}].after", circle);
            }
        }
    }
}
