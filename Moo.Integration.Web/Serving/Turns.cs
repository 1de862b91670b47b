using System.Diagnostics.CodeAnalysis;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http;

namespace Moo.Integration.Web.Serving;

/// <summary>Bounds how many calls of a kind run at once, and so the memory and cores taken from planning.</summary>
[SuppressMessage("Design", "CA1001", Justification = "It lives as long as the app, and holds nothing unmanaged.")]
internal sealed class Turns(int atOnce, int waiting)
{
    private readonly ConcurrencyLimiter _limiter = new(new() { PermitLimit = atOnce, QueueLimit = waiting });

    /// <summary>Gives the turn back once the handler has its answer, so that a slow reader holds up nobody.</summary>
    public Func<Call, Task<IResult>> For(Func<Call, Task<IResult>> handler) => async call =>
    {
        using var turn = await _limiter.AcquireAsync(1, call.Aborted);
        return turn.IsAcquired
            ? await handler(call)
            : throw new Refusal(StatusCodes.Status429TooManyRequests, "Too many are asking at once. Try again.");
    };

    public Func<Call, Task<IResult>> For(Func<Call, IResult> handler) => For(call => Task.FromResult(handler(call)));
}
