using Microsoft.Playwright;

namespace Moo.Integration.Web.Tests;

/// <summary>Starts the Chromium that is installed: the one that MOO_CHROMIUM names, or the first on the PATH.</summary>
internal static class Browsers
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    public static Task<IBrowser> LaunchInstalledAsync(this IPlaywright driver)
    {
        var installed =
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            from name in Names
            select Path.Combine(folder, name);
        return driver.Chromium.LaunchAsync(new()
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
}
