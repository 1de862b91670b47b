using Moo.Scheduling.Factories.Compiling;
using Moo.Scheduling.Factories.Timing;
using Moo.Scheduling.Factories.Windows;
using Moo.Scheduling.JobShops;

namespace Moo.Scheduling.Factories.Annealing;

/// <summary>Keeps a window from pushing the work after it past a pin, or into a downtime without end.</summary>
/// <remarks>It does not watch the crews, so the full timing has the last word.</remarks>
internal sealed class Fence(Factory factory, Window window)
{
    private readonly Slack _slack = new(factory, window.Line);
    private readonly int[] _anyTime = [.. factory.Shop.Orders.Select(_ => int.MaxValue)];

    /// <summary>Tightens the limits of a window that has just been opened.</summary>
    public void Raise()
    {
        var limit = window.Ripple.Limit;
        _slack.Measure(window.To, _anyTime);
        foreach (var node in window.Nodes)
        {
            foreach (var next in factory.After(node))
            {
                limit[node] = window.Slots.IsInside(next)
                    ? limit[node]
                    : Math.Min(limit[node], _slack[next] - factory.Wait[node]);
            }
        }

        foreach (var rim in window.Rims.Span)
        {
            limit[rim] = rim == JobShop.None ? 0 : _slack[rim];
        }
    }
}
