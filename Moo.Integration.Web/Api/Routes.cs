using Microsoft.AspNetCore.Http;
using Moo.Integration.Intake;
using Moo.Integration.Web.Serving;

namespace Moo.Integration.Web.Api;

/// <summary>The HTTP API, under <c>api/</c>.</summary>
internal static class Routes
{
    public static IEnumerable<Route> ForOnePlant()
    {
        var (quick, slow) = (new Turns(atOnce: 16, waiting: 1000), new Turns(atOnce: 2, waiting: 100));
        var showcase = new Showcase();
        var (schedules, downloads) = (new Schedules(showcase), new Downloads(showcase));
        var (get, post) = (HttpMethods.Get, HttpMethods.Post);
        return
        [
            .. Desk.Topics.Select(topic => new Route(post, topic, quick.For(call => Inputs.MessageAsync(call, topic)))),
            new(post, "promise", slow.For(Inputs.PromiseAsync)),
            new(get, "plant", quick.For(Standing.Plant)),
            new(get, "status", quick.For(Standing.Status)),
            new(get, "updates", quick.For(Standing.Updates)),
            new(get, "schedules", quick.For(schedules.Summary)),
            new(get, "schedules/{rank}", quick.For(schedules.Whole)),
            new(get, "schedules/{rank}/outcome", quick.For(schedules.Outcome)),
            new(get, "schedules/{rank}/timeline", quick.For(schedules.Timeline)),
            new(get, "schedules/{rank}/changes", quick.For(schedules.Changes)),
            new(get, "schedules/{rank}/plan.{format}", slow.For(downloads.Plan)),
            new(post, "ranking", quick.For(schedules.RankAsync)),
        ];
    }
}
