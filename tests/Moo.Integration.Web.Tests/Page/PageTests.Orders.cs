using System.Text;
using Microsoft.Playwright;
using Moo.Scheduling;

namespace Moo.Integration.Web.Tests;

public sealed partial class PageTests
{
    private const string Markup = "<img src=x onerror=alert(1)><script>";

    // One machine in Berlin, from 07:00. Sixty minutes each: the urgent one is 15 minutes late, and the next 30.
    private static readonly Problem LateShop = new(
        new Plant("shop", [new("<b>saw")], [new("part", new Step("cut", new MachineOption("<b>saw", 60)))])
        {
            TimeZone = "Europe/Berlin",
        },
        [
            new("=1+1", "part") { Due = Service.Now.AddMinutes(45) },
            new(Markup, "part") { Due = Service.Now.AddMinutes(90) },
            new("Écrou", "part") { Due = Service.Now.AddDays(1) },
        ])
    {
        Objectives = Objective.Named("total-tardiness", "makespan", "late-orders", "cost", "max-tardiness"),
        Preference = new Preferences.LexicographicPreference("total-tardiness"),
    };

    [Fact]
    public async Task The_chart_tells_why_an_order_is_late_by_pointer_search_and_keys()
    {
        await using var site = await new Site { Problem = LateShop }.StartAsync();
        await site.SummaryAsync(wanted: summary => Site.InForce(summary) == "[45,180,2,0,30]");
        await using var visit = await Visit.OpenAsync(chromium, site);
        var (chart, keys) = (visit.Page.Locator("#gantt"), visit.Page.Keyboard);
        await visit.SeesAsync("header", "from Mon 22 Mar 07:00");

        var width = (await chart.BoundingBoxAsync())!.Width;
        await chart.ClickAsync(new() { Position = new() { X = width / 2, Y = 50 } });
        await visit.SeesAsync("#order", $"{Markup} 30 min late");
        await visit.SeesAsync("#order", "Behind other orders on <b>saw 1 h");
        Assert.True(await IsDarkAsync(visit, 0.6, 56));
        Assert.False(await IsDarkAsync(visit, 0.9, 56));
        await visit.IsAccessibleAsync();

        await keys.PressAsync("ArrowLeft");
        await visit.SeesAsync(
            "#gantt-voice", "=1+1: cut on <b>saw. Mon 22 Mar 07:00 – 08:00. The order is 15 min late");
        await keys.PressAsync("+");
        await keys.PressAsync("+");
        Assert.True(await chart.EvaluateAsync<bool>("chart => chart.scrollWidth > 3 * chart.clientWidth"));

        await visit.Button("By order").ClickAsync();
        await visit.TypeAsync("Find", "ecrou");
        await visit.SeesAsync("#order", "Écrou on time");
        Assert.True(await chart.EvaluateAsync<bool>("chart => chart.scrollLeft > 2 * chart.clientWidth"));
        Assert.Equal(0, await visit.Page.Locator("main img, main script, #order h2 b").CountAsync());
        Assert.Equal(5, await visit.Page.GetByRole(AriaRole.Slider).CountAsync());
    }

    [Fact]
    public async Task An_empty_plant_takes_a_sheet_promises_a_date_and_gives_its_plan()
    {
        await using var site = await new Site { Problem = LateShop with { Orders = [] } }.StartAsync();
        await using var visit = await Visit.OpenAsync(chromium, site);
        var sheet = Encoding.Unicode.GetBytes("\uFEFFOrder\tItem\tDue\n=1+1\tpart\t03/04/2027\n007\tpart\t\n");

        await visit.SeesAsync("#empty", "There are no open orders");
        await visit.Button("Upload an order sheet").ClickAsync();
        await visit.Field("Order sheet")
            .SetInputFilesAsync(new FilePayload { Name = "orders.txt", MimeType = "text/plain", Buffer = sheet });
        await visit.SeesAsync("dialog .faults", "C2");
        await Assertions.Expect(visit.Button("Add orders")).ToBeDisabledAsync();
        await visit.Field("Dates").SelectOptionAsync(new SelectOptionValue { Label = "Day first" });
        await visit.SeesAsync("dialog table", "=1+1 part 1 Sat 3 Apr 2027, 24:00");
        await visit.Button("Add 2 orders").ClickAsync();
        await visit.SeesAsync("#lists", "None of 2 orders is late");

        // Neither order is pressed for time, so the new one goes first.
        await visit.Button("Promise a date").ClickAsync();
        await visit.TypeAsync("Product", "part");
        await visit.SeesAsync("dialog", "Mon 22 Mar 2027, 08:00");
        await site.PostAsync(
            "events",
            new { type = "machine-down", machine = "<b>saw", at = Service.Now, until = Service.Now.AddHours(3) });
        await visit.TypeAsync("Order", "Q-1");
        await visit.SeesAsync("dialog .faults", "That due date cannot be kept");
        await visit.SeesAsync("dialog", "Mon 22 Mar 2027, 11:00");
        await visit.Button("Take the order").ClickAsync();
        await visit.SeesAsync("#lists", "None of 3 orders is late");

        await visit.Button("Download").ClickAsync();
        var file = await visit.Page.RunAndWaitForDownloadAsync(() => visit.Page.GetByText(".csv").ClickAsync());
        var rows = await new StreamReader(await file.CreateReadStreamAsync()).ReadToEndAsync();
        Assert.All(["'=1+1", "007", "Q-1"], order => Assert.Contains(order, rows));
    }

    /// <summary>Whether the chart is dark at a share of its width, as it looks without colours.</summary>
    private static Task<bool> IsDarkAsync(Visit visit, double share, int y) =>
        visit.Page.Locator("#gantt-canvas").EvaluateAsync<bool>(
            """
            async (canvas, [share, y]) => {
              await new Promise(requestAnimationFrame);
              const [r, g, b, a] = canvas.getContext("2d").getImageData(share * canvas.width, y, 1, 1).data;
              return a === 255 && 0.3 * r + 0.59 * g + 0.11 * b < 128;
            }
            """,
            new[] { share, y });
}
