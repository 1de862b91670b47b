using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Moo.Integration.Web.Api;
using Moo.Scheduling;

namespace Moo.Integration.Web.Tests;

public sealed class ScheduleTests
{
    [Fact]
    public async Task A_pick_is_in_force_on_MQTT_too_and_one_on_an_outdated_version_is_caught()
    {
        await using var site = await new Site().StartAsync();
        using var mes = await site.ConnectAsync();
        var seen = await site.WholeFrontAsync();
        object Pick(int makespan) => new { version = seen["version"], rank = Site.RankOf(seen, makespan) };

        var receipt = await site.PostAsync("selection", Pick(180));

        Assert.Equal("[180,30]", Site.InForce(await mes.SummaryAsync(receipt)));
        Assert.True((bool)(await site.SummaryAsync(receipt))["picked"]!);
        await mes.SendAsync("orders", Service.Order("D"));
        Assert.Contains("outdated", Site.Errors(await site.PostAsync("selection", Pick(60), HttpStatusCode.Conflict)));
    }

    [Fact]
    public async Task A_version_that_was_shown_stays_at_hand_and_others_do_not()
    {
        await using var site = await new Site().StartAsync();
        var version = (await site.WholeFrontAsync())["version"];
        await site.SummaryAsync(await site.PostAsync("orders", Service.Order("D")));

        Assert.Equal(3, (await site.GetAsync($"schedules/1?version={version}"))["operations"]!.AsArray().Count);
        Assert.Equal(4, (await site.GetAsync("schedules/1"))["operations"]!.AsArray().Count);
        await site.GetAsync("schedules/1?version=999", HttpStatusCode.Conflict);
        Assert.Contains("no such route", Site.Errors(await site.GetAsync("orders", HttpStatusCode.NotFound)));
        await site.GetAsync("schedules/9", HttpStatusCode.NotFound);
        await site.GetAsync("schedules/first", HttpStatusCode.BadRequest);
        await site.GetAsync("schedules/1/outcome?order=nobody", HttpStatusCode.NotFound);
        await site.GetAsync("schedules/1/plan.pdf", HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_trial_ranking_covers_the_whole_front_and_changes_nothing()
    {
        await using var site = await new Site { Options = all => all.Solve = all.Solve with { Top = 1 } }.StartAsync();
        await site.WholeFrontAsync();

        var ranking = await site.PostAsync("ranking", """{ "kind": "lexicographic", "order": ["cost"] }""");
        await site.PostAsync("ranking", """{ "kind": "lexicographic", "order": ["fun"] }""", HttpStatusCode.BadRequest);

        Assert.Equal("[180,30]", ranking["solutions"]![0]!["values"]!.ToJsonString());
        Assert.Equal("[120,70]", Site.InForce(await site.GetAsync("schedules")));
    }

    // Berlin's clocks go forward at 02:00 on 28 March 2027, which is 240 minutes after this now.
    [Fact]
    public async Task The_timeline_has_closed_time_downtime_and_the_state_of_each_step()
    {
        var now = new DateTimeOffset(2027, 3, 27, 22, 0, 0, TimeSpan.FromHours(1));
        var plant = new Plant(
            "shop",
            [new("m") { Calendar = "nights", Changeovers = [new("*", "*", 10)] }],
            [new("p", new Step("s", new MachineOption("m", 90))), new("q", new Step("s", new MachineOption("m", 100)))])
        {
            TimeZone = "Europe/Berlin",
            Calendars = [new("nights", [new([.. Enum.GetValues<DayOfWeek>()], TimeSpan.FromHours(1), TimeSpan.Zero)])],
        };
        var problem = new Problem(plant, [new("A", "p"), new("B", "q") { Due = now }])
        {
            Events =
            [
                new OperationStarted("A", "s", "m", now.AddMinutes(-30)),
                new MachineDown("m", now.AddMinutes(200)) { Until = now.AddMinutes(230) },
            ],
        };
        await using var site = await new Site { Problem = problem, Options = all => all.Now = now }.StartAsync();
        await site.SummaryAsync();

        var timeline = await site.GetAsync("schedules/in-force/timeline");

        // B has 50 minutes before midnight, 20 after the closed hour, and the last 30 after the breakdown.
        AssertSame(
            """
            [{ "id": "m", "closed": [[120, 180]], "down": [[200, 230]], "operations": [
              { "order": "A", "step": "s", "start": -30, "end": 60, "state": "running" },
              { "order": "B", "step": "s", "start": 70, "end": 260, "changeover": [60, 70] }] }]
            """,
            timeline["machines"]);
        AssertSame("""[{ "from": -30, "minutes": 60 }, { "from": 240, "minutes": 120 }]""", timeline["offsets"]);
        Assert.StartsWith("260 min late.", (string?)(await site.GetAsync("schedules/1/outcome?order=B"))["why"]);
    }

    [Fact]
    public async Task Frozen_and_pinned_steps_are_marked()
    {
        var problem = Site.ThreeOrders with
        {
            FreezeMinutes = 20,
            Previous = [new("A", "make", "slow", Service.Now, Service.Now.AddHours(1))],
            Pins = [new("B", "make", "fast")],
        };
        await using var site = await new Site { Problem = problem }.StartAsync();
        await site.SummaryAsync();

        var steps = (await site.GetAsync("schedules/1/timeline"))["machines"]!.AsArray()
            .SelectMany(machine => machine!["operations"]!.AsArray())
            .ToDictionary(step => (string)step!["order"]!, step => (string?)step!["state"]);

        Assert.Equal(("frozen", "pinned", null), (steps["A"], steps["B"], steps["C"]));
    }

    [Fact]
    public async Task A_download_is_an_attachment_of_the_rank_that_was_asked_for()
    {
        await using var site = await new Site().StartAsync();
        var rank = Site.RankOf(await site.WholeFrontAsync(), 180);

        foreach (var format in new[] { "csv", "svg", "html", "xml" })
        {
            var file = await site.Http.GetAsync(site.Api($"schedules/{rank}/plan.{format}"));
            Assert.Equal("attachment", file.Content.Headers.ContentDisposition!.DispositionType);
            Assert.Contains("09:00", await file.Content.ReadAsStringAsync());
        }

        var bytes = await site.Http.GetByteArrayAsync(site.Api($"schedules/{rank}/plan.xlsx"));
        using var workbook = new XLWorkbook(new MemoryStream(bytes));
        Assert.Equal(3, workbook.Worksheet("slow").CellsUsed(cell => cell.GetString() == "make").Count());
    }

    [Fact]
    public void The_manual_lists_exactly_the_routes_that_there_are()
    {
        var manual = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "http-api.md"));
        var listed = Regex.Matches(manual, @"`((?:GET|POST|DELETE) [^`?]+)").Select(match => match.Groups[1].Value);

        Assert.Equal(
            Routes.ForOnePlant().Select(each => $"{each.Method} {each.Path}").Order(), listed.Distinct().Order());
    }

    private static void AssertSame(string expected, JsonNode? actual) =>
        Assert.Equal(JsonNode.Parse(expected)!.ToJsonString(), actual!.ToJsonString());
}
