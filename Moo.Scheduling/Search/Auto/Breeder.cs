using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Search.Auto;

/// <summary>
/// Pushes one objective by path relinking in a small population (Peng, Lü and Cheng, 2015): each child lies between two
/// parents, and is then improved. Every child goes to the other workers too, so they breed much the same population.
/// </summary>
internal sealed class Breeder<T>(int objective, Axis axis, IKernel<T> kernel, Worker<T> worker)
{
    private const double Generations = 30;
    private const int LargestPopulation = 14;

    /// <summary>The share of its evaluations that go into building, where the kernel can build.</summary>
    private const double BuildingShare = 0.6;

    private readonly Population<T> _population = new(kernel);
    private readonly Queue<Candidate<T>> _newcomers = [];
    private long _spentBuilding;
    private bool _canBuild = axis.CanBuild;

    public int Objective { get; } = objective;

    /// <summary>The evaluations that it has used.</summary>
    public long Spent { get; private set; }

    /// <summary>
    /// Takes note of a child. Only the latest are kept, in case this worker has nothing left to breed for.
    /// </summary>
    public void Welcome(Candidate<T> child)
    {
        _newcomers.Enqueue(child);
        if (_newcomers.Count > LargestPopulation)
        {
            _newcomers.Dequeue();
        }
    }

    /// <summary>Makes one child.</summary>
    /// <param name="goal">What makes a member fit.</param>
    /// <param name="share">The share of the worker's budget that goes to this population.</param>
    public void Breed(Goal goal, double share)
    {
        var before = worker.Evaluations;
        var (size, effort) = Plan(worker.ExpectedEvaluations * share);
        while (_newcomers.TryDequeue(out var newcomer))
        {
            _population.Add(newcomer);
            _population.Cull(size, goal, worker.Progress);
        }

        var isBuilding = _canBuild && _spentBuilding < BuildingShare * Spent;
        if ((isBuilding ? Build(goal, share, effort) : kernel.Improve(Conceive(size, goal), goal, effort)) is { } child)
        {
            Welcome(child);
            worker.Outbox.Add(new(Objective, child));
        }

        Spent += worker.Evaluations - before;
    }

    /// <summary>Has a solution built, and polishes it for a quarter as long.</summary>
    private Candidate<T>? Build(Goal goal, double share, long effort)
    {
        var (before, best) = (worker.Evaluations, worker.Front.Min(member => member.Values[Objective]));
        var built = kernel.Build(goal, best, 2 + (long)(share * (worker.ExpectedEvaluations - before)));
        var spent = worker.Evaluations - before;
        (_spentBuilding, _canBuild) = (_spentBuilding + spent, spent > 0);
        return built is not null && worker.IsRunning
            ? kernel.Improve(built.Solution, goal, 1 + (Math.Min(effort, spent) / 4))
            : built;
    }

    /// <summary>
    /// Fits the population to the budget. A huge problem or a short run leaves room for only one member.
    /// </summary>
    private (int Size, long Effort) Plan(double evaluations)
    {
        var total = evaluations * worker.TeamSize;
        var size = (int)Math.Clamp(Math.Sqrt(total / axis.LeastRun) / 2, 1, LargestPopulation);
        var effort = Math.Max(axis.LeastRun, total / (size * Generations));

        // The early estimates of the budget are rough, and a long run must not hold up the rest.
        var atMost = Math.Min(evaluations / 4, 1000 + (4.0 * worker.Evaluations));
        return (size, (long)Math.Min(effort, atMost) + 1);
    }

    private T Conceive(int size, Goal goal)
    {
        if (size == 1 || Spent == 0)
        {
            return worker.Front.Aggregate((a, b) => goal.Judge(b.Values).Beats(goal.Judge(a.Values)) ? b : a).Solution;
        }

        if (_population.Count < size)
        {
            return kernel.Create(Objective, noise: worker.Random.Fraction());
        }

        var (origin, guide) = _population.PickParents(worker.Random);
        return kernel.Relink(origin, guide, worker.Random.Between(0.3, 0.5));
    }
}
