using System.Net;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Moo.Integration.Web.Serving;

/// <summary>Decides who may ask. Each method throws a <see cref="Refusal"/> for one who may not.</summary>
internal static class Guard
{
    private const string Bearer = "Bearer ";

    private static readonly string[] ProxyHeaders = ["Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP"];

    /// <summary>A link on another site may lead to the page, since that site gets nothing back.</summary>
    public static void AdmitVisitor(HttpContext http, string? token)
    {
        RequireOwnMachine(http, token);
        if (http.Request.Headers["Sec-Fetch-Dest"] != "document")
        {
            RequireOwnSite(http.Request);
        }
    }

    public static void AdmitCaller(HttpContext http, string? token)
    {
        RequireOwnMachine(http, token);
        RequireOwnSite(http.Request);
        if (token is not null && !Presents(http.Request, token))
        {
            throw new Refusal(
                StatusCodes.Status401Unauthorized, "Give the service's PageToken, as 'Authorization: Bearer TOKEN'.");
        }
    }

    // Another site can point its own name at this machine, and is then its own origin. Only Host gives it away.
    private static void RequireOwnMachine(HttpContext http, string? token)
    {
        var isLocal = (http.Connection.RemoteIpAddress is not { } peer || IsLoopback(peer))
            && NamesLoopback(http.Request.Host.Host)
            && !ProxyHeaders.Any(http.Request.Headers.ContainsKey);
        if (!isLocal && token is null && !IsAuthorizedByApp(http))
        {
            throw new Refusal(
                StatusCodes.Status403Forbidden,
                "Without a token, Moo answers only its own machine, at localhost or 127.0.0.1. Set Moo:PageToken.");
        }
    }

    // The browser's word counts first, as a proxy may have changed Host. Over plain HTTP it gives none but on loopback.
    private static void RequireOwnSite(HttpRequest request)
    {
        var isOwn = request.Headers["Sec-Fetch-Site"].ToString() switch
        {
            "same-origin" => true,
            "" or "none" => request.Headers.Origin.Count == 0 || IsOrigin(request.Headers.Origin, request.Host),
            _ => false,
        };
        if (!isOwn)
        {
            throw new Refusal(
                StatusCodes.Status403Forbidden, "Another site's page may not call Moo. Call it from a server.");
        }
    }

    private static bool IsOrigin(string? origin, HostString host) =>
        Uri.TryCreate(origin, UriKind.Absolute, out var site)
        && site.Authority.Equals(host.ToUriComponent(), StringComparison.OrdinalIgnoreCase);

    private static bool NamesLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IsLoopback(address));

    private static bool IsLoopback(IPAddress address) =>
        IPAddress.IsLoopback(address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address);

    // ASP.NET Core does not run an endpoint that asks for authorization unless the request has passed it.
    private static bool IsAuthorizedByApp(HttpContext http)
    {
        var metadata = http.GetEndpoint()!.Metadata;
        var fallback = http.RequestServices.GetRequiredService<IOptions<AuthorizationOptions>>().Value.FallbackPolicy;
        return metadata.GetMetadata<IAllowAnonymous>() is null
            && (metadata.GetMetadata<IAuthorizeData>() is not null
                || (fallback is not null && http.User.Identity?.IsAuthenticated == true));
    }

    // Digests have one length, so the time that this takes tells nothing of the token.
    private static bool Presents(HttpRequest request, string token) =>
        request.Headers.Authorization.ToString() is var header
        && header.StartsWith(Bearer, StringComparison.OrdinalIgnoreCase)
        && CryptographicOperations.FixedTimeEquals(Digest(header[Bearer.Length..].Trim()), Digest(token));

    private static byte[] Digest(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
