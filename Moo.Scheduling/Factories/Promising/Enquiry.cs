using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;

namespace Moo.Scheduling.Factories.Promising;

/// <summary>
/// Fits one more order into a plan as early as it can, by branch and bound over the places of its steps.
/// </summary>
internal sealed class Enquiry
{
    /// <summary>How many tasks it times in all before it settles for the best so far.</summary>
    private const long MostWork = 12_000_000;

    private readonly Factory _factory;
    private readonly Timeline _line;
    private readonly Openings _openings;
    private readonly Agenda _plan;
    private readonly int[] _deadlines;
    private Agenda? _best;
    private int _bestEnd = OpenHours.Never;
    private long _work;
    private long _soonEnough;

    public Enquiry(Prospect prospect, FactoryAdmission without, ImmutableArray<Operation> plan)
    {
        var (old, space) = (without.Factory, new FactorySpace(without));
        _factory = prospect.Factory;
        var repaired = space.Repaired(plan);
        var tasks = repaired.Tasks.Select(task =>
            old.IsChangeover(task) ? _factory.ChangeoverOf(old.NodeOf(task)) : task);
        _plan = new([.. tasks], [.. repaired.Choice, .. new int[_factory.Shop.Nodes - old.Shop.Nodes]]);
        _deadlines = prospect.Deadlines(plan, space.View(repaired));
        _line = new(_factory);
        _openings = new(_factory, _line, _deadlines);
    }

    /// <summary>The schedule with the earliest completion; empty if there is none.</summary>
    /// <param name="soonEnough">A completion that need not be bettered.</param>
    public ImmutableArray<Operation> Earliest(long soonEnough)
    {
        _soonEnough = soonEnough - _factory.Wait[_factory.Shop.Last[^1]];
        Branch(_line.AdoptSorted(_plan), _factory.Shop.First[^1]);
        if (_best is null)
        {
            return [];
        }

        _line.Adopt(_best);
        return new TimelineView(_factory, _line).Describe();
    }

    /// <summary>Tries the places of a node in an agenda that the timeline has just timed, the earliest first.</summary>
    private void Branch(Agenda agenda, int node)
    {
        // An order of very many steps would overflow the stack.
        var path = new Stack<(Agenda Agenda, int Node, Queue<Opening> Left)>([(agenda, node, _openings.Of(node))]);
        while (path.TryPeek(out var top) && (_best is null ? _work < 4 * MostWork : IsWorthBettering()))
        {
            if (!top.Left.TryDequeue(out var opening) || LeastEnd(top.Node, opening.End) >= _bestEnd)
            {
                path.Pop();
            }
            else if (Try(top.Agenda, top.Node, opening) is { } next)
            {
                if (top.Node < _factory.Shop.Last[^1])
                {
                    path.Push((next, top.Node + 1, _openings.Of(top.Node + 1)));
                }
                else if (_line.Finish[top.Node] < _bestEnd)
                {
                    (_best, _bestEnd) = (next, _line.Finish[top.Node]);
                }
            }
        }
    }

    private bool IsWorthBettering() => _work < MostWork && _bestEnd > _soonEnough;

    private Agenda? Try(Agenda agenda, int node, Opening opening)
    {
        _work += 100 + agenda.Tasks.Length;
        if (Splice.Insert(_factory, agenda, node, opening) is not { } next)
        {
            return null;
        }

        _line.Adopt(next);
        var isHarmless = _line.IsFeasible
            && _factory.Shop.Last[..^1].Index().All(last => _line.Done(last.Item) <= _deadlines[last.Index]);
        return isHarmless ? _line.AdoptSorted(next) : null;
    }

    /// <summary>When the order's last step could end if nothing were in its way after a node.</summary>
    private int LeastEnd(int node, int end)
    {
        for (; node < _factory.Shop.Last[^1]; node++)
        {
            var ways = _factory.Ways.Span[_factory.Shop.FirstOption[node + 1].._factory.Shop.FirstOption[node + 2]]
                .ToArray();
            var arrival = Math.Min(OpenHours.Never, end + _factory.Wait[node]);
            end = ways.Min(way => way.End(arrival));
        }

        return end;
    }
}
