using Microsoft.Playwright;

namespace Moo.Integration.Web.Tests;

/// <summary>The Chromium that is installed: the one that MOO_CHROMIUM names, or the first on the PATH.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private IPlaywright _driver = null!;

    public IBrowser Browser { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        var installed =
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            from name in Names
            select Path.Combine(folder, name);
        Assertions.SetDefaultExpectTimeout(60_000);
        _driver = await Playwright.CreateAsync();
        Browser = await _driver.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Environment.GetEnvironmentVariable("MOO_CHROMIUM") ?? installed.FirstOrDefault(File.Exists)
                ?? throw new FileNotFoundException("Install Chromium, or name its program in MOO_CHROMIUM."),
            Args =
            [
                "--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update",
                "--disable-sync",
            ],
        });
    }

    public async Task DisposeAsync()
    {
        await Browser.DisposeAsync();
        _driver.Dispose();
    }
}
