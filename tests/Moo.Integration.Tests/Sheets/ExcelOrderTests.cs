using System.IO.Compression;
using ClosedXML.Excel;
using static Moo.Integration.Tests.Mes.Shop;
using static Moo.Integration.Tests.Sheets.Works;

namespace Moo.Integration.Tests.Sheets;

public class ExcelOrderTests
{
    private const string FirstSheet = "xl/worksheets/sheet1.xml";

    private static readonly byte[] Plain =
        Saved(book => book.AddWorksheet("Orders").Fill("Order|Item|Qty\nA|shaft|40"));

    [Theory]
    [InlineData(false, "46469", "dd.mm.yyyy", "2027-03-24T00:00+01:00")]
    [InlineData(false, "46469", "[$-en-US]mmmm d, yyyy", "2027-03-24T00:00+01:00")]
    [InlineData(false, "46469", "yyyy-mm-dd hh:mm", "2027-03-23T00:00+01:00")]
    [InlineData(false, "46469.604166666", "m/d/yy", "2027-03-23T14:30+01:00")]
    [InlineData(false, "46469", "General", "2027-03-24T00:00+01:00")]
    [InlineData(true, "45007.5", "yyyy-mm-dd hh:mm", "2027-03-23T12:00+01:00")]
    [InlineData(true, "45007", "General", "2027-03-24T00:00+01:00")]
    public void A_date_is_read_as_its_format_shows_it(bool from1904, string serial, string format, string due)
    {
        var book = Saved(book =>
            book.AddWorksheet().Fill("Order|Item|Due\nA|shaft|1").Cell("C2").Style.NumberFormat.Format = format);
        book = Edited(book, FirstSheet, ">1</x:v></x:c></x:row></x:s", $">{serial}</x:v></x:c></x:row></x:s");
        book = from1904 ? Edited(book, "xl/workbook.xml", "<x:workbookPr ", "<x:workbookPr date1904=\"1\" ") : book;

        Assert.Equal(At(due), OrderSheet.Read(book, Works.Plant).One().Due);
    }

    [Theory]
    [InlineData("General", "7")]
    [InlineData("000", "007")]
    [InlineData("\"SO-\"0000", "SO-0007")]
    [InlineData("#,##0.00", "7")]
    public void A_number_is_an_id_as_its_format_shows_it(string format, string id) => Assert.Equal(
        $"{id} 007 1",
        Excel(sheet => sheet.Fill("Order|Item\n7|7").Cell("A2").Style.NumberFormat.Format = format).Brief());

    [Theory]
    [InlineData("h:mm", 0.0625, 90)]
    [InlineData("[h]:mm", 1.5, 2160)]
    [InlineData("h:mm", 1 / 72.0, 20)]
    [InlineData("0.00", 1 / 3.0, 20)]
    public void A_duration_may_be_a_time(string format, double value, int minutes) => Assert.Equal(
        minutes,
        Excel(sheet => sheet.Fill("Job|Resource|Run time (h)\nA|saw")
            .Cell("C2").SetValue(value).Style.NumberFormat.Format = format)
            .One().Routing[0].Options[0].Duration(1));

    [Theory]
    [InlineData("<x:f>4*10</x:f><x:v>40</x:v>", "", "A shaft 40")]
    [InlineData("<x:f>\"\"</x:f><x:v></x:v>", " t=\"str\"", "A shaft 1")]
    [InlineData("<x:f>4*10</x:f>", "", "Orders!C2: This formula has no saved value.")]
    [InlineData("<x:f>4*10</x:f><x:v />", "", "Orders!C2: This formula has no saved value.")]
    [InlineData("<x:f>1/0</x:f><x:v>#DIV/0!</x:v>", " t=\"e\"", "Orders!C2: The cell shows the error '#DIV/0!'.")]
    public void A_formula_counts_by_its_saved_value(string content, string type, string outcome)
    {
        var book = Edited(Plain, FirstSheet, "><x:v>40</x:v>", $"{type}>{content}");
        var sheet = OrderSheet.Read(book, Works.Plant);

        Assert.StartsWith(outcome, sheet.Faults.IsEmpty ? sheet.Brief() : sheet.Fault());
    }

