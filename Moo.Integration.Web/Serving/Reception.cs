using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Moo.Integration.Hosting;
using Moo.Preferences;

namespace Moo.Integration.Web.Serving;

/// <summary>Every request passes here: it is let in or turned away, and any refusal becomes an answer.</summary>
internal sealed partial class Reception(PlantHandle handle, ILogger logger)
{
    private const string Policy = "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>For the page's own files, which hold nothing of a plant's, and so need no token.</summary>
    public RequestDelegate Public(Func<HttpContext, IResult> handler) => Answering(http =>
    {
        Guard.AdmitVisitor(http, TokenOf(http));
        return Task.FromResult(handler(http));
    });

    public RequestDelegate Private(Func<Call, Task<IResult>> handler) => Answering(http =>
    {
        Guard.AdmitCaller(http, TokenOf(http));
        return handler(new(http, handle.Open ?? throw Refusal.NotYet("The service is not running.")));
    });

    private RequestDelegate Answering(Func<HttpContext, Task<IResult>> answer) => async http =>
    {
        var headers = http.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions) = (Policy, "nosniff");
        (headers.CacheControl, headers["Cross-Origin-Resource-Policy"]) = ("no-store", "same-origin");
        try
        {
            await (await answer(http)).ExecuteAsync(http);
        }
        catch (Refusal refusal)
        {
            await refusal.AnswerAsync(http);
        }
        catch (InvalidInputException refusal)
        {
            await Replies.Errors(StatusCodes.Status400BadRequest, refusal.Faults).ExecuteAsync(http);
        }
        catch (Exception failure) when (failure is IOException || http.RequestAborted.IsCancellationRequested)
        {
            // The caller has hung up, or its request has broken off.
            http.Abort();
        }
        catch (Exception failure) when (!http.Response.HasStarted)
        {
            LogFailure(failure, http.GetEndpoint()?.DisplayName);
            await new Refusal(StatusCodes.Status500InternalServerError, "The service failed. Its log says why.")
                .AnswerAsync(http);
        }
    };

    private string? TokenOf(HttpContext http) =>
        http.RequestServices.GetRequiredService<IOptionsMonitor<MooServiceOptions>>().Get(handle.Name).PageToken;

    [LoggerMessage(LogLevel.Error, "{Route} failed")]
    private partial void LogFailure(Exception failure, string? route);
}
