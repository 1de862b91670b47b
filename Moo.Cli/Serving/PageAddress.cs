using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Moo.Preferences;

namespace Moo.Cli.Serving;

/// <summary>Where the page listens.</summary>
/// <param name="listen">What <c>--listen</c> says, if it is given.</param>
internal sealed class PageAddress(string? listen)
{
    private const string Usual = "http://127.0.0.1:8080";

    private readonly Uri _url = Checked(listen ?? Usual);

    public void Bind(IWebHostBuilder web)
    {
        web.UseKestrelCore().UseUrls($"http://{_url.Host}:{_url.Port}");
        if (listen is null)
        {
            web.UseSockets(sockets => sockets.CreateBoundListenSocket = UsualOrFree);
        }
    }

    public void RequireToken(string? token)
    {
        if (!_url.IsLoopback && token is null)
        {
            throw new InvalidInputException(new Fault(
                "--listen",
                "Other machines can reach this address, so the page needs a token. Set Moo:PageToken in the settings, "
                + "or Moo__PageToken in the environment."));
        }
    }

    // Much else wants port 8080, and a plant should not go unplanned for it. The log names the port that is taken.
    private static Socket UsualOrFree(EndPoint usual)
    {
        Socket? socket = null;
        try
        {
            socket = SocketTransportOptions.CreateDefaultBoundListenSocket(usual);
            socket.Listen();
            return socket;
        }
        catch (SocketException)
        {
            socket?.Dispose();
            return SocketTransportOptions.CreateDefaultBoundListenSocket(new IPEndPoint(IPAddress.Loopback, 0));
        }
    }

    // Kestrel takes any name but localhost for every address.
    private static Uri Checked(string listen) =>
        Uri.TryCreate(listen, UriKind.Absolute, out var url) && url is { Scheme: "http", PathAndQuery: "/" }
            && (url.HostNameType != UriHostNameType.Dns || url is { Host: "localhost", Port: > 0 })
            ? url
            : throw new InvalidInputException(
                new Fault("--listen", $"Give an IP address and a port, such as {Usual}."));
}
