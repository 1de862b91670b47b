using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Moo.Cli.Tests;

/// <summary><c>moo serve</c> as a process of its own. Disposing it is <c>kill -9</c>.</summary>
internal sealed class Serving(string folder, string[] args, params (string Name, string Value)[] environment)
    : IDisposable
{
    public static TimeSpan Patience { get; } = TimeSpan.FromSeconds(90);

    /// <summary>A command that starts it.</summary>
    public string[] Parent { get; init; } = [];

    public Process Process { get; } = new();

    public List<string> Log { get; } = [];

    public Serving Start()
    {
        string[] line =
        [
            .. Parent, Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            Path.Combine(AppContext.BaseDirectory, "moo.dll"), "serve", .. args,
        ];
        Process.StartInfo = new(line[0], line[1..]) { WorkingDirectory = folder, RedirectStandardError = true };
        Array.ForEach(environment, variable => Process.StartInfo.Environment[variable.Name] = variable.Value);
        Process.Start();
        return this;
    }

    /// <summary>Waits until it is online, and gives its broker.</summary>
    public Task<Uri> OnlineAsync() => AddressAsync(@"Online at (\S+)\. ");

    public Task<Uri> PageAsync() => AddressAsync(@"page is at (\S+)");

    public void Dispose()
    {
        Process.Kill(entireProcessTree: Parent.Length > 0);
        Process.WaitForExit();
        Process.Dispose();
    }

    private async Task<Uri> AddressAsync(string pattern)
    {
        while (await Process.StandardError.ReadLineAsync().WaitAsync(Patience) is { } line)
        {
            Log.Add(line);
            if (Regex.Match(line, pattern) is { Success: true } match)
            {
                _ = Process.StandardError.ReadToEndAsync();
                return new(match.Groups[1].Value);
            }
        }

        throw new InvalidOperationException($"The service ended before it was online: {string.Join('\n', Log)}");
    }
}
