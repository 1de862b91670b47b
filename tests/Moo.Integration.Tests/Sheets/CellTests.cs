using System.Globalization;
using CsCheck;
using Moo.Integration.Sheets.Values;
using static Moo.Integration.Tests.Mes.Shop;
using static Moo.Integration.Tests.Sheets.Works;

namespace Moo.Integration.Tests.Sheets;

public class CellTests
{
    [Theory]
    [InlineData("2027-03-23", "2027-03-24T00:00+01:00")]
    [InlineData("2027-03-23 00:00", "2027-03-23T00:00+01:00")]
    [InlineData("2027-03-23T14:30:00Z", "2027-03-23T14:30Z")]
    [InlineData("2027-03-23T14:30:15.000-0500", "2027-03-23T14:30:15-05:00")]
    [InlineData("2027/3/23 14:30", "2027-03-23T14:30+01:00")]
    [InlineData("23/03/2027", "2027-03-24T00:00+01:00")]
    [InlineData("3/23/27 2:30 PM", "2027-03-23T14:30+01:00")]
    [InlineData("3/23/2027 12:05 a.m.", "2027-03-23T00:05+01:00")]
    [InlineData("03.04.2027", "2027-04-04T00:00+02:00")]
    [InlineData("3. 4. 2027 14.30 Uhr", "2027-04-03T14:30+02:00")]
    [InlineData("Di, 23. März 2027", "2027-03-24T00:00+01:00")]
    [InlineData("mardi 23 mars 2027 à 14h30", "2027-03-23T14:30+01:00")]
    [InlineData("1er févr. 2027", "2027-02-02T00:00+01:00")]
    [InlineData("23 de diciembre de 2027", "2027-12-24T00:00+01:00")]
    [InlineData("March 3rd, 2027 5pm", "2027-03-03T17:00+01:00")]
    [InlineData("03-Apr-27", "2027-04-04T00:00+02:00")]
    [InlineData("23MAR2027 24:00", "2027-03-24T00:00+01:00")]
    [InlineData("5 października 2027", "2027-10-06T00:00+02:00")]
    [InlineData("2027年3月23日", "2027-03-24T00:00+01:00")]
    [InlineData("20270323", "2027-03-24T00:00+01:00")]
    [InlineData("46469", "2027-03-24T00:00+01:00")]
    [InlineData("46469,60417", "2027-03-23T14:30+01:00")]
    public void Dates_are_read_as_people_spell_them(string text, string due) =>
        Assert.Equal(At(due), Csv($"Order\tItem\tDue\nA\tshaft\t{text}").One().Due);

    [Theory]
    [InlineData("31/02/2027")]
    [InlineData("23.03.")]
    [InlineData("Mar-27")]
    [InlineData("week 12 2027")]
    [InlineData("480")]
    [InlineData("14:30")]
    [InlineData("2027-03-23 25:00")]
    [InlineData("2027-03-23 14:30 EST")]
    [InlineData("1900-01-01")]
    public void What_is_no_date_is_refused(string text) =>
        Assert.StartsWith($"C2: '{text}' under 'Due' is ", Csv($"Order\tItem\tDue\nA\tshaft\t{text}").Fault());

    [Fact]
    public void A_date_that_could_be_either_names_its_cell_and_the_option_once()
    {
        const string Text = "Order,Item,Due\nA,shaft,04/04/2027\nB,shaft,03/04/2027\nC,shaft,05/04/2027";

        Assert.Matches("^C3: '03/04/2027'.*3 April 2027 or 4 March 2027.*--dates dmy", Csv(Text).Fault());
        Assert.Equal("A", Assert.Single(Csv(Text).Orders).Id);
        Assert.Equal(At("2027-04-04T00:00+02:00"), Csv(Text, new() { Dates = DateOrder.DayFirst }).Sound()[1].Due);
        Assert.Equal(At("2027-03-05T00:00+01:00"), Csv(Text, new() { Dates = DateOrder.MonthFirst }).Sound()[1].Due);
    }

