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
        (Schedules schedules, Downloads downloads, Learning learning) = (new(showcase), new(showcase), new(showcase));
        var (get, post, delete) = (HttpMethods.Get, HttpMethods.Post, HttpMethods.Delete);
        return
        [
            .. Desk.Topics.Select(topic => new Route(post, topic, quick.For(call => Inputs.MessageAsync(call, topic)))),
            new(post, "sheet", slow.For(SheetUploads.EnterAsync)),
            new(post, "sheet/preview", slow.For(SheetUploads.PreviewAsync)),
            new(post, "promise", slow.For(Inputs.PromiseAsync)),
            new(post, "promise/order", slow.For(Inputs.PromisedOrderAsync)),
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
            new(get, "choices", quick.For(Choices.List)),
            new(post, "choices", quick.For(Choices.AddAsync)),
            new(delete, "choices", quick.For(Choices.ForgetAsync)),
            new(delete, "choices/{id}", quick.For(Choices.ForgetAsync)),
            new(get, "question", slow.For(learning.Question)),
            new(get, "learned", slow.For(learning.Learned)),
        ];
    }

    public static Task<IResult> Unknown(Call call) =>
        throw Refusal.NotFound($"{call.Http.Request.Method} has no such route. Check the path and the method.");
}
