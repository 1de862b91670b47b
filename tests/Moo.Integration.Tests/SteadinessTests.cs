using Microsoft.Extensions.DependencyInjection;
using Moo.Integration.Planning;
using Moo.Preferences;
using Moo.Scheduling;
using static Moo.Integration.Tests.Service;

namespace Moo.Integration.Tests;

public class SteadinessTests
{
    private static readonly Steadiness OnePercent = new(0.01);

    // A and B are in force on the dearer machine, for 2000 in all. The other saves a share of that.
    [Theory]
    [InlineData(999, "dear")]
    [InlineData(900, "cheap")]
    public async Task The_plan_in_force_gives_way_only_to_a_real_gain(int cheapRate, string machine)
    {
        var plant = new Plant(
            "shop",
            [new("dear") { CostPerHour = 1000 }, new("cheap") { CostPerHour = cheapRate }],
            [new("part", new Step("make", new("dear", 60), new("cheap", 60)))]);
        Operation On(string order, int hour) => new(order, "make", "dear", Now.AddHours(hour), Now.AddHours(hour + 1));
        var problem = new Problem(plant, [new("A", "part"), new("B", "part")])
        {
            Objectives = [Objective.Cost, new Nothing()],
            Previous = [On("A", 0), On("B", 1)],
        };
        await using var service = await HostAsync((services, data) => services
            .AddMooService(options => Usual(options, data))
            .AddMooService(options => options.Problem = problem)
            .AddSingleton<ISolver, LastResultOnly>());
        using var mes = await service.ConnectAsync();

        var dispatch = await mes.UntilAsync(log => log.FirstOrDefault(m =>
            m.Topic.StartsWith("dispatch/", 0) && m.Json["operations"]!.AsArray().Count == 2));

        Assert.Equal($"dispatch/{machine}", dispatch.Topic);
    }

    [Fact]
    public void A_held_plan_takes_the_place_of_its_twin_and_the_other_trade_offs_stay()
    {
        var held = OnePercent.Hold(
            Found([995, 500], [1200, 300], [1001, 502], [800, 900]), () => At([1000, 501]), null);

        Assert.Equal(
            ["1: 1000 501", "2: 1200 300", "3: 800 900"], held.Solutions.Select(s => $"{s.Rank}: {Text(s.Values)}"));
        Assert.Equal(["800 900", "1000 501", "1200 300"], held.Front.Select(Text));
    }

    [Fact]
    public void It_is_not_held_against_a_schedule_that_clearly_beats_it_or_a_better_category()
    {
        var beaten = Found([995, 500], [999, 300]);
        var rmp = new RmpPreference(new CriterionValues { ["a"] = 998, ["b"] = 600 });
        var better = Found([995, 500]);
        better = better.With(
            [better.Best.At(1, "", rmp.Rank(better.Objectives, [[995, 500]])[0].Category)], better.Front);

        Assert.Same(beaten, OnePercent.Hold(beaten, () => At([1000, 501]), null));
        Assert.Same(better, OnePercent.Hold(better, () => At([1000, 501]), rmp));
        Assert.NotSame(better, OnePercent.Hold(better, () => At([997, 501]), rmp));
    }

    [Fact]
    public void A_front_gains_only_by_a_point_that_no_old_one_nearly_matches()
    {
        var old = Found([1000, 500], [500, 1000]);

        Assert.False(OnePercent.Gains(Found([991, 496], [499, 2000]), old));
        Assert.True(OnePercent.Gains(Found([1000, 500], [900, 900]), old));
    }

    private static string Text(ImmutableArray<double> values) => string.Join(' ', values);

    private static Solution At(double[] values) => new(() => new()) { Values = [.. values] };

    private static Result Found(params double[][] ranked) => new()
    {
        Objectives = [new("a"), new("b")],
        Solutions = [.. ranked.Select(At)],
        Front = [.. ranked.Select(values => values.ToImmutableArray())],
        StopReason = StopReason.TimeLimit,
    };

    /// <summary>It has no bound, which keeps the front from being proven.</summary>
    private sealed class Nothing : IObjective
    {
        public string Name => "nothing";

        public double Evaluate(IScheduleView schedule) => 0;
    }
}
