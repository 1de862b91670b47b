using System.Xml.Linq;
using static Moo.Cli.Tests.Workspace;

namespace Moo.Cli.Tests;

public sealed class MesFormatTests : IDisposable
{
    private const string Requests = """
        <OperationsSchedule xmlns="http://www.mesa.org/xml/B2MML"><OperationsRequest>
          <ID>SO-1</ID>
          <SegmentRequirement><MaterialRequirement>
            <MaterialDefinitionID>shaft</MaterialDefinitionID><MaterialUse>Produced</MaterialUse>
            <Quantity><QuantityString>20</QuantityString></Quantity>
          </MaterialRequirement></SegmentRequirement>
        </OperationsRequest></OperationsSchedule>
        """;

    private readonly Workspace _files = new();
    private readonly string _plant;

    public MesFormatTests() => _plant = _files.Write("plant.json", """
        { "now": "2027-03-22T06:00Z", "plant": { "id": "shop", "machines": [{ "id": "saw" }], "products": [
          { "id": "shaft", "routing": [{ "id": "cut", "options": [{ "machine": "saw", "minutesPerUnit": 2 }] }] }] } }
        """);

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("http://www.mesa.org/xml/B2MML-V0600")]
    [InlineData("http://www.mesa.org/xml/B2MML", "--b2mml", "v0700")]
    public async Task B2MML_goes_in_and_comes_out(string space, params string[] options)
    {
        var (orders, plan) = (_files.Write("orders.xml", Requests), _files.PathOf("plan.XML"));

        var (code, _, _) = await RunAsync(["solve", _plant, "--orders", orders, "--out", plan, .. options]);

        Assert.Equal(0, code);
        Assert.Equal(
            "2027-03-22T06:40:00+00:00",
            Assert.Single(XElement.Load(plan).Descendants(XName.Get("LatestEndTime", space))).Value);
    }

    [Fact]
    public async Task Check_and_promise_take_the_same_formats()
    {
        var (orders, plan) = (_files.Write("orders.xml", Requests), _files.PathOf("plan.json"));
        var mes = _files.Write("mes.json", """{ "OrderFields": { "id": "No", "quantity": "Qty" } }""");
        var enquiry = _files.Write("enquiry.json", """{ "No": "Q", "product": "shaft", "Qty": 30, "Site": 1 }""");
        await RunAsync("solve", _plant, "--orders", orders, "--out", plan);

        var check = await RunAsync("check", _plant, plan, "--orders", orders);
        var promise = await RunAsync("promise", _plant, plan, enquiry, "--orders", orders, "--mes", mes);

        Assert.StartsWith("Valid", check.Output);
        Assert.Matches("Q can be complete by Mon 2027-03-22 07:(00|40)", promise.Output);
    }

    [Fact]
    public async Task A_fault_names_the_file_the_line_and_the_element()
    {
        var orders = _files.Write("orders.xml", Requests.Replace(">20<", ">2,5<"));

        var (code, _, messages) = await RunAsync("solve", _plant, "--orders", orders);

        Assert.Equal(2, code);
        Assert.Contains("orders.xml: line 5, QuantityString: Expected a number", messages);
    }

    [Theory]
    [InlineData("--out", "plan.xml", "this problem has no operations")]
    [InlineData("--checkpoint", "plan.xml", "is no .json file.")]
    [InlineData("--b2mml", "V0700", "It needs an .xml file")]
    public async Task What_could_not_be_saved_is_refused_before_the_search(string option, string value, string message)
    {
        var (code, output, messages) =
            await RunAsync("solve", "zdt1", option, value.Contains('.') ? _files.PathOf(value) : value);

        Assert.Equal((2, ""), (code, output));
        Assert.Contains(message, messages);
        Assert.Equal(["plant.json"], _files.Files());
    }
}
