using System.Text;
using static Moo.Integration.Tests.Mes.Shop;
using static Moo.Integration.Tests.Sheets.Works;

namespace Moo.Integration.Tests.Sheets;

public class CsvOrderTests
{
    private const string Both = "A shaft 40, B gear 5";

    [Theory]
    [InlineData("id,product,quantity\nA,shaft,40\nB,gear,5\n")]
    [InlineData("WorkOrderID;ProductID;OrderQty\r\nA;shaft;40\r\nB;gear;5")]
    [InlineData("Case ID\tPart number\tPIECES\rA\tShaft\t40\rB\tGEAR\t5\r")]
    [InlineData("sep=~\nJob~Item~Qty\nA~shaft~40\nB~gear~5")]
    [InlineData("Auftragsnr.|Artikelnummer|Menge (Stk)\nA|shaft|40\nB|gear|5")]
    [InlineData("N° de commande, \"Code article\", Quantité\nA, \"shaft\", 40\nB, gear, 5")]
    [InlineData("Open orders, week 12, hall 2, by date\n\n;;\n;Name;Item;Qty;\n;A;shaft;40;\n\n  \n;B;gear;5;\n;;;;")]
    [InlineData("Order,Name,Item,Qty,Remark\nA,Acme,shaft,40,\"two\nlines\"\nB,Bolt,gear,5,5\" pipe")]
    [InlineData("Order,Item,Material,Qty\nA,10,shaft,40\nB,20,gear,5")]
    [InlineData("Order,Item,Qty\n,,pcs\nA,shaft,40\nSubtotal,,40\nOrder,Item,Qty\nB,gear,5\nGrand total,,45")]
    [InlineData("Order,Item,Qty\nA,shaft,40\nB,gear,5\n,,45\n\nPrinted by,Anna,\nPage 1 of 1")]
    [InlineData("Order,Item,Qty,Qty\nA,shaft,40,40\nB,gear,5,5")]
    [InlineData("order,step,machine,product,quantity\nA,cut,saw,shaft,40\nB,cut,saw,gear,5\nA,bore,saw,shaft,40")]
    public void A_table_is_found_however_it_is_laid_out(string text) => Assert.Equal(Both, Csv(text).Brief());

