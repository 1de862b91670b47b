namespace Moo.Scheduling.JobShops;

/// <summary>A timetable as a user's objective sees it.</summary>
internal sealed class TimetableView(JobShop shop, Timetable table) : ShopView(shop)
{
    public override long Completion(int order) => table.End[Shop.Last[order]];

    public override long Workload(int machine) => table.Load.Span[..Shop.Machines.Length][machine];

    public override Placement PlacementOf(int node) =>
        new(table.OptionOf(node).Machine, table.Start(node), table.End[node]);
}
