using System.Net;
using System.Text.Json.Nodes;

namespace Moo.Integration.Web.Tests;

public sealed class LearningTests
{
    [Fact]
    public async Task Picks_and_answers_survive_a_restart_and_take_effect_only_when_accepted()
    {
        await using var site = await new Site().StartAsync();
        var seen = await site.WholeFrontAsync();
        await site.PostAsync("selection", new { version = seen["version"], rank = Site.RankOf(seen, 180) });
        await site.PostAsync("choices", Answer("[180, 30]", "[120, 70]"));
        await site.PostAsync("choices", Answer("[30, 180]", "[110, 60]", """["cost", "makespan"]"""));
        await site.PostAsync("choices", Answer("[1]", "[2]", """["late-orders"]"""));

        await site.StopAsync();
        await site.StartAsync();
        var restarted = await site.WholeFrontAsync();
        var learned = await site.GetAsync("learned");

        Assert.Equal("pick answer answer answer", await KindsAsync(site));
        Assert.Equal(("balanced", "[180,30]"), ((string?)restarted["preference"]!["kind"], Site.InForce(restarted)));
        Assert.Equal((3, "[180,30]"), ((int)learned["choices"]!, learned["model"]!["best"]!.ToJsonString()));
        var accepted = await site.WholeFrontAsync(
            await site.PostAsync("preference", learned["model"]!["preference"]!.ToJsonString()));
        Assert.Equal((false, "[180,30]"), ((bool)accepted["picked"]!, Site.InForce(accepted)));
    }

    [Fact]
    public async Task A_contradiction_is_reported_until_it_is_forgotten()
    {
        await using var site = await new Site().StartAsync();
        await site.WholeFrontAsync();
        await site.PostAsync("choices", Answer("[60, 110]", "[180, 30]"));
        var odd = (await site.PostAsync("choices", Answer("[180, 30]", "[60, 110]")))["id"]!;
        await site.PostAsync("choices", Answer("[60, 110]", "[180, 30]"));

        Assert.Equal((long)odd, (long)Assert.Single(await ContradictionsAsync(site))!["id"]!);
        await site.Http.DeleteAsync(site.Api($"choices/{odd}"));
        Assert.Empty(await ContradictionsAsync(site));
        Assert.Equal(HttpStatusCode.BadRequest, (await site.Http.DeleteAsync(site.Api("choices/"))).StatusCode);
        await site.Http.DeleteAsync(site.Api("choices?all=true"));
        Assert.Equal("""{"choices":0}""", (await site.GetAsync("learned")).ToJsonString());
        Assert.Equal(4, (long)(await site.PostAsync("choices", Answer("[1, 2]", "[2, 1]")))["id"]!);
    }

    [Fact]
    public async Task Skipped_questions_are_not_asked_again_and_bad_choices_are_refused()
    {
        await using var site = await new Site().StartAsync();
        await site.WholeFrontAsync();

        var last = (await site.GetAsync("question?skip=0-1,2-0"))["question"]!;
        var misfit = await site.PostAsync("choices", Answer("[1]", "[2, 1e99]"), HttpStatusCode.BadRequest);

        Assert.Equal([1, 2], new[] { (int)last["first"]!, (int)last["second"]! }.Order());
        Assert.Null((await site.GetAsync("question?skip=0-1,2-0,1-2"))["question"]);
        await site.GetAsync("question?skip=some", HttpStatusCode.BadRequest);
        Assert.Matches("^chosen: .*\nothers: ", Site.Errors(misfit));
        Assert.Equal("", await KindsAsync(site));
    }

    private static string Answer(string chosen, string other, string objectives = """["makespan", "cost"]""") =>
        $$"""{ "objectives": {{objectives}}, "chosen": {{chosen}}, "others": [{{other}}] }""";

    private static async Task<string> KindsAsync(Site site) =>
        string.Join(' ', (await site.GetAsync("choices"))["choices"]!.AsArray().Select(choice => choice!["kind"]));

    private static async Task<JsonArray> ContradictionsAsync(Site site) =>
        (await site.GetAsync("learned"))["model"]!["contradictions"]!.AsArray();
}
