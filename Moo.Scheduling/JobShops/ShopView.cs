namespace Moo.Scheduling.JobShops;

/// <summary>Shows the timed nodes of a shop in the user's terms.</summary>
internal abstract class ShopView(JobShop shop) : IScheduleView
{
    public DateTimeOffset Now => Shop.State.Now;

    public ImmutableArray<Order> Orders => Shop.Orders;

    public ImmutableArray<Machine> Machines => Shop.Machines;

    public ImmutableArray<Operation> Previous => Shop.State.Problem.Previous.OrNone();

    protected JobShop Shop { get; } = shop;

    public ImmutableArray<Step> Steps(int order) => Shop.Open[order].Steps;

    public Placement Placement(int order, int step)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)step, (uint)Steps(order).Length, nameof(step));
        return PlacementOf(Shop.First[order] + step);
    }

    public abstract long Completion(int order);

    public abstract long Workload(int machine);

    public virtual long ChangeoverTime(int machine) => 0;

    public abstract Placement PlacementOf(int node);

    public virtual (int Start, int End)? ChangeoverOf(int node) => null;

    /// <summary>The operations by start, with names and timestamps.</summary>
    public ImmutableArray<Operation> Describe() =>
        [.. Shop.Operations.OrderBy(node => PlacementOf(node).Start).Select(Describe)];

    private Operation Describe(int node)
    {
        var (state, order, place) = (Shop.State, Shop.Orders[Shop.OrderOf[node]], PlacementOf(node));
        return new(
            order.Id, Shop.StepOf(node).Id, Machines[place.Machine].Id, state.At(place.Start), state.At(place.End))
        {
            Changeover = ChangeoverOf(node) is var (start, end) ? new(state.At(start), state.At(end)) : null,
            Tags = order.Tags,
        };
    }
}