    [Theory]
    [InlineData("Due,Release\nA,shaft,03/04/2027,\nB,shaft,,25/03/2027", 4)]
    [InlineData("Due,Entered\nA,shaft,03/04/2027,02/25/2027", 3)]
    [InlineData("Due (dd/mm/yyyy)\nA,shaft,03/04/2027", 4)]
    public void Another_cell_settles_the_order_of_dates(string rest, int month) =>
        Assert.Equal(month, Csv($"Order,Item,{rest}").Sound()[0].Due!.Value.Month);

    [Fact]
    public void Dates_that_disagree_settle_nothing() => Assert.Contains(
        "C3 and C4 disagree",
        Csv("Order,Item,Due\nA,shaft,03/04/2027\nB,shaft,25/03/2027\nC,shaft,03/25/2027").Fault());

    [Fact]
    public void A_short_year_that_would_fit_the_plan_better_in_front_is_refused()
    {
        var problem = new Scheduling.Problem(Works.Plant, []) { Now = Now };

        Assert.Contains("27 March 2023 or 23 March 2027", Read("27-03-23").Fault());
        Assert.Equal(At("2027-03-28T00:00+01:00"), Read("27-03-27").One().Due);

        OrderSheet Read(string due) => OrderSheet.Read(Bytes($"Order,Item,Due\nA,shaft,{due}"), problem, new(), null);
    }

    [Fact]
    public void A_date_against_the_option_is_refused() => Assert.StartsWith(
        "C2:", Csv("Order,Item,Due\nA,shaft,25/03/2027", new() { Dates = DateOrder.MonthFirst }).Fault());

    [Theory]
    [InlineData("2,5", "2.5")]
    [InlineData("0,125", "0.125")]
    [InlineData("1.234,5", "1234.5")]
    [InlineData("1,234.5", "1234.5")]
    [InlineData("1.234.567", "1234567")]
    [InlineData("1\u00A0234,5", "1234.5")]
    [InlineData("1\u202F234", "1234")]
    [InlineData("1’234.50", "1234.5")]
    [InlineData("1,00,000", "100000")]
    [InlineData("1.5E+03", "1500")]
    [InlineData("４０", "40")]
    [InlineData("40 pcs", "40")]
    [InlineData("40 ea", "40")]
    public void Numbers_are_read_as_people_spell_them(string text, string quantity) =>
        Assert.Equal($"A shaft {quantity}", Csv($"Order\tItem\tQty\nA\tshaft\t{text}").Brief());

    [Theory]
    [InlineData("1,2,3")]
    [InlineData("12 34")]
    [InlineData("5k")]
    [InlineData("about 5")]
    [InlineData("NaN")]
    [InlineData("-4")]
    [InlineData("0")]
    [InlineData("1e40")]
    [InlineData("#DIV/0!")]
    public void What_is_no_quantity_is_refused(string text) =>
        Assert.StartsWith("C2: ", Csv($"Order\tItem\tQty\nA\tshaft\t{text}").Fault());

    [Theory]
    [InlineData("Order;Item;Qty\nA;shaft;1.250\nB;gear;2,5", "A shaft 1250, B gear 2.5")]
    [InlineData("Order;Item;Qty\nA;shaft;1.250\nB;gear;2.5", "A shaft 1.25, B gear 2.5")]
    [InlineData("Order;Item;Qty;Price\nA;shaft;1,250;9,90", "A shaft 1.25")]
    [InlineData("Order;Item;Qty;Due\nA;shaft;1.250;23.03.2027", "A shaft 1250")]
    [InlineData("Order,Item,Qty\nA,shaft,\"1,250\"", "A shaft 1250")]
    public void Another_cell_or_the_separator_settles_the_decimal_mark(string text, string orders) =>
        Assert.Equal(orders, Csv(text).Brief());

