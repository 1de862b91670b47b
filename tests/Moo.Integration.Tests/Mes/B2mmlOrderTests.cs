using Moo.Scheduling.Formats.Json;
using static Moo.Integration.Tests.Mes.Shop;
using Order = Moo.Scheduling.Order;

namespace Moo.Integration.Tests.Mes;

public sealed class B2mmlOrderTests
{
    public static TheoryData<string, string> Doubtful => new()
    {
        { "", "ProductionRequest: It names no product" },
        { Segment(Material("shaft", "", "Consumed")), "ProductionRequest: It names no product" },
        { Segment(Material("", Quantity("4"))), "MaterialRequirement: Give the product's id" },
        { Makes("shafd"), "MaterialDefinitionID: The plant has no product 'shafd'. Did you mean 'shaft'?" },
        { Makes() + Makes("gear"), "MaterialDefinitionID: The request produces 'shaft' too" },
        { Makes() + Makes(), "produced more than once" },
        { Step("cut", Made("4")) + Step("turn", Made("3")), "produced more than once" },
        { Step("cut", Made("4") + Made("4")), "produced more than once" },
        { Step("cut", Made("4", "L1")) + Step("turn", Made("4", "L2")), "produced more than once" },
        { Segment(Material("shaft", Quantity("4") + Quantity("9"))), "Quantity: More than one Quantity" },
        { Segment(Material("shaft", Quantity("4", "<UnitOfMeasure>t/h</UnitOfMeasure>"))), "Quantity: No Quantity" },
        { Makes(amount: "1,5"), "QuantityString: Expected a number" },
        { Makes(amount: "4 kg"), "QuantityString: Expected a number" },
        { Makes(amount: ""), "Quantity: Give the amount" },
        { Makes(amount: "0"), "QuantityString: Give a number above 0. To withdraw the order, send a Cancel" },
        { "<Priority>high</Priority>" + Makes(), "Priority: Expected a number" },
        { "<Priority>-1</Priority>" + Makes(), "line 1, Priority: " },
        { "<ID>B</ID>" + Makes(), "ID: The ProductionRequest has another ID" },
        { "<EndTime>01/02/2027</EndTime>" + Makes(), "EndTime: '01/02/2027' is no valid time" },
        { "<EndTime><Date>2027-03-23</Date></EndTime>" + Makes(), "EndTime: Expected text" },
        { Window("10:00:01Z", "10:00:00Z") + Makes(), "LatestEndTime: This is before the start" },
        { Makes() + Segment(Window("10:00:00Z", "10:30:00+01:00")), "LatestEndTime: This is before the start" },
        { Makes() + "<RequestState OtherValue='TECO'>Other</RequestState>", "RequestState: Moo cannot tell" },
        { Makes() + Segment("<SegmentState>Cancelled</SegmentState>"), "SegmentState: Moo plans all" },
        { "<OperationsType>Maintenance</OperationsType>" + Makes(), "OperationsType: Moo plans production only" },
    };

    [Theory]
    [InlineData("http://www.wbf.org/xml/B2MML-V0401", "Production", "SegmentRequirement")]
    [InlineData("http://www.mesa.org/xml/B2MML-V0600", "Operations", "SegmentRequirement")]
    [InlineData("http://www.mesa.org/xml/B2MML", "Operations", "SegmentRequirementChild")]
    public void A_request_of_any_version_is_an_order(string version, string noun, string child)
    {
        var order = Orders($"""
            <b:{noun}Schedule xmlns:b="{version}" xmlns="{version}">
              <b:ID>week-12</b:ID><b:EndTime>2027-12-31T00:00:00Z</b:EndTime>
              <b:{noun}Request>
                <b:ID> SO<!-- from the ERP -->-<![CDATA[1]]>&amp;2 </b:ID>
                <b:StartTime>2027-03-22T08:00:00Z</b:StartTime>
                <b:EndTime>2027-03-29T12:00:00</b:EndTime>
                <b:Priority>3</b:Priority>
                <b:SegmentRequirement>
                  <b:ID>10</b:ID>{Material("bar", Quantity("99"), "Consumed")}
                  <b:{child}>{Made("12.500")}</b:{child}>
                </b:SegmentRequirement>
              </b:{noun}Request>
            </b:{noun}Schedule>
            """).Sound();

        Assert.Equal(("SO-1&2", "shaft", 12.5m, 3m), (order.Id, order.Product, order.Quantity, order.Priority));

        // Berlin is on summer time from 28 March.
        Assert.Equal((At("2027-03-22T08:00Z"), At("2027-03-29T10:00Z")), (order.Release, order.Due));
    }

