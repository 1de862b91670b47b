using Microsoft.AspNetCore.Http;
using Moo.Integration.Planning;
using Moo.Integration.Web.Serving;
using Moo.Integration.Web.Views;
using Moo.Preferences;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Web.Api;

/// <summary>Shows the published schedules.</summary>
internal sealed class Schedules(Showcase showcase)
{
    public IResult Summary(Call call) => Replies.Object(json =>
    {
        var edition = showcase.EditionOf(call);
        var (problem, result) = (edition.Problem, edition.Result);
        json.WriteString("plant", problem.Plant.Id);
        json.WriteNumber("version", edition.Version);
        json.WriteNumber("sequence", edition.Sequence);
        json.WriteNumber("inForce", edition.InForce.Rank);
        json.WriteBoolean("picked", edition.InForce.IsKept);
        json.WriteStartObject("preference");
        PreferenceWriter.WriteMembers(json, problem.Preference ?? Preference.Balanced);
        json.WriteEndObject();
        ResultJson.WriteArray(json, "units", result.Objectives, objective => json.WriteStringValue(objective.Unit));
        ResultJson.WriteMembers(json, result, _ => { });
    });

    public IResult Whole(Call call) => Replies.Object(json =>
    {
        var (edition, solution) = Named(call);
        json.WriteNumber("version", edition.Version);
        ResultJson.WritePlacing(json, solution.Rank, solution.Values, solution.Why, solution.Category);
        ResultWriter.WriteSchedule(json, edition.Result, solution);
    });

    public IResult Outcome(Call call)
    {
        var ((edition, solution), order) = (Named(call), call.Text("order"));
        var outcome = solution.Orders.FirstOrDefault(planned => planned.Order == order)
            ?? throw Refusal.NotFound("The schedule has no such order. Name one with ?order=ID.");
        return Replies.Bytes(JsonBytes.Value(json => OutcomeJson.Write(json, edition.Result, outcome)));
    }

    public IResult Timeline(Call call)
    {
        var (edition, solution) = Named(call);
        return Replies.Of(TimelineView.Of(edition, solution));
    }

    public IResult Changes(Call call)
    {
        var (edition, solution) = Named(call);
        var other = Showcase.SolutionOf(call, edition, "from");
        return Replies.Of(PlanChanges.Between(other, solution, edition.Result.Now));
    }

    /// <summary>Ranks a version's front by a preference, which is not put in force.</summary>
    public async Task<IResult> RankAsync(Call call)
    {
        var (preference, result) = (PreferenceReader.Parse(await call.BodyAsync()), showcase.EditionOf(call).Result);
        var front = result.Front.Select(point => (IReadOnlyList<double>)point);
        var places = preference.Rank(result.Objectives, front, call.Plant.Options.Solve.Top);
        return Replies.Of(new
        {
            Solutions = places.Select(place =>
                new { place.Rank, Values = result.Front[place.Index], place.Why, place.Category }),
        });
    }

    private (Edition Edition, Solution Solution) Named(Call call)
    {
        var edition = showcase.EditionOf(call);
        return (edition, Showcase.SolutionOf(call, edition));
    }
}