    [Fact]
    public void A_number_that_could_be_either_names_its_cell_and_the_option()
    {
        const string Text = "Order;Item;Qty\nA;shaft;1.250";

        Assert.Matches("^C2: .* 1.25 or 1250.*--decimal comma", Csv(Text).Fault());
        Assert.Equal(1250, Csv(Text, new() { Decimals = DecimalMark.Comma }).One().Quantity);
        Assert.Equal(1.25m, Csv(Text, new() { Decimals = DecimalMark.Point }).One().Quantity);
    }

    [Theory]
    [InlineData("Run time", "90", "90+0")]
    [InlineData("Run time", "1:30", "90+0")]
    [InlineData("Run time", "1 h 30 min", "90+0")]
    [InlineData("Run time", "1h30", "90+0")]
    [InlineData("Duration", "2 d", "2880+0")]
    [InlineData("Run Time (h)", "1,5", "90+0")]
    [InlineData("run_hours", "0.1", "6+0")]
    [InlineData("Hours", "2", "120+0")]
    [InlineData("Cycle time [s]", "90", "0+1.5")]
    [InlineData("Cycle time (mm:ss)", "1:30", "0+1.5")]
    [InlineData("Run time (min/pc)", "2", "0+2")]
    [InlineData("minutesPerUnit", "2", "0+2")]
    public void Durations_go_by_their_unit(string header, string text, string times) =>
        Assert.Equal($"1: saw {times}", Csv($"Job;Resource;{header}\nA;saw;{text}").One().Routing.Brief());

    [Fact]
    public void Seconds_do_not_round_up_to_a_further_minute() =>
        Assert.Equal(1, Csv("Job;Resource;Cycle time (s)\nA;saw;10").One().Routing[0].Options[0].Duration(6));

    [Theory]
    [InlineData("Run time (h/100)", "C1: The unit")]
    [InlineData("Pieces per hour", "A1: The orders have no column 'Run time'")]
    public void A_unit_that_is_not_known_is_refused(string header, string fault) =>
        Assert.StartsWith(fault, Csv($"Job;Resource;{header}\nA;saw;2").Faults[0].ToString());

    [Fact]
    public void Any_cultures_dates_and_numbers_are_read_right_or_refused()
    {
        string[] names =
            ["en-US", "en-GB", "de-DE", "de-CH", "fr-FR", "es-ES", "it-IT", "nl-NL", "pt-BR", "pl-PL", "sv-SE"];
        var formats = Gen.OneOfConst("d", "g", "D");
        Gen.Select(Gen.OneOfConst(names), Gen.Int[0, 700], Gen.Int[1, 9_999_999], Gen.Int[0, 3], formats)
            .Sample(
                (name, days, amount, places, format) =>
                {
                    var culture = CultureInfo.GetCultureInfo(name);
                    var release = new DateTime(2027, 1, 1).AddDays(days).AddHours(format == "g" ? 4 + (days % 20) : 0);
                    var quantity = amount / (decimal)Math.Pow(10, places);
                    var sheet = Csv(
                        "Order\tItem\tQty\tRelease\nA\tshaft\t"
                        + $"{quantity.ToString($"N{places}", culture)}\t{release.ToString(format, culture)}");
                    Assert.All(sheet.Faults, fault => Assert.Contains("may be", fault.Message));
                    Assert.All(sheet.Orders, order =>
                        Assert.Equal((quantity, release), (order.Quantity, order.Release!.Value.DateTime)));
                },
                seed: "0000000000001",
                iter: 150,
                threads: 1);
    }

    [Fact]
    public void Accents_compose_as_in_Unicode()
    {
        var letters = Enumerable.Range(0xC0, 0x190).Concat(Enumerable.Range(0x386, 0x100))
            .Concat(Enumerable.Range(0x1EA0, 90))
            .Select(code => (char)code).Where(char.IsLetter).Concat("がパ한글");
        var text = string.Concat(letters).Normalize();
        var decomposed = text.Normalize(System.Text.NormalizationForm.FormD);

        Assert.NotEqual(text, decomposed);
        Assert.Equal(text, Accents.Compose(decomposed));
    }
}
