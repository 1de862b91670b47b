using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Moo.Integration.Web.Tests;

/// <summary>
/// A planner at the page, in another time zone than the plant. It fails on a script's error, a breach of the security
/// policy, or a request to anywhere else.
/// </summary>
internal sealed class Visit(IPage page) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _wrongs = [];

    public IPage Page => page;

    public static async Task<Visit> OpenAsync(Chromium chromium, Site site, int width = 1366, int height = 900)
    {
        var visit = new Visit(await chromium.Browser.NewPageAsync(
            new() { ViewportSize = new() { Width = width, Height = height }, TimezoneId = "Asia/Tokyo" }));
        visit.Watch(site.Address);
        await visit.Page.GotoAsync(site.Address.AbsoluteUri);
        return visit;
    }

    public ILocator Button(string name) => page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    public ILocator Field(string label) => page.GetByLabel(label, new() { Exact = true });

    public Task SeesAsync(string where, string text) =>
        Assertions.Expect(page.Locator(where).First).ToContainTextAsync(text, new() { UseInnerText = true });

    public async Task TypeAsync(string label, string text)
    {
        await Field(label).FillAsync(text);
        await Field(label).PressAsync("Enter");
    }

    /// <summary>Runs Deque's axe, which checks names, roles and contrast against WCAG.</summary>
    public async Task IsAccessibleAsync() => Assert.Empty(
        from broken in (await page.RunAxe()).Violations
        from node in broken.Nodes
        select $"{broken.Id}: {node.Html}");

    public async ValueTask DisposeAsync()
    {
        await page.CloseAsync();
        Assert.Empty(_wrongs);
    }

    private void Watch(Uri site)
    {
        page.SetDefaultTimeout(60_000);
        page.PageError += (_, error) => _wrongs.Enqueue(error);
        page.Console += (_, message) =>
            Note(message.Type == "error" && !message.Text.Contains("Failed to load resource"), message.Text);
        page.Request += (_, request) => Note(!site.IsBaseOf(new(request.Url)), request.Url);
    }

    private void Note(bool isWrong, string what)
    {
        if (isWrong)
        {
            _wrongs.Enqueue(what);
        }
    }
}
