using System.Text;
using System.Text.Json;
using Moo.Scheduling;

namespace Moo.Integration.Tests.Reports;

public sealed class CsvTests
{
    [Fact]
    public void Each_operation_has_a_row_in_plant_time()
    {
        Assert.Equal(
            "\uFEFForder,step,machine,start,end,changeover_start,changeover_end,product,quantity,due,late_by,state,tags"
            + "\r\nR,cut,saw,2027-03-22T05:50:00+01:00,2027-03-22T06:20:00+01:00,,,gear,1,,,running,"
            + "\r\nL,cut,saw,2027-03-22T06:30:00+01:00,2027-03-22T08:30:00+01:00,2027-03-22T06:20:00+01:00,"
            + "2027-03-22T06:30:00+01:00,shaft,2.5,2027-03-22T07:00:00+01:00,90,,\r\n",
            Encoding.UTF8.GetString(Solved.Morning.Bytes(ReportWriter.WriteCsv)));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+1", "'+1")]
    [InlineData("-1", "'-1")]
    [InlineData("@A1", "'@A1")]
    [InlineData("\t=1", "'\t=1")]
    [InlineData("\r=1", "'\r'=1")]
    [InlineData(" =1", "' =1")]
    [InlineData("＝1", "'＝1")]
    [InlineData("a;=1", "a;'=1")]
    [InlineData("a\",=1", "a\",=1")]
    [InlineData("SO-1; <script>ö", "SO-1; <script>ö")]
    public void No_text_begins_a_formula(string id, string written)
    {
        var row = Solved.Named(id).Csv()[1];

        Assert.Equal([written, written, written, written], [row[0], row[1], row[2], row[7]]);
    }

    [Fact]
    public void Tags_come_back_as_one_line_of_JSON()
    {
        var order = new Order("A", "gear") { Tags = JsonElement.Parse("{\n \"lot\": \"ö\" }") };

        var solved = Solved.Of(Solved.Morning.Problem with { Orders = [order], Events = [] });

        Assert.Equal("""{"lot":"ö"}""", solved.Csv()[1][^1]);
    }

    [Fact]
    public void A_layout_has_a_row_for_each_facility_and_a_negative_number_stays_one()
    {
        var layout = new Layout(
            [new("-dock", "A"), new("press")],
            [new("A", -1.5, 0), new("B", 0, 0), new("C", 9, 0)],
            [new("pallets", new Link("-dock", "press"))]);

        Assert.Equal(
            ["facility|location|x|y|state", "'-dock|A|-1.5|0|fixed", "press|B|0|0|"],
            Solved.Of(new(layout)).Csv().Select(row => string.Join('|', row)));
    }
}
