using System.Diagnostics;
using MathNet.Numerics.Statistics;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Playwright;
using Moo.Integration.Web.Tests;
using Moo.Scheduling;

namespace Moo.Benchmarks.Service;

/// <summary>The page's frame times with a factory of 2,000 orders, in Chromium without a graphics card.</summary>
internal sealed class PageBench(string folder)
{
    /// <summary>Moves the chart in each of 240 frames, as a wheel would, and gives the times between frames.</summary>
    private const string Frames = """
        async move => {
          const [chart, canvas] = ["gantt", "gantt-canvas"].map(id => document.getElementById(id));
          const times = [];
          for (let i = 0, last = await new Promise(requestAnimationFrame); i < 240; i++) {
            const way = i % 120 < 60 ? 1 : -1;
            if (move === "scroll") chart.scrollBy(12 * way, 12 * way);
            else canvas.dispatchEvent(new WheelEvent("wheel", { ctrlKey: true, deltaY: -6 * way, clientX: 400 }));
            times.push(-last + (last = await new Promise(requestAnimationFrame)));
          }
          return times;
        }
        """;

    public async Task<(string, bool)> RunAsync()
    {
        var data = Directory.CreateTempSubdirectory("moo-benchmark-");
        await using var app = Host(ProblemReader.Read(Path.Combine(folder, "2000-1.json")), data);
        await app.StartAsync();
        await Task.Delay(TimeSpan.FromSeconds(8));

        using var driver = await Playwright.CreateAsync();
        await using var browser = await driver.LaunchInstalledAsync();
        var page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1920, Height = 1080 } });
        var watch = Stopwatch.StartNew();
        await page.GotoAsync(app.Urls.Single());
        await page.Locator(".card").First.WaitForAsync();
        var opened = watch.Elapsed.TotalSeconds;
        var frames = await FramesAsync(page).ToListAsync();

        await app.StopAsync();
        data.Delete(recursive: true);
        var said = frames.Select(each => $"{each.Name} {each.Times.Mean():0.0} ms, p95 {each.Times.Percentile(95):0}");
        return (
            $"open in {opened:0.0} s; {string.Join("; ", said)}",
            frames.TrueForAll(each => each.Times.Percentile(95) < 34));
    }

    private static WebApplication Host(Problem factory, DirectoryInfo data)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.Services.AddMooService(options =>
        {
            (options.Problem, options.Now) = (factory, factory.Now);
            (options.MqttPort, options.DataFolder) = (0, data.FullName);
            options.Solve = new() { TimeLimit = TimeSpan.FromSeconds(5) };
        });
        var app = builder.Build();
        app.Urls.Add("http://127.0.0.1:0");
        app.MapMoo();
        return app;
    }

    // Each run begins with the whole plan in sight, which is the most to draw.
    private static async IAsyncEnumerable<(string Name, double[] Times)> FramesAsync(IPage page)
    {
        foreach (var rows in new[] { "By machine", "By order" })
        {
            await page.GetByText(rows).ClickAsync();
            foreach (var move in new[] { "scroll", "zoom" })
            {
                await page.Locator("#zoom-fit").ClickAsync();
                yield return ($"{move} {rows.ToLowerInvariant()}", await page.EvaluateAsync<double[]>(Frames, move));
            }
        }
    }
}
