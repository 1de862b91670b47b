using Moo.Scheduling.Factories.Compiling;

namespace Moo.Scheduling.Factories.Timing;

/// <summary>A timeline as a schedule.</summary>
internal sealed class TimelineView(Factory factory, Timeline line) : FactoryView(factory)
{
    protected override ReadOnlySpan<int> Loads => line.Lanes.Load.Values.Span;

    protected override ReadOnlySpan<int> Changing => line.Lanes.Changing.Values.Span;

    public override long Completion(int order) => line.Done(Shop.Last[order]);

    public override Placement PlacementOf(int node)
    {
        var (way, finish) = (line.Lanes.WayOf(node), line.Finish[node]);
        return new(
            way.Machine, Shop.IsRunning(node) ? Shop.Ready[Shop.OrderOf[node]] : way.LatestStart(finish), finish);
    }

    /// <summary>Its changeover as of the last full timing.</summary>
    public override (int Start, int End)? ChangeoverOf(int node) =>
        line.Lanes.Setup[node] > 0 && Factory.ChangeoverOf(node) is var task
            ? (line.Start[task], line.Finish[task])
            : null;

    protected override int ChangesByLane() => line.Lanes.Changed[0] + Factory.Baseline.RunningChanges;
}
