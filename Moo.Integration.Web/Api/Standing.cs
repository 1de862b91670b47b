using System.Runtime.CompilerServices;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Moo.Integration.Hosting;
using Moo.Integration.Messages;
using Moo.Integration.Web.Serving;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Web.Api;

/// <summary>Tells how the service stands, once or whenever that changes.</summary>
internal static class Standing
{
    /// <summary>Lets a listener tell a quiet plant from a lost connection, and keeps proxies from hanging up.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(10);

    private static readonly TimeSpan BetweenUpdates = TimeSpan.FromMilliseconds(50);

    public static IResult Plant(Call call) =>
        Replies.Object(json => PlantWriter.WriteMembers(json, call.Plant.Book.Contents.Plant));

    public static IResult Status(Call call) => Replies.Bytes(StatusOf(call.Plant));

    public static IResult Updates(Call call)
    {
        call.Http.Response.Headers["X-Accel-Buffering"] = "no";
        var stopping = call.Http.RequestServices.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        return Results.ServerSentEvents(FollowAsync(call.Plant, stopping, call.Aborted));
    }

    // It must end when the app stops, as the server waits for open requests.
    private static async IAsyncEnumerable<string> FollowAsync(
        OpenPlant plant, CancellationToken stopping, [EnumeratorCancellation] CancellationToken aborted)
    {
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stopping, aborted);
        while (!ending.IsCancellationRequested)
        {
            Task[] news = [plant.Bulletin.Next, plant.Book.Mark.NextMessage];
            yield return Encoding.UTF8.GetString(StatusOf(plant));

            using var waking = CancellationTokenSource.CreateLinkedTokenSource(ending.Token);
            await Task.WhenAny([.. news, Task.Delay(LongestSilence, waking.Token)]);
            await waking.CancelAsync();
            await Task.Delay(BetweenUpdates, ending.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static byte[] StatusOf(OpenPlant plant) => JsonBytes.Object(json =>
    {
        var newest = plant.Bulletin.Newest;
        json.WriteNumber("version", newest?.Version ?? 0);
        json.WriteNumber("sequence", newest?.Sequence ?? 0);
        json.WriteNumber("received", plant.Book.Mark.Sequence);
        Payloads.WriteErrors(json, plant.Watch.Troubles.ToImmutableArray());
    });
}
