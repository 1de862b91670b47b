using System.Text.Json;
using Moo.Integration.Mes;
using Moo.Integration.Mes.Json;
using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;
using static Moo.Integration.Sheets.Orders.OrderFields;

namespace Moo.Integration.Sheets.Orders;

/// <summary>Reads a table's orders: one from each row, or from the rows of its operations.</summary>
/// <param name="table">The table, which <see cref="OrderTable.Settle"/> has seen.</param>
/// <param name="problem">The plant, and the orders that these will follow.</param>
/// <param name="places">Takes the orders' cells.</param>
/// <param name="mes">The sender's priorities and states.</param>
internal sealed class OrderRows(Table table, Problem problem, Places places, MesOptions? mes = null)
{
    private static readonly HashSet<string> Withdrawn = Words.Set(
        "cancelled canceled closed completed storniert abgeschlossen annulé annulée cancelado annullato geannuleerd");

    private readonly PlantClock _clock = PlantClock.Of(problem.Plant);
    private readonly KnownIds _products = new(problem.Plant.Products.OrNone().Select(product => product.Id));
    private readonly HashSet<string> _withdrawing = FieldMap.Split(mes?.CancelledValues);

    private readonly KnownIds _orders = new(table.Has(After)
        ? table.Rows.Select(row => row[Id].Cell.Text).Concat(problem.Orders.Select(order => order.Id))
        : []);

    /// <summary>The orders' steps, if they have a table of their own.</summary>
    public Table? Operations { get; init; }

    /// <summary>Each order with its JSON path and its first row, and whether its cells could all be read.</summary>
    public IEnumerable<(Order Order, string Path, Row Row, bool IsSound)> Read()
    {
        table.Conventions.Dates.Year = problem.Now?.Year;
        var routings = new OwnRoutings(table, Operations, problem.Plant, places);
        var groups = table.Has(StepFields.Machine) || table.Has(StepFields.Step)
            ? table.Rows.GroupedBy(Id)
            : [.. table.Rows.Chunk(1)];
        foreach (var (i, rows) in groups.Index())
        {
            var (path, before) = ($"orders[{problem.Orders.Length + i}]", table.Transcript.Refusals);
            Array.ForEach(rows, row => row.RequireAligned());
            places.Add(path, rows[0], Id);
            var id = rows.IdOf(Id, "Give the order an id.");
            var order = rows.Agreed(Cancelled, IsCancelled) == true || Array.TrueForAll(rows, IsWithdrawn)
                ? new(id, _products.Find(ProductIn(rows).Cell.Text)) { Cancelled = true }
                : Read(id, rows, path, routings);
            order = order with { Revision = rows.Agreed(Revision, row => row[Revision].WholeNumber()) };
            yield return (order, path, rows[0], table.Transcript.Refusals == before);
        }
    }

    private static Entry ProductIn(Row[] rows) => rows.Filling(OrderFields.Product)[OrderFields.Product];

    private Order Read(string id, Row[] rows, string path, OwnRoutings routings)
    {
        var order = new Order(id, rows.Agreed(OrderFields.Product, row => row[OrderFields.Product].Id(_products)))
        {
            Quantity = rows.Agreed(Quantity, row => row[Quantity].Number()) ?? OneUnit(rows[0]),
            Release = Instant(rows, Release, ReleaseTime),
            Due = Instant(rows, Due, DueTime),
            Priority = rows.Agreed(Priority, Weight) ?? 1,
            After = [.. rows.SelectMany(row => row[After].Ids(_orders)).Distinct()],
            Tags = rows.Filling(Tags)[Tags].Text() is { } tags ? Json(tags) : null,
        };
        order = order with { Routing = routings.Of(order, rows, path) };

        // An export names the part that a job makes, though the plant has no routing for it.
        if (order is { Routing.IsEmpty: false, Product: { } product } && _products.Find(product) is null)
        {
            table.Transcript.Warn(
                $"{ProductIn(rows).Place}: The plant has no product {Spelling.Quote(product)}. "
                + "An order with steps of its own is planned without it.",
                "own product");
            return order with { Product = null };
        }

        return order;
    }

    private decimal OneUnit(Row row)
    {
        if (table.Has(Quantity) && row[Quantity].IsBlank)
        {
            table.Transcript.Warn($"{row[Quantity].Place}: An empty quantity counts as 1.", "empty quantity");
        }

        return 1;
    }

    private DateTimeOffset? Instant(Row[] rows, Field date, Field time)
    {
        var (day, hasTime) = table.Has(date) ? (date, table.Has(time)) : (time, false);
        return rows.Agreed(day, row => row[day].Instant(_clock, date == Due, hasTime ? row[time].TimeOfDay() : null));
    }

    private decimal? Weight(Row row) => row[Priority].Number() is { } priority
        ? new PriorityScale(mes?.LeastUrgentPriority).Weigh(priority, message => row[Priority].Refuse(message))
        : null;

    private bool? IsCancelled(Row row) => _withdrawing.Count > 0
        ? _withdrawing.Contains(row[Cancelled].Cell.Text)
        : Withdrawn.Contains(Words.Key(row[Cancelled].Cell.Text)) ? true : row[Cancelled].Flag();

    private bool IsWithdrawn(Row row)
    {
        var status = row[Status];
        var isWithdrawn = !status.IsBlank && (_withdrawing.Count > 0
            ? _withdrawing.Contains(status.Cell.Text)
            : Withdrawn.Contains(Words.Key(status.Cell.Text)));
        if (isWithdrawn)
        {
            table.Transcript.Warn(
                $"{status.Place}: An order is not planned if all its rows have {status.Shown}.", status.Shown);
        }

        return isWithdrawn;
    }

    private static JsonElement Json(string text)
    {
        try
        {
            return text is ['{' or '[' or '"', ..] ? JsonElement.Parse(text) : AsString();
        }
        catch (JsonException)
        {
            return AsString();
        }

        JsonElement AsString() => JsonElement.Parse(JsonBytes.Value(json => json.WriteStringValue(text)));
    }
}
