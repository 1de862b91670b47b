using System.Runtime.CompilerServices;
using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;

namespace Moo.Scheduling.Factories.Drafting;

/// <summary>
/// Drafts one plan as the clock runs: a part that arrives waits at every machine that suits it, and a machine that is
/// free and open takes the one that its rule puts first. It takes O(n log n) time for n options.
/// </summary>
internal sealed class Foreman
{
    private readonly Factory _factory;
    private readonly Draft _draft;
    private readonly Rule _rule;
    private readonly MachineQueue[] _queues;
    private readonly bool[] _isAwake;
    private readonly int[] _waiting;

    // A positive event is a node whose part arrives. Any other is the complement of a machine that is free.
    private readonly PriorityQueue<int, long> _events = new();
    private bool _missedPin;

    public Foreman(Factory factory, Draft skeleton, Rule rule)
    {
        (_factory, _draft, _rule) = (factory, new(skeleton), rule);
        (_isAwake, _waiting) = (new bool[factory.Stations.Length], new int[factory.Shop.Nodes]);
        _queues = [.. _isAwake.Select(_ => new MachineQueue(factory, _draft))];
    }

    /// <summary>The nodes that found no place, though their parts arrived.</summary>
    public IEnumerable<int> Stranded =>
        _factory.Shop.Operations.Where(node => !_draft.IsPlaced(node) && _waiting[node] == 0);

    /// <summary>Drafts the plan; null if some node is stranded or misses its pin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Agenda? Build()
    {
        foreach (var node in _factory.Shop.Operations)
        {
            _waiting[node] = 1 + _factory.Before(node).Length;
        }

        foreach (var node in _factory.InOrder)
        {
            Release(node);
        }

        while (_events.TryDequeue(out var subject, out var key))
        {
            if (subject > 0)
            {
                Arrive(subject, (int)(key >> 1));
            }
            else
            {
                Choose(~subject, (int)(key >> 1));
            }
        }

        return _missedPin || Stranded.Any() ? null : _draft.ToAgenda();
    }

    private void Release(int node)
    {
        if (--_waiting[node] == 0)
        {
            _events.Enqueue(node, (long)_draft.Arrival(node) << 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Arrive(int node, int now)
    {
        if (_draft.IsPlaced(node))
        {
            _missedPin |= _factory.Commitments.IsTimed(node) && !_draft.Honour(node);
            PassOn(node);
            return;
        }

        for (var way = _factory.Shop.FirstOption[node]; way < _factory.Shop.FirstOption[node + 1]; way++)
        {
            if (!_draft.IsPlaced(node) && _rule.Turn(node, way) is < double.PositiveInfinity and var turn)
            {
                Offer(node, way, turn, now);
            }
        }
    }

    private void Offer(int node, int way, double turn, int now)
    {
        var machine = _factory.Ways[way].Machine;
        if (_factory.Ways[way].Time == 0)
        {
            Start(node, way);
            return;
        }

        _queues[machine].Add(node, way, turn);
        if (!_isAwake[machine])
        {
            Wake(machine, now);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Choose(int machine, int now)
    {
        _isAwake[machine] = false;
        while (_queues[machine].Take(_draft.WayOf(_draft.Last(machine)), _rule.Patience) is var (node, way))
        {
            if (Start(node, way))
            {
                Wake(machine, now);
                return;
            }
        }
    }

    private bool Start(int node, int way)
    {
        var spot = _draft.Find(node, way);
        if (spot.Exists)
        {
            _draft.Place(node, spot);
            PassOn(node);
        }

        return spot.Exists;
    }

    private void PassOn(int node)
    {
        foreach (var next in _factory.After(node))
        {
            Release(next);
        }
    }

    // Within a minute, parts arrive before machines choose.
    private void Wake(int machine, int now)
    {
        var free = Math.Min(OpenHours.Never, Math.Max(now, _draft.Finish(_draft.Last(machine))));
        _isAwake[machine] = true;
        _events.Enqueue(~machine, ((long)_factory.Ways[_factory.HeadWay(machine)].Hours.NextOpen(free) << 1) + 1);
    }
}
