using System.Collections.Frozen;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace Moo.Integration.Web.Serving;

/// <summary>The page's files, which the build has put into this assembly.</summary>
internal static class Assets
{
    private static readonly FileExtensionContentTypeProvider Types = new();

    private static readonly EntityTagHeaderValue Build = new($"\"{typeof(Assets).Module.ModuleVersionId:N}\"");

    // A build on Windows names them with backslashes.
    private static readonly FrozenDictionary<string, string> Resources =
        typeof(Assets).Assembly.GetManifestResourceNames().ToFrozenDictionary(name => name.Replace('\\', '/'));

    /// <summary>The page names its files and its API from its own folder, so its address must end in a slash.</summary>
    public static IResult Page(HttpContext http) =>
        (http.Request.PathBase + http.Request.Path).ToUriComponent() is [.., not '/'] path
            ? Results.Redirect($".{path[path.LastIndexOf('/')..]}/")
            : File(http, "index.html");

    public static IResult Part(HttpContext http) => File(http, $"{http.Request.RouteValues["name"]}");

    private static IResult File(HttpContext http, string name)
    {
        if (!Resources.TryGetValue($"page/{name}", out var resource) || !Types.TryGetContentType(name, out var type))
        {
            throw Refusal.NotFound("The page has no such file.");
        }

        http.Response.Headers.CacheControl = "no-cache";
        var content = typeof(Assets).Assembly.GetManifestResourceStream(resource)!;
        return Results.Stream(content, $"{type}; charset=utf-8", entityTag: Build);
    }
}