    [Theory]
    [InlineData(65001, true, "Gehäuse")]
    [InlineData(1200, true, "Gehäuse")]
    [InlineData(1200, false, "Gehäuse")]
    [InlineData(1201, false, "Вал")]
    [InlineData(1252, false, "Gehäuse")]
    [InlineData(10000, false, "Gehäuse")]
    [InlineData(850, false, "Gehäuse")]
    [InlineData(1250, false, "Łożysko")]
    [InlineData(1251, false, "Вал")]
    public void The_plants_ids_tell_the_encoding(int page, bool hasMark, string product)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page);
        byte[] bytes =
            [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes($"Order;Item\n{product}-1;{product}")];

        Assert.Equal($"{product}-1 {product} 1", OrderSheet.Read(bytes, Works.Plant).Brief());
    }

    [Fact]
    public void A_code_page_that_nothing_confirms_is_mentioned_and_can_be_named()
    {
        byte[] bytes = [.. "Order,Item\n"u8, 0xA3, .. ",shaft"u8];

        Assert.Contains("windows-1252", Assert.Single(OrderSheet.Read(bytes, Works.Plant).Warnings));
        Assert.Equal("Ł", OrderSheet.Read(bytes, Works.Plant, new() { Encoding = "windows-1250" }).One().Id);
    }

    [Theory]
    [InlineData("007,007", "007 007 1")]
    [InlineData("7,7", "7 007 1")]
    [InlineData("=\"007\",'007", "007 007 1")]
    [InlineData("'=A1,shaft", "=A1 shaft 1")]
    [InlineData("O'Neil,shaft", "O'Neil shaft 1")]
    [InlineData("Total,shaft", "Total shaft 1")]
    [InlineData("Mu\u0308ller,Geha\u0308use", "Müller Gehäuse 1")]
    public void Ids_stay_text(string row, string order) => Assert.Equal(order, Csv($"Order,Item\n{row}").Brief());

    [Theory]
    [InlineData("Order,Item\nA,shft", "B2: The plant has no product 'shft'. Did you mean 'shaft'?")]
    [InlineData("Order,Item\nA,shaft\n\nA,gear", "A4: 'A' is also in A2.")]
    [InlineData("Order,Item\nA,shaft\nB,", "B3: Name a product")]
    [InlineData("Order,Item\nA,shaft\n,gear", "A3: The cell is empty.")]
    [InlineData("Order,Item\n1.23457E+11,shaft", "A2: '1.23457E+11' under 'Order' looks like an id that Excel")]
    [InlineData("Order,Item,Quantiy\nA,shaft,4", "C1: 'Quantiy' is no known column. Did you mean 'Quantity'?")]
    [InlineData("Order,Item,Customer due date\nA,shaft,2027-03-23", "C1: 'Customer due date' is no known column.")]
    [InlineData("Order,Item,Qty,Quantity\nA,shaft,4,5", "D1: Both 'Quantity' here and 'Qty' in C1")]
    [InlineData("A,shaft\nB,gear", "A1: No row is a header of orders.")]
    [InlineData("Order,Item,Qty (1000 pcs)\nA,shaft,4", "C1: The unit")]
    [InlineData("Order,Thing\nA,shaft", "A1: The orders have no column 'Product'")]
    [InlineData("Order,Item,Qty\nA,shaft,1,5", "D2: Row 2 has 4 cells, but the header has 3.")]
    [InlineData("Order,Item,Qty,Note\nA,shaft,1,500,\nB,gear,2,", "E2: Row 2 has 5 cells")]
    [InlineData("Order,Item,Note\nA,shaft,\"big\nB,gear,", "C2: A quote is never closed.")]
    [InlineData("Job,Op,Resource,Run time\nA,1,sow,5", "C2: The plant has no machine 'sow'.")]
    [InlineData("Job,Op,Resource,Run time\nA,1,saw,", "D2: The cell is empty.")]
    [InlineData("Job,Op,Resource,Run time,Qty\nA,1,saw,5,2\nA,2,saw,5,3", "E3: '3' under 'Qty' differs from '2' in E2")]
    [InlineData("Job,Op,Resource,Run time\nA,cut,saw,5\nA,x,saw,5\nA,cut,Fräse,5", "B4: 'cut' under 'Op'")]
    [InlineData("Job,Resource,Run time,Cycle time\nA,saw,80,2", "C2: '80' under 'Run time' may include '2'")]
    [InlineData("Job,Resource,Setup,Total time\nA,saw,5,20", "D2: '20' under 'Total time' may include '5'")]
    [InlineData(" \n", "The file is empty.")]
    [InlineData("<html><table><tr><td>Order", "This is a web page")]
    public void A_fault_names_its_cell(string text, string fault) => Assert.StartsWith(fault, Csv(text).Fault());

    [Fact]
    public void Rows_of_operations_give_an_order_its_own_routing()
    {
        var orders = Csv(
            """
            Job,Operation,Work Center,Setup Time,Run Time,Due
            A,20,saw,5,30,2027-03-23
            B,10,"saw, fräse",,15,
            A,10,saw,,10,2027-03-23
            ,10,Fräse,2,20,
            """).Sound();

        Assert.Equal(
            ["10: saw 10+0, Fräse 22+0; 20: saw 35+0", "10: saw 15+0, Fräse 15+0"],
            orders.Select(o => o.Routing.Brief()));
        Assert.Equal([At("2027-03-24T00:00+01:00"), null], orders.Select(order => order.Due));
    }

    [Fact]
    public void Every_field_of_an_order_has_a_column()
    {
        var orders = Csv(
            """
            Order;Item;Release;Due date;Due time;Priority;After;Cancelled;Status;Revision;Tags
            01;shaft;2027-03-22;2027-03-23;2:30 pm;3;;no;open;4;"{""for"": ""Acme""}"
            B;gear;;;;;1, C;;;;rush
            C;;;;;;;x;;;
            D;gear;;;;;;;Cancelled;;
            """).Sound();

        Assert.Equal((At("2027-03-22T00:00+01:00"), At("2027-03-23T14:30+01:00")), (orders[0].Release, orders[0].Due));
        Assert.Equal((3, 4, "Acme"), (orders[0].Priority, orders[0].Revision, $"{orders[0].Tags?.GetProperty("for")}"));
        Assert.Equal("01 C rush", $"{string.Join(' ', orders[1].After)} {orders[1].Tags}");
        Assert.Equal([false, false, true, true], orders.Select(order => order.Cancelled));
    }

    [Fact]
    public void It_tells_how_it_was_read()
    {
        var sheet = Csv("Week 12\nOrder;Customer;Item\nA;Acme;shaft\nB;Bolt;nut\n\nC;Cog;gear\nTotal;3");

        Assert.Equal([3, 6], sheet.Rows.ToArray());
        Assert.Equal(
            [new("A", "Order", "id"), new("B", "Customer", null), new("C", "Item", "product")],
            sheet.Columns.ToArray());
        Assert.Equal(
            ["Skipped as totals or remarks: row 7.", "Columns that are not read: 'Customer'."],
            sheet.Warnings.ToArray());
        Assert.Contains("The header is in row 2.", sheet.Notes);
    }

    [Fact]
    public void The_senders_own_names_and_scales_hold_for_a_sheet()
    {
        var mes = new MesOptions { CancelledValues = "DEL", LeastUrgentPriority = 9 };
        (mes.OrderFields["product"], mes.OrderFields["cancelled"]) = ("Was", "Code");
        var columns = new Dictionary<string, string> { ["id"] = "Los", ["quantity"] = "" };
        var content = Bytes("Order,Los,Was,Qty,Prio,Code\nx,A,gear,7,1,REL\nx,B,gear,7,1,DEL");

        var orders = MesOrders.Parse(content, Works.Plant, mes, new() { Columns = columns });

        Assert.True(orders[0] is { Id: "A", Product: "gear", Quantity: 1, Priority: 9, Cancelled: false });
        Assert.True(orders[1].Cancelled);
    }

    [Fact]
    public void A_message_of_the_service_is_never_a_sheet() =>
        Assert.Contains("not valid JSON or B2MML", Refusal(() => Orders("Order,Item\nA,shaft")));
}
