using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;

namespace Moo.Integration.Sheets.Orders;

/// <summary>Finds an order's own steps: in its rows, or in those of a second table that name it.</summary>
internal sealed class OwnRoutings
{
    private readonly Table _table;
    private readonly RoutingRows _routings;
    private readonly ILookup<string, Row[]>? _apart;

    public OwnRoutings(Table orders, Table? operations, Plant plant, Places places)
    {
        _table = operations ?? orders;
        _routings = new(_table, plant, places);
        if (operations is not null)
        {
            var ids = new KnownIds(orders.Rows.Select(row => row[OrderFields.Id].Cell.Text));
            _apart = operations.Rows.GroupedBy(OrderFields.Id).ToLookup(rows => Owner(rows[0][OrderFields.Id], ids));
        }
    }

    /// <summary>Its steps; none if it goes by its product.</summary>
    public ImmutableArray<Step> Of(Order order, Row[] rows, string path)
    {
        rows = _apart is null ? rows : [.. _apart[order.Id].SelectMany(group => group)];
        if (rows.Length == 0 || !_table.Has(StepFields.Machine)
            || (order.Product is not null && Array.TrueForAll(rows, row => row[StepFields.Machine].IsBlank)))
        {
            return [];
        }

        if (order.Quantity != 1)
        {
            _routings.MentionRunTime();
        }

        return _routings.Read(rows, path);
    }

    private static string Owner(Entry entry, KnownIds orders)
    {
        var id = entry.Required("Name the step's order.").Id(orders) ?? "";
        if (orders.Find(id) is null)
        {
            entry.Refuse($"There is no order {Spelling.Quote(id)}. Add it to the orders, or remove its steps.");
        }

        return id;
    }
}
