using Microsoft.Playwright;

namespace Moo.Integration.Web.Tests;

/// <summary>One browser for many tests.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright _driver = null!;

    public IBrowser Browser { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        Assertions.SetDefaultExpectTimeout(60_000);
        _driver = await Playwright.CreateAsync();
        Browser = await _driver.LaunchInstalledAsync();
    }

    public async Task DisposeAsync()
    {
        await Browser.DisposeAsync();
        _driver.Dispose();
    }
}