    [Fact]
    public void Without_times_of_its_own_a_request_spans_its_segments()
    {
        var later = Segment(Window("09:30:00", "20:00:00-01:00"));
        var earlier = Segment(Segment(Window("10:00:00+02:00", "20:30:00Z")));

        var order = Read("<EndTime/>" + later + earlier + Makes()).Sound();

        Assert.Equal((At("2027-03-23T08:00Z"), At("2027-03-23T21:00Z")), (order.Release, order.Due));
    }

    [Fact]
    public void Intermediates_by_products_and_a_repeated_amount_leave_one_product()
    {
        var first = Step("cut", Material("blank", Quantity("5")) + Material("chips", "", "By-product Produced"));
        var second = Step("turn", Material("blank", Quantity("5"), "Consumed") + Made("4"));
        var third = Step(
            "grind",
            "<MaterialProducedRequirement><MaterialDefinitionID>shaft</MaterialDefinitionID>"
            + $"{Quantity("4.0")}</MaterialProducedRequirement>");

        var order = Read(first + second + third).Sound();

        Assert.Equal(("shaft", 4m), (order.Product, order.Quantity));
    }

    [Fact]
    public void The_amount_is_the_quantity_that_is_no_rate_or_has_the_chosen_key()
    {
        var (rate, mass) = (Quantity("9", "<UnitOfMeasure>t/h</UnitOfMeasure>"), Quantity("2", "<Key>Mass</Key>"));
        var pieces = Quantity("40", "<Key>Pieces</Key>");
        var options = new MesOptions { QuantityKey = "Pieces" };

        Assert.Equal(2, Read(Segment(Material("shaft", rate + mass))).Sound().Quantity);
        Assert.Equal(40, Read(Segment(Material("shaft", mass + pieces)), options).Sound().Quantity);
        Assert.Equal(4, Read(Makes(), options).Sound().Quantity);
        Assert.Contains("No Quantity", Read(Segment(Material("shaft", mass)), options).Fault());
    }

    [Fact]
    public void A_scale_on_which_lower_is_more_urgent_is_turned_round()
    {
        var options = new MesOptions { LeastUrgentPriority = 9 };

        Assert.Equal(9, Read("<Priority>1</Priority>" + Makes(), options).Sound().Priority);
        Assert.Equal(1, Read("<Priority>9</Priority>" + Makes(), options).Sound().Priority);
        Assert.Equal(1, Read(Makes(), options).Sound().Priority);
        Assert.Contains("LeastUrgentPriority", Read("<Priority>10</Priority>" + Makes(), options).Fault());
    }

    [Theory]
    [InlineData("Released", false)]
    [InlineData("Running", false)]
    [InlineData("Cancelled", true)]
    [InlineData("Held", true)]
    [InlineData("Completed", true)]
    public void The_state_of_a_request_or_its_schedule_may_withdraw_it(string state, bool isWithdrawn)
    {
        var ofAll = Schedule($"{Request(Makes())}<ScheduleState OtherValue='{state}'>Other</ScheduleState>");

        Assert.Equal(isWithdrawn, Read($"{Makes()}<RequestState>{state}</RequestState>").Sound().Cancelled);
        Assert.Equal(isWithdrawn, Orders(ofAll).Sound().Cancelled);
    }

    [Theory]
    [MemberData(nameof(Doubtful))]
    public void What_is_in_doubt_is_one_fault(string content, string fault) =>
        Assert.Contains(fault, Read(content).Fault());

    [Fact]
    public void A_bad_request_names_its_line_and_spares_the_rest()
    {
        string[] requests =
            [Request(Makes()), Request(Makes(amount: "x"), "B"), Request(Makes(), ""), Request(Makes())];

        var readings = Orders("\n" + Schedule("\n" + string.Join("\r\n", requests)));

        Assert.Equal(["A", "B", "", "A"], readings.Select(reading => reading.Item.Id));
        Assert.Equal(
            ["", "line 4, QuantityString", "line 5, ProductionRequest", ""],
            readings.Select(reading => reading.Faults.SingleOrDefault()?.Path ?? ""));
    }

    private static ImmutableArray<Reading<Order>> Read(string content, MesOptions? options = null) =>
        Orders(Schedule(Request(content)), options);

    private static string Step(string id, string content) =>
        Segment($"<ProcessSegmentID>{id}</ProcessSegmentID>{content}");

    private static string Made(string amount, string lot = "") =>
        Material("shaft", $"<MaterialLotID>{lot}</MaterialLotID>{Quantity(amount)}");

    private static string Window(string start, string end) =>
        $"<EarliestStartTime>2027-03-23T{start}</EarliestStartTime><LatestEndTime>2027-03-23T{end}</LatestEndTime>";
}
