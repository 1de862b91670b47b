using System.Runtime.CompilerServices;
using Moo.Scheduling.Search;

namespace Moo.Scheduling.JobShops.Tabu;

/// <summary>A short tabu search for the makespan, which leaves every operation on its machine.</summary>
internal sealed class AssignmentTabu
{
    private readonly Graph _graph;
    private readonly TabuList _tabu;
    private readonly MoveChoice _choice;
    private readonly CriticalPath _path;
    private readonly BlockMoves _moves;

    public AssignmentTabu(JobShop shop, Rng random)
    {
        _graph = new(shop);
        (_tabu, _path) = (new(shop, _graph, random), new(shop, _graph, random));
        _choice = new(_graph, _tabu, random);
        _moves = new(shop, _graph, _choice);
    }

    /// <summary>Overwrites a plan with the shortest that it finds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Shorten(Plan plan, int steps, CancellationToken cancellation)
    {
        _graph.Load(plan);
        _graph.RetimeTails();
        _tabu.Clear();
        var (shortest, bound) = (_graph.Length, _graph.Table.Load.Span.ToArray().DefaultIfEmpty().Max());
        while (steps-- > 0 && shortest > bound && !cancellation.IsCancellationRequested && TryStep(shortest - 1))
        {
            if (_graph.Length < shortest)
            {
                shortest = _graph.Length;
                plan.CopyFrom(_graph.Table);
            }
        }
    }

    private bool TryStep(int allowed)
    {
        _choice.Begin(allowed, mayAspire: true);
        _moves.Offer(_path.Trace());
        if (_choice.Move is not { } move)
        {
            return false;
        }

        _tabu.Record(move);
        _graph.Apply(move);
        return true;
    }
}
