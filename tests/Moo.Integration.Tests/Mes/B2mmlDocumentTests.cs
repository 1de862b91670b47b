using System.Text;
using static Moo.Integration.Tests.Mes.Shop;

namespace Moo.Integration.Tests.Mes;

public sealed class B2mmlDocumentTests
{
    private static readonly string One = Schedule(Request(Makes()));

    public static TheoryData<string, string> Unreadable => new()
    {
        { "<Orders/>", "line 1, Orders: This document gives no orders" },
        { Sent("Get", One), "gives no orders" },
        { Sent("Acknowledge", One), "gives no orders" },
        { Sent("Sync", ""), "holds no schedule" },
        { Sent("Cancel", Schedule("<ID>week-12</ID>")), "holds no request" },
        { Sent("Sync", "<Cancel/>" + One), "Cancel: This contradicts the envelope" },
        { Sent("Sync", One, Action("Delete") + Action("Add")), "cannot delete a part" },
        { Sent("Sync", One, Action("Delete", "//ProductionRequest[ID='B']")), "cannot delete a part" },
        { Sent("Sync", One, Action("Delete", "//SegmentRequirement")), "cannot delete a part" },
        { Sent("Sync", One, Action("Rejected")), "cannot act on 'Rejected'" },
        { One[..^5], "This is not valid XML" },
        { $"{One}\n{One}", "line 2, column 2: This is not valid XML" },
        { $"\n<!DOCTYPE a [<!ENTITY e 'B'>]>{Schedule(Request(Makes(), "&e;"))}", "line 2: Moo reads no DTD" },
        { $"<?xml version='1.0' encoding='runes'?>{One}", "The encoding 'runes' is not known" },
    };

    [Theory]
    [InlineData("Sync")]
    [InlineData("Process")]
    [InlineData("Change")]
    [InlineData("Show")]
    public void Every_schedule_in_an_envelope_is_read(string verb)
    {
        var readings = Orders(Sent(verb, One + Schedule(Request(Makes("gear"), "B")), Action("Add")));

        Assert.Empty(readings.SelectMany(reading => reading.Faults));
        Assert.Equal(
            [("A", "shaft", false), ("B", "gear", false)],
            readings.Select(reading => (reading.Item.Id, reading.Item.Product!, reading.Item.Cancelled)));
    }

    [Fact]
    public void Cancelling_or_deleting_needs_only_the_id()
    {
        var bare = Schedule(Request(""));

        Assert.True(Orders(Sent("Cancel", bare)).Sound().Cancelled);
        Assert.True(Orders(Sent("Sync", bare, Action("Delete"))).Sound().Cancelled);
        Assert.True(Orders(Sent("Sync", One, Action("Delete", "DataArea/ProductionSchedule"))).Sound().Cancelled);
    }

    [Fact]
    public void A_change_without_a_quantity_does_not_reset_it()
    {
        var partial = Schedule(Request(Segment(Material("shaft", ""))));

        Assert.Equal(1, Orders(partial).Sound().Quantity);
        Assert.Contains("Send the whole request", Orders(Sent("Change", partial)).Fault());
    }

    [Theory]
    [MemberData(nameof(Unreadable))]
    public void A_document_that_gives_no_clear_orders_is_refused(string document, string message) =>
        Assert.Contains(message, Refusal(() => Orders(document)));

    [Theory]
    [InlineData("utf-8", true, "UTF-8", "Größe€")]
    [InlineData("utf-8", false, "utf-16", "Größe€")]
    [InlineData("utf-8", false, "ISO-8859-1", "Größe€")]
    [InlineData("utf-16", true, "UTF-16", "Größe€")]
    [InlineData("utf-16", false, "windows-1252", "Größe€")]
    [InlineData("utf-16BE", true, "UTF-8", "Größe€")]
    [InlineData("utf-32", true, "UTF-32", "Größe€")]
    [InlineData("iso-8859-1", false, "ISO-8859-1", "Größe")]
    [InlineData("windows-1252", false, "windows-1252", "Größe€")]
    [InlineData("windows-1252", false, "ISO-8859-1", "Größe€")]
    [InlineData("shift_jis", false, "Shift_JIS", "注文")]
    public void Any_usual_encoding_gives_the_same_text(string actual, bool hasMark, string declared, string id)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(actual) ?? Encoding.GetEncoding(actual);
        var text = $"<?xml version=\"1.0\" encoding=\"{declared}\"?>{Schedule(Request(Makes(), id))}";
        byte[] content = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];

        Assert.Equal(id, Reader().Orders(content, Plant, Now).Sound().Id);
    }

    [Fact]
    public void An_undeclared_code_page_is_not_guessed()
    {
        var content = Encoding.Latin1.GetBytes(Schedule(Request(Makes(), "Größe")));

        Assert.Contains("0xF6 is not UTF-8", Refusal(() => Reader().Orders(content, Plant, Now)));
    }

    [Fact]
    public void Attributes_are_limited_in_each_element_and_not_in_all()
    {
        var notes = string.Concat(Enumerable.Repeat(Note(500), 10));

        Assert.Equal("A", Orders(Schedule(Request(notes + Makes()))).Sound().Id);
        Assert.Contains("too many attributes", Refusal(() => Orders(Schedule(Request(Note(5000) + Makes())))));

        static string Note(int size) => $"<Note {string.Concat(Enumerable.Range(0, size).Select(i => $"a{i}='' "))}/>";
    }

    [Fact]
    public void Events_are_not_taken_as_XML() => Assert.Contains("Send events as JSON", Refusal(() => Events(One)));

    private static string Sent(string verb, string schedules, string criteria = "") =>
        $"<{verb}ProductionSchedule><ApplicationArea/><DataArea><{verb}>{criteria}</{verb}>{schedules}</DataArea>"
        + $"</{verb}ProductionSchedule>";

    private static string Action(string code, string path = "") =>
        $"<ActionCriteria><ActionExpression actionCode='{code}'>{path}</ActionExpression></ActionCriteria>";
}
