using Microsoft.AspNetCore.Builder;
using Microsoft.Playwright;

namespace Moo.Integration.Web.Tests;

/// <summary>The page in a real browser. The parts of this class share one, since a start costs seconds.</summary>
public sealed partial class PageTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string InForce = ".card:has(.in-force)";

    [Fact]
    public async Task A_planner_compares_schedules_picks_one_and_is_stopped_on_an_outdated_one()
    {
        await using var site = await new Site().StartAsync();
        using var mes = await site.ConnectAsync();
        var seen = await site.WholeFrontAsync();
        var (cheap, quick) = (Site.RankOf(seen, 180), Site.RankOf(seen, 60));
        await using var visit = await Visit.OpenAsync(chromium, site);

        await visit.SeesAsync(InForce, "Makespan 2 h Cost 70 The most balanced");
        await visit.Button($"Show rank {cheap}").ClickAsync();
        await visit.Button("Changes").ClickAsync();
        await visit.SeesAsync("#lists", "make moves from fast to slow");
        await visit.Button($"Pick rank {cheap}").ClickAsync();
        await visit.SeesAsync("dialog", "Makespan 1 h more3 h Cost 40 less30");
        await visit.Button("Put in force").ClickAsync();
        await visit.SeesAsync(InForce, "Picked, in force Makespan 3 h");
        await mes.UntilAsync(log =>
            log.LastOrDefault(m => m.Topic == "schedules" && Site.InForce(m.Json) == "[180,30]"));

        await visit.Button($"Pick rank {quick}").ClickAsync();
        await mes.SendAsync("orders", Service.Order("D"));
        await visit.Button("Put in force").ClickAsync();
        await visit.SeesAsync("dialog", "it was not put in force");
        await visit.SeesAsync(InForce, "Picked, in force");
    }

    [Fact]
    public async Task Dragging_the_target_ranks_at_once_and_letting_go_steers()
    {
        await using var site = await new Site().StartAsync();
        await site.WholeFrontAsync();
        await using var visit = await Visit.OpenAsync(chromium, site);
        var (mouse, handle) = (visit.Page.Mouse, visit.Page.GetByRole(AriaRole.Slider));

        await handle.HoverAsync();
        var area = (await visit.Page.Locator("#overlay").BoundingBoxAsync())!;
        await mouse.DownAsync();
        await mouse.MoveAsync(area.X, area.Y, new() { Steps = 3 });
        await visit.SeesAsync(".card.preview", "Makespan 1 h Cost 110");
        Assert.Equal(0, (int)(await site.GetAsync("status"))["received"]!);
        await mouse.UpAsync();
        await visit.SeesAsync(InForce, "Makespan 1 h Cost 110");
        Assert.Equal("reference-point", (string?)(await site.GetAsync("schedules"))["preference"]!["kind"]);

        await handle.PressAsync("ArrowRight");
        var nudged = await site.SummaryAsync(wanted: summary => (int)summary["sequence"]! == 2);
        Assert.True((double)nudged["preference"]!["aspiration"]!["makespan"]! > 0);
        await visit.TypeAsync("Target for Cost", "1,250");
        await visit.SeesAsync("#preference", "Write a number such as");
        await visit.TypeAsync("Target for Cost", "30");
        await visit.SeesAsync("#standing", "Live");
        await visit.TypeAsync("Target for Makespan", "2,5 h 30 min");
        await visit.SeesAsync(InForce, "Makespan 3 h Cost 30");
        await site.SummaryAsync(wanted: summary =>
            summary["preference"]!["aspiration"]!.ToJsonString() == """{"makespan":180,"cost":30}""");
    }

    [Fact]
    public async Task Profiles_are_edited_or_learned_and_either_can_be_undone()
    {
        await using var site = await new Site().StartAsync();
        await site.WholeFrontAsync();
        await using var visit = await Visit.OpenAsync(chromium, site, width: 820, height: 1180);

        await visit.Button("Profiles").ClickAsync();
        await visit.TypeAsync("Weight of Makespan", "0");
        await visit.SeesAsync(InForce, "Makespan 3 h Cost 30");
        await visit.Button("Undo").ClickAsync();
        await visit.SeesAsync(InForce, "Makespan 2 h Cost 70");

        await visit.Button("Learn from my choices").ClickAsync();
        var asking = visit.Page.Locator("dialog section[aria-busy=false]");
        for (var answers = 1; (await asking.InnerTextAsync()).Contains("Question"); answers++)
        {
            var quicker = asking.Locator(".option:has(.values > :first-child .better) button");
            await quicker.ClickAsync();
            await visit.SeesAsync("dialog", $"learned from {answers} choice");
        }

        await visit.SeesAsync(".learned", "Makespan 1 h Cost 110");
        Assert.Equal("[120,70]", Site.InForce(await site.GetAsync("schedules")));
        await visit.IsAccessibleAsync();
        await visit.Button("Use this preference").ClickAsync();
        await visit.SeesAsync(InForce, "Makespan 1 h Cost 110");
        Assert.False(await visit.Page.EvaluateAsync<bool>("document.body.scrollWidth > innerWidth"));
    }

    [Fact]
    public async Task It_asks_for_the_token_and_rides_out_a_restart()
    {
        const string Token = "0123456789abcdef";
        await using var site = await new Site { Options = options => options.PageToken = Token }.StartAsync();
        await using var visit = await Visit.OpenAsync(chromium, site);

        await visit.TypeAsync("Token", "a guess");
        await visit.SeesAsync("#locked", "not this plant's token");
        await visit.TypeAsync("Token", Token);
        await visit.SeesAsync(InForce, "Makespan 2 h");

        await site.StopAsync();
        await visit.SeesAsync("#banners", "This plan may be outdated");
        await Assertions.Expect(visit.Button("Pick rank 2")).ToBeDisabledAsync();
        await site.StartAsync();
        using var mes = await site.ConnectAsync();
        await mes.SendAsync("orders", Service.Order("D"));
        await visit.SeesAsync("#lists", "None of 4 orders is late");

        await visit.Button("Pause").ClickAsync();
        await mes.SendAsync("orders", Service.Order("E"));
        await visit.SeesAsync("#standing", "newer plans wait");
        await visit.SeesAsync("#lists", "None of 4 orders is late");
        await visit.Button("Resume").ClickAsync();
        await visit.SeesAsync("#lists", "None of 5 orders is late");
    }

    [Fact]
    public async Task Another_site_in_the_browser_can_neither_read_nor_change_anything()
    {
        await using var site = await new Site().StartAsync();
        await using var other = await new Site { Map = app => app.MapGet("/planner/", () => "Other") }.StartAsync();
        var page = await chromium.Browser.NewPageAsync();
        await page.GotoAsync(other.Address.AbsoluteUri);

        var read = await page.EvaluateAsync<string>(
            """
            async ([api, body]) => {
              await fetch(`${api}orders`, { method: "POST", mode: "no-cors", body }).catch(() => {});
              return fetch(`${api}status`).then(answer => answer.text(), () => "refused");
            }
            """,
            new[] { site.Api("").AbsoluteUri, Service.Order("D") });

        await page.CloseAsync();
        Assert.Equal("refused", read);
        Assert.Equal(0, (int)(await site.GetAsync("status"))["received"]!);
    }
}
