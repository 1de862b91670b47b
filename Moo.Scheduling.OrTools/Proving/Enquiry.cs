using Moo.Scheduling.OrTools.Models;
using Moo.Scheduling.OrTools.Native;
using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.OrTools.Proving;

/// <summary>
/// Asks CP-SAT about one open box after another. Each answer is a new trade-off, which splits boxes, or a bound, which
/// empties them.
/// </summary>
/// <remarks>It follows the scheme of Tamby and Vanderpooten (2021), with a share of the time for each box.</remarks>
internal sealed class Enquiry(IFormulation formulation, Knowledge knowledge, int threads, Budget budget)
{
    private static readonly TimeSpan ShortestTurn = TimeSpan.FromSeconds(0.25);

    private IModel? _model;
    private int _detail;

    /// <summary>Tells why it ended.</summary>
    public Task<StopReason> RunAsync(CancellationToken ending) => Task.Factory.StartNew(
        () => Run(ending), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private StopReason Run(CancellationToken ending)
    {
        var region = knowledge.Region;
        knowledge.TakeStart(ending);
        while (!ending.IsCancellationRequested && region.Next() is { } box)
        {
            using var turn = CancellationTokenSource.CreateLinkedTokenSource(ending);
            turn.CancelAfter(Turn(box));
            Ask(box, turn.Token);
        }

        return knowledge.IsComplete ? StopReason.Proven
            : budget.Interruption == StopReason.Cancelled ? StopReason.Cancelled
            : ending.IsCancellationRequested ? StopReason.TimeLimit
            : StopReason.Stalled;
    }

    /// <summary>
    /// A hard box must leave time for the others, which may be easy. The last one has all, as CP-SAT forgets what it
    /// has learnt when it is stopped.
    /// </summary>
    private TimeSpan Turn(Box box)
    {
        var sharing = Math.Min(knowledge.Region.Open, 2 * box.Limits.Length);
        var seconds = Math.Clamp(budget.Left!.Value.TotalSeconds / sharing, ShortestTurn.TotalSeconds, 1e6);
        return sharing == 1 ? Timeout.InfiniteTimeSpan : TimeSpan.FromSeconds(seconds);
    }

    private void Ask(Box box, CancellationToken ending)
    {
        var aim = knowledge.Region.Aim(box);
        var reply = Minimise(box.Limits, i => i == aim, ending);
        box.Turns++;
        if (Environment.GetEnvironmentVariable("SATLOG") is not null) { Console.Error.WriteLine($"{budget.Elapsed.TotalSeconds:0.00} {string.Join(' ', box.Limits.Select(l => l == Box.Unlimited ? "-" : $"{l}"))} aim {aim} bound {reply.Bound} {(reply.HasSolution ? string.Join(' ', _model!.Objectives.Select(o => reply[o])) : "")}"); }
        knowledge.RuleOut(box.Below(aim, reply.Bound));
        if (!reply.HasSolution)
        {
            return;
        }

        if (!Take(Polished(reply, aim, box, ending)))
        {
            box.IsStuck = _detail == formulation.MostDetail;
            _model = box.IsStuck ? _model : formulation.Build(++_detail);
        }
    }

    /// <summary>Lowers the other objectives too, or each of their steps would cost a question of its own.</summary>
    private Reply Polished(Reply reply, int aim, Box box, CancellationToken ending) =>
        box.Limits.Length > 1 && reply.IsOptimal
        && Minimise(ValuesOf(reply), i => i != aim, ending) is { HasSolution: true } better
            ? better
            : reply;

    /// <summary>Tells whether a real solution is as good as the model's.</summary>
    private bool Take(Reply reply)
    {
        var promised = ValuesOf(reply);
        return _model!.Realise(reply).Any(solution => Box.Holds(promised, knowledge.Add(solution)));
    }

    private long[] ValuesOf(Reply reply) => [.. _model!.Objectives.Select(objective => reply[objective])];

    private Reply Minimise(long[] limits, Func<int, bool> counts, CancellationToken ending)
    {
        _model ??= formulation.Build(_detail);
        foreach (var (i, objective) in _model.Objectives.Index())
        {
            objective.Proto.Domain[^1] = Math.Min(limits[i], formulation.Scales[i].Greatest);
        }

        _model.Sat.Minimize(Google.OrTools.Sat.LinearExpr.Sum(_model.Objectives.Where((_, i) => counts(i))));
        return Sat.Solve(_model.Sat, threads, ending);
    }
}
