using Microsoft.Extensions.Time.Testing;
using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Tests.Search;

public class EpochTests
{
    [Fact]
    public void Without_a_clock_it_ends_at_the_same_work_for_all()
    {
        var epoch = Grown(clock: null);

        Assert.Equal((false, true), (epoch.IsOver(epoch.End - 1), epoch.IsOver(epoch.End)));
        Assert.Equal(epoch.End, epoch.NextLook(epoch.End - 1));
    }

    [Fact]
    public void With_a_clock_it_ends_at_the_same_time_for_a_fast_worker_and_a_slow_one()
    {
        var clock = new FakeTimeProvider();
        var epoch = Grown(clock);
        var (fast, slow) = (10 * epoch.End, 0);

        clock.Advance(TimeSpan.FromMilliseconds(19));
        Assert.Equal((false, false), (epoch.IsOver(fast), epoch.IsOver(slow)));
        Assert.True(epoch.NextLook(fast) > fast);

        clock.Advance(TimeSpan.FromMilliseconds(2));
        Assert.Equal((true, true), (epoch.IsOver(fast), epoch.IsOver(slow)));
    }

    private static Epoch Grown(TimeProvider? clock)
    {
        var epoch = new Epoch(problemSize: 10, clock);
        for (var i = 0; i < 100; i++)
        {
            epoch.Begin();
        }

        return epoch;
    }
}
