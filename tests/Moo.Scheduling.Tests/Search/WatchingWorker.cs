using Moo.Scheduling.Search;

namespace Moo.Scheduling.Tests.Search;

/// <summary>A worker that shows a test every schedule that a kernel evaluates, or else wants none.</summary>
internal sealed class WatchingWorker<T>(int seed, Action<double[], T>? watch = null) : IWorker<T>
{
    public Rng Random { get; } = new(seed, 0);

    public long Evaluations { get; private set; }

    public bool Spend(long work) => ++Evaluations > 0;

    public bool Wants(ReadOnlySpan<double> values) => watch is not null;

    public void Keep(ReadOnlySpan<double> values, T solution) => watch!(values.ToArray(), solution);

    public T? Spare() => default;
}
