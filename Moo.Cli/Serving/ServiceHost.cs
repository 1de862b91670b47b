using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Hosting;
using Moo.Preferences;

namespace Moo.Cli.Serving;

/// <summary>The host of <c>moo serve</c>, in a terminal, under systemd or as a Windows service.</summary>
internal sealed class ServiceHost
{
    private readonly string? _listen;

    /// <param name="settingsFile">Takes the place of appsettings.json. Its folder is the content root.</param>
    /// <param name="listen">Where to answer health checks, if anywhere.</param>
    public ServiceHost(string? settingsFile, string? listen)
    {
        var (root, settings) = SettingsFile.Read(settingsFile);
        _listen = Checked(listen);
        Builder = listen is null
            ? Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = root })
            : WebApplication.CreateEmptyBuilder(new() { ContentRootPath = root });
        Builder.Services.AddSystemd().AddWindowsService();
        Builder.AddReporting(settings);
    }

    public IHostApplicationBuilder Builder { get; }

    public async Task RunAsync(CancellationToken interrupt)
    {
        if (Builder is not WebApplicationBuilder web)
        {
            await ((HostApplicationBuilder)Builder).Build().RunAsync(interrupt);
            return;
        }

        web.WebHost.UseKestrelCore().UseUrls(_listen!);
        var app = web.Build();
        app.UseHealthChecks("/health");
        try
        {
            await app.RunAsync(interrupt);
        }
        catch (Exception failure) when (failure.GetBaseException() is SocketException refusal)
        {
            throw new InvalidInputException(new Fault("--listen", $"{refusal.Message}. Choose another address."));
        }
    }

    // Kestrel takes any name but localhost for every address.
    private static string? Checked(string? listen) =>
        listen is null ? null
        : Uri.TryCreate(listen, UriKind.Absolute, out var url) && url is { Scheme: "http", PathAndQuery: "/" }
            && (url.HostNameType != UriHostNameType.Dns || url is { Host: "localhost", Port: > 0 })
            ? $"http://{url.Host}:{url.Port}"
            : throw new InvalidInputException(
                new Fault("--listen", "Give an IP address and a port, such as http://127.0.0.1:8080."));
}
