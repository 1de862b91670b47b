using Microsoft.AspNetCore.Http;

namespace Moo.Integration.Web.Serving;

/// <summary>Ends a request that cannot be served for another reason than faults in its input.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public static Refusal NotYet(string reason) =>
        new(StatusCodes.Status503ServiceUnavailable, $"{reason} Try again in a moment.");

    public static Refusal NotFound(string message) => new(StatusCodes.Status404NotFound, message);

    public Task AnswerAsync(HttpContext http)
    {
        if (status == StatusCodes.Status401Unauthorized)
        {
            http.Response.Headers.WWWAuthenticate = "Bearer";
        }
        else if (status is StatusCodes.Status429TooManyRequests or StatusCodes.Status503ServiceUnavailable)
        {
            http.Response.Headers.RetryAfter = "1";
        }

        return Replies.Errors(status, [new("", Message)]).ExecuteAsync(http);
    }
}
