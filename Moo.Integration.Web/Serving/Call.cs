using System.Globalization;
using System.IO.Pipelines;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Moo.Integration.Hosting;
using Moo.Preferences;

namespace Moo.Integration.Web.Serving;

/// <summary>A request that was let in, to a plant that is running.</summary>
internal sealed record Call(HttpContext Http, OpenPlant Plant)
{
    /// <summary>After this, a sender should hear that the store is failing rather than go on waiting.</summary>
    private static readonly TimeSpan LongestCommit = TimeSpan.FromSeconds(30);

    public CancellationToken Aborted => Http.RequestAborted;

    /// <summary>A part of the route or of the query; null if it is absent or empty.</summary>
    public string? Text(string name) =>
        (Http.Request.RouteValues[name] as string ?? Http.Request.Query[name].ToString()) is { Length: > 0 } text
            ? text
            : null;

    public long? Number(string name) =>
        Text(name) is not { } text ? null
        : long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number
        : throw new InvalidInputException(new Fault(name, "Give a whole number."));

    /// <summary>Reads the body, which may be as large as a message.</summary>
    public async Task<ReadOnlyMemory<byte>> BodyAsync()
    {
        var most = Plant.Options.MaxPayloadBytes;
        if (Http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } serverLimit)
        {
            serverLimit.MaxRequestBodySize = null;
        }

        RequireAtMost(Http.Request.ContentLength ?? 0, most);
        using var body = new MemoryStream();
        ReadResult read;
        do
        {
            read = await Http.Request.BodyReader.ReadAsync(Aborted);
            var size = body.Length + read.Buffer.Length;
            foreach (var segment in read.Buffer)
            {
                body.Write(segment.Span);
            }

            Http.Request.BodyReader.AdvanceTo(read.Buffer.End);
            RequireAtMost(size, most);
        }
        while (!read.IsCompleted);
        return body.GetBuffer().AsMemory(0, (int)body.Length);
    }

    /// <summary>Waits for a change to be stored, before which no answer to it may leave.</summary>
    public async Task AfterAsync(Task stored)
    {
        await stored.WaitAsync(LongestCommit, Aborted).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!stored.IsCompletedSuccessfully)
        {
            throw Refusal.NotYet("This is not stored yet, and may be lost.");
        }
    }

    private static void RequireAtMost(long bytes, int most)
    {
        if (bytes > most)
        {
            throw new Refusal(
                StatusCodes.Status413PayloadTooLarge,
                $"This is larger than {most} bytes. Send it in parts, or raise MaxPayloadBytes.");
        }
    }
}
