using Moo.Integration.Sheets.Tables;

namespace Moo.Integration.Sheets.Orders;

/// <summary>The columns of orders, with the names that exports give them.</summary>
internal static class OrderFields
{
    public const string ProductNames =
        "Product Produkt Produit Producto Prodotto Produto Produktu Ürün Výrobek Продукт 产品 "
        + "| Part Item Article Artikel Artículo Articolo Artigo Artykuł SKU PN Teil Teile Sachnummer Изделие "
        + "| Material Materiale Matériel Référence Referencia Products PartDesc Model";

    private const string JobNames =
        "WorkOrder WO ProductionOrder ProdOrder ManufacturingOrder ShopOrder MO Fertigungsauftrag OF "
        + "OrdreDeFabrication "
        + "| Order Auftrag Commande Ordre Pedido Orden Ordem Ordine Commessa Opdracht Zlecenie Zlecenia Zamówienie "
        + "Zakázka Sipariş Заказ 订单 订单号 | Job CaseID Case";

    private static readonly Field Job = new("id", "Order", Holds.Id, JobNames);

    public static Field Id { get; } = new("id", "Order", Holds.Id,
        $"{JobNames} | ID | SalesOrder SO CustomerOrder Kundenauftrag Bestellung Encomenda Orders Jobs "
        + "| Name Number No Nr Nummer Nom");

    public static Field Product { get; } = new("product", "Product", Holds.Id, ProductNames);

    public static Field Quantity { get; } = new("quantity", "Quantity", Holds.Number,
        "Quantity Qty OrderQty OrderQuantity WorkOrderQty JobQty Menge Auftragsmenge Quantité Qté Cantidad "
        + "Quantità Qtà "
        + "Quantidade Qtd Aantal Antal Ilość Množství Miktar Количество 数量 "
        + "| Pieces Pcs QtyOrdered QuantityOrdered OrderedQty OrderedQuantity PlannedQty PlannedQuantity RequiredQty "
        + "QtyRequired Stück Stückzahl Anzahl Bestellmenge Sollmenge Hoeveelheid Adet Quant Cant "
        + "| Units LotSize BatchSize Losgröße Piezas Pezzi Unidades")
    {
        Signs = ["qty", "quantity", "menge"],
    };

    public static Field Due { get; } = new("due", "Due", Holds.Date,
        "Due DueDate DueBy DueOn DueAt DateDue DueDateTime Fällig FälligAm Fälligkeit Fälligkeitsdatum Faelligkeit "
        + "Échéance DateDÉchéance DateÉchéance Vencimiento FechaDeVencimiento Scadenza DataDiScadenza "
        + "DataScadenza Prazo "
        + "Vervaldatum | Deadline Termin Liefertermin Endtermin Fertigstellungstermin DateLimite Délai FechaLímite "
        + "TerminRealizacji Срок 交期 | DeliveryDate Delivery RequiredDate RequiredBy DateRequired NeedDate NeedBy "
        + "NeedByDate NeededBy Lieferdatum Livraison DateDeLivraison DateLivraison Entrega FechaDeEntrega FechaEntrega "
        + "Consegna DataDiConsegna DataConsegna DataDeEntrega Leverdatum Leveransdatum TeslimTarihi "
        + "| PromiseDate PromisedDate RequestedDate ShipDate ShipBy FinishBy LatestEnd LatestFinish Wunschtermin")
    {
        Signs = ["due", "deadline"],
    };

    public static Field DueTime { get; } = new("dueTime", "Due time", Holds.Text,
        "DueTime TimeDue DeliveryTime Uhrzeit");

    public static Field Release { get; } = new("release", "Release", Holds.Date,
        "Release ReleaseDate ReleaseAt Freigabe Freigabedatum Freigabetermin Lancement DateDeLancement Liberación "
        + "FechaDeLiberación Rilascio DataDiRilascio Vrijgave | EarliestStart EarliestStartDate EarliestStartTime "
        + "NotBefore StartAfter AvailableFrom ReadyDate FrühesterStart FrühesterBeginn DébutAuPlusTôt");

    public static Field ReleaseTime { get; } = new("releaseTime", "Release time", Holds.Text, "ReleaseTime");

    public static Field Priority { get; } = new("priority", "Priority", Holds.Number,
        "Priority Prio OrderPriority Priorität Prioritaet Priorité Prioridad Priorità Prioridade Prioriteit Prioritet "
        + "Priorytet Priorita Öncelik Приоритет 优先级");

    public static Field After { get; } = new("after", "After", Holds.Text,
        "After AfterOrder AfterOrders Predecessor Predecessors DependsOn Vorgänger Prédécesseur Predecesor");

    public static Field Cancelled { get; } = new("cancelled", "Cancelled", Holds.Text,
        "Cancelled Canceled IsCancelled Storniert Annulé Annulée Cancelado Annullato Geannuleerd");

    public static Field Status { get; } = new("status", "Status", Holds.Text, "Status OrderStatus Statut Estado Stato")
    {
        IsIncidental = true,
    };

    public static Field Revision { get; } = new("revision", "Revision", Holds.Text, "Revision") { IsIncidental = true };

    public static Field Tags { get; } = new("tags", "Tags", Holds.Text, "Tags") { IsIncidental = true };

    public static Form Form { get; } = new(
        "Orders",
        "Orders Order WorkOrders SalesOrder SalesOrders ProductionOrders OpenOrders OrderBook Jobs Demand Aufträge "
        + "Auftraege Commandes Ordres Pedidos Órdenes Ordini Ordens Opdrachten Zlecenia",
        [
            Id, Product, Quantity, Due, DueTime, Release, ReleaseTime, Priority, After, Cancelled, Status, Revision,
            Tags, .. StepFields.All,
        ])
    {
        Needs = [[Id], [Product, StepFields.Machine, Cancelled]],
        TakesOptions = true,
    };

    /// <summary>Whether a header can only mean an order, as "Job" does and "Name" does not.</summary>
    public static bool NamesJob(Heading heading) => Job.Rank(heading) is not null;
}