    [Fact]
    public void Merged_hidden_and_far_cells_do_no_harm()
    {
        var sheet = Excel(sheet =>
        {
            sheet.Fill("Orders of week 12\n\nOrder|Item|Qty|Check\nA|shaft|40\nB||5\nC|gear|1");
            sheet.Range("A1:D1").Merge();
            sheet.Range("B4:B5").Merge();
            sheet.Cell("D4").Value = XLError.NoValueAvailable;
            sheet.Row(6).Hide();
            sheet.Cell("Z5000").Style.Font.Bold = true;
        });

        Assert.Equal("A shaft 40, B shaft 5, C gear 1", sheet.Brief());
        Assert.Contains("Orders: Hidden, but read: row 6.", sheet.Warnings);
    }

    [Fact]
    public void Dates_that_Excel_may_have_turned_round_are_mentioned() => Assert.StartsWith(
        "Orders!C2: '2027-03-04' under 'Due' is a date, but others there are text.",
        Assert.Single(Excel(sheet =>
            sheet.Fill("Order|Item|Due\nA|shaft\nB|gear|13/04/2027")
                .Cell("C2").Value = new DateTime(2027, 3, 4)).Warnings));

    [Fact]
    public void The_sheet_is_the_one_with_orders_or_else_the_users_choice()
    {
        var book = Saved(book =>
        {
            book.AddWorksheet("Read me").Fill("Exported on Monday");
            book.AddWorksheet("Old").Fill("Order|Item\nX|gear").Hide();
            book.AddWorksheet("Week 12").Fill("Order|Item\nA|shaft");
            book.AddWorksheet("Week 13").Fill("Order|Item\nB|nut");
        });

        var open = OrderSheet.Read(book, Works.Plant);
        Assert.Contains("'Week 12', 'Week 13'. Choose the sheet (--sheet", open.Fault());
        Assert.Equal(["Read me", "Old", "Week 12", "Week 13"], open.Sheets.ToArray());
        Assert.Equal("A shaft 1", OrderSheet.Read(book, Works.Plant, new() { Sheet = "week 12" }).Brief());
        Assert.StartsWith("'Week 13'!B2: ", OrderSheet.Read(book, Works.Plant, new() { Sheet = "Week 13" }).Fault());
    }

    [Fact]
    public void What_a_workbook_unpacks_to_is_limited_whatever_it_declares()
    {
        var size = Plain.AsSpan().LastIndexOf("xl/worksheets/sheet1.xml"u8) - 22;
        byte[] large = [.. Plain], small = [.. Plain];
        BitConverter.TryWriteBytes(large.AsSpan(size), SheetLimits.UnpackedBytes);
        BitConverter.TryWriteBytes(small.AsSpan(size), 300);

        Assert.Contains("268,435,456 bytes when unpacked", OrderSheet.Read(large, Works.Plant).Fault());
        Assert.Contains("damaged", OrderSheet.Read(small, Works.Plant).Fault());
    }

    [Theory]
    [InlineData("<x:row r=\"2000000000\" />", "1,048,576 rows")]
    [InlineData("<x:row r=\"20000\"><x:c r=\"XFD20000\"><x:v>1</x:v></x:c></x:row>", "between the corners")]
    public void A_small_file_cannot_span_a_vast_sheet(string row, string limit) => Assert.Contains(
        limit,
        OrderSheet.Read(Edited(Plain, FirstSheet, "</x:sheetData>", $"{row}</x:sheetData>"), Works.Plant)
            .Fault());

    [Fact]
    public void Damage_gives_a_fault_or_the_same_orders()
    {
        var random = new Random(1);
        for (var i = 0; i < 50; i++)
        {
            var bytes = i % 10 == 0 ? Plain[..random.Next(Plain.Length)] : [.. Plain];
            bytes[random.Next(bytes.Length)] ^= (byte)random.Next(1, 256);
            var sheet = OrderSheet.Read(bytes, Works.Plant);
            Assert.True(!sheet.Faults.IsEmpty || sheet.Brief() == "A shaft 40");
        }
    }

    private static byte[] Edited(byte[] book, string part, string old, string replacement)
    {
        using var bytes = new MemoryStream();
        bytes.Write(book);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var stream = zip.GetEntry(part)!.Open();
            var xml = new StreamReader(stream).ReadToEnd();
            Assert.Contains(old, xml);
            stream.SetLength(0);
            stream.Write(Bytes(xml.Replace(old, replacement)));
        }

        return bytes.ToArray();
    }
}
