using System.Net;
using System.Security.Claims;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Moo.Integration.Web.Api;

namespace Moo.Integration.Web.Tests;

public sealed class AccessTests
{
    private const string Token = "0123456789abcdef";

    [Fact]
    public async Task Without_a_token_every_route_refuses_other_hosts_sites_and_proxies()
    {
        await using var site = await new Site().StartAsync();
        string[] strangers =
        [
            "Host: other.test", "Host: localhost.other.test", "Origin: http://other.test", "Origin: null",
            "Origin: http://127.0.0.1:1", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Site: same-site",
            "X-Forwarded-For: 192.0.2.1",
        ];

        foreach (var (route, header) in Routes.ForOnePlant().SelectMany(route => strangers.Select(h => (route, h))))
        {
            var path = $"api/{Regex.Replace(route.Path, "{.*?}", "1")}";
            Assert.Equal((path, header, 403), (path, header, await StatusAsync(site, route.Method, path, header)));
        }

        Assert.Equal(0, (int)(await site.GetAsync("status"))["received"]!);
        Assert.Equal(403, await StatusAsync(site, "GET", "", "Host: other.test"));
        Assert.Equal(200, await StatusAsync(site, "GET", "", "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document"));
        Assert.Equal(200, await StatusAsync(site, "POST", "api/orders", "Host: localhost", "Origin: http://localhost"));
        Assert.Equal(200, await StatusAsync(site, "GET", "api/status", "Host: [::1]:8080"));
    }

    [Fact]
    public async Task Without_a_token_another_machine_is_refused_whatever_host_it_names()
    {
        await using var site = await new Site
        {
            Map = app =>
            {
                app.Use((http, next) =>
                {
                    http.Connection.RemoteIpAddress = IPAddress.Parse("192.0.2.1");
                    return next(http);
                });
                app.MapMoo("/planner");
            },
        }.StartAsync();

        Assert.Contains("PageToken", Site.Errors(await site.GetAsync("status", HttpStatusCode.Forbidden)));
    }

    [Fact]
    public async Task A_token_opens_any_host_but_no_other_site()
    {
        await using var site = await new Site { Options = options => options.PageToken = Token }.StartAsync();
        const string Bearer = $"Authorization: Bearer {Token}";

        Assert.Equal(200, await StatusAsync(site, "GET", "", "Host: plant.test"));
        Assert.Equal(401, await StatusAsync(site, "GET", "api/status"));
        Assert.Equal(401, await StatusAsync(site, "POST", "api/orders", $"{Bearer}0"));
        Assert.Equal(200, await StatusAsync(site, "POST", "api/orders", Bearer, "Host: plant.test"));
        Assert.Equal(403, await StatusAsync(site, "POST", "api/orders", Bearer, "Origin: http://other.test"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("short")]
    [InlineData("long enough, but with spaces")]
    public async Task A_weak_token_stops_the_app(string token)
    {
        await using var site = new Site { Options = options => options.PageToken = token };

        Assert.Contains("PageToken", (await Assert.ThrowsAsync<OptionsValidationException>(site.StartAsync)).Message);
    }

    [Theory]
    [InlineData(false, 401, 200)]
    [InlineData(true, 403, 403)]
    public async Task The_apps_authorization_takes_the_place_of_a_token(bool isWaived, int stranger, int planner)
    {
        await using var site = await new Site
        {
            Services = services => services.AddAuthorization()
                .AddAuthenticationCore(options => options.AddScheme<ByHeader>("header", null)),
            Map = app =>
            {
                var page = app.MapMoo("/planner").RequireAuthorization();
                _ = isWaived ? page.AllowAnonymous() : page;
            },
        }.StartAsync();

        Assert.Equal(stranger, await StatusAsync(site, "GET", "api/status", "Host: plant.test"));
        Assert.Equal(planner, await StatusAsync(site, "GET", "api/status", "Host: plant.test", "User: planner"));
        Assert.Equal(403, await StatusAsync(site, "POST", "api/orders", "Origin: http://other.test", "User: planner"));
    }

    [Fact]
    public async Task The_page_is_found_without_its_slash_and_cannot_be_framed()
    {
        await using var site = await new Site().StartAsync();

        var moved = await site.Http.GetAsync(new Uri(site.Address, "/planner"));
        var page = await site.Http.GetAsync(new Uri(moved.RequestMessage!.RequestUri!, moved.Headers.Location!));

        Assert.Equal("text/html", page.Content.Headers.ContentType!.MediaType);
        Assert.Contains("frame-ancestors 'none'", page.Headers.GetValues("Content-Security-Policy").Single());
        Assert.Equal(404, await StatusAsync(site, "GET", "assets/nothing.js"));
    }

    [Fact]
    public async Task A_plant_that_was_not_added_cannot_be_mapped()
    {
        await using var site = new Site { Map = app => app.MapMoo("/", "press") };

        Assert.Contains("added", (await Assert.ThrowsAsync<InvalidOperationException>(site.StartAsync)).Message);
    }

    private static async Task<int> StatusAsync(Site site, string method, string path, params string[] headers)
    {
        using var request = new HttpRequestMessage(new(method), new Uri(site.Address, path));
        request.Content = method == "POST" ? new StringContent(Service.Order("new")) : null;
        foreach (var parts in headers.Select(header => header.Split(": ")))
        {
            request.Headers.Add(parts[0], parts[1]);
        }

        using var response = await site.Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        return (int)response.StatusCode;
    }

    /// <summary>An app's sign-in, which believes a header.</summary>
    private sealed class ByHeader : IAuthenticationHandler
    {
        private HttpContext _http = null!;

        public Task InitializeAsync(AuthenticationScheme scheme, HttpContext context) =>
            Task.FromResult(_http = context);

        public Task<AuthenticateResult> AuthenticateAsync() => Task.FromResult(_http.Request.Headers.ContainsKey("User")
            ? AuthenticateResult.Success(new(new(new ClaimsIdentity("header")), "header"))
            : AuthenticateResult.NoResult());

        public Task ChallengeAsync(AuthenticationProperties? properties) => Results.Unauthorized().ExecuteAsync(_http);

        public Task ForbidAsync(AuthenticationProperties? properties) => ChallengeAsync(properties);
    }
}
