using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.Logging;

namespace Moo.Integration.Monitoring;

/// <summary>Hears what one plant's service does, and turns it into troubles, metrics and traces.</summary>
internal sealed partial class Watch(string plant, Meter meter, TimeProvider time, ILogger logger)
{
    /// <summary>The name of both the meter and the source of traces.</summary>
    public const string Name = "Moo";

    private static readonly ActivitySource Traces = new(Name);
    private static readonly InstrumentAdvice<double> Seconds = new()
    {
        HistogramBucketBoundaries = [0.001, 0.005, 0.01, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 30],
    };

    private readonly ConcurrentDictionary<Part, Trouble> _troubles = [];
    private readonly KeyValuePair<string, object?> _plant = new("moo.plant", plant);
    private readonly Counter<long> _messages = meter.CreateCounter<long>("moo.messages", "{message}");
    private readonly Counter<long> _items = meter.CreateCounter<long>("moo.items", "{item}");
    private readonly Counter<long> _versions = meter.CreateCounter<long>("moo.versions", "{version}");
    private readonly Counter<long> _failures = meter.CreateCounter<long>("moo.failures", "{failure}");
    private readonly Gauge<long> _orders = meter.CreateGauge<long>("moo.orders.open", "{order}");
    private readonly Histogram<double> _commits = meter.CreateHistogram("moo.store.duration", "s", advice: Seconds);
    private readonly Histogram<double> _answers = meter.CreateHistogram("moo.replan.duration", "s", advice: Seconds);

    /// <summary>A trouble has begun, changed or ended.</summary>
    public event Action? Changed;

    public IEnumerable<Trouble> Troubles => _troubles.Values.OrderBy(trouble => trouble.Part);

    public bool IsFailing(Part part) => _troubles.ContainsKey(part);

    /// <param name="name">What is being done.</param>
    /// <param name="parent">A W3C <c>traceparent</c> that came with a message.</param>
    public Activity? Trace(string name, string? parent = null) => Traces.StartActivity(
        $"moo.{name}",
        parent is null ? ActivityKind.Internal : ActivityKind.Consumer,
        ActivityContext.TryParse(parent, null, isRemote: true, out var context) ? context : default,
        [_plant]);

    public void Received(string topic, IEnumerable<KeyValuePair<string, int>> statuses, int openOrders)
    {
        _messages.Add(1, _plant, new("moo.topic", topic));
        _orders.Record(openOrders, _plant);
        foreach (var (status, count) in _items.Enabled ? statuses : [])
        {
            _items.Add(count, _plant, new("moo.topic", topic), new("moo.status", status));
        }
    }

    public void Committed(TimeSpan took) => _commits.Record(took.TotalSeconds, _plant);

    public void Replanned(TimeSpan took) => _answers.Record(took.TotalSeconds, _plant);

    public void Published(int openOrders)
    {
        _versions.Add(1, _plant);
        _orders.Record(openOrders, _plant);
    }

    /// <summary>Notes a failure. One that repeats itself is logged once.</summary>
    public void Failed(Part part, Exception failure)
    {
        var (known, message) = (_troubles.GetValueOrDefault(part), failure.GetBaseException().Message);
        _failures.Add(1, _plant, new("moo.part", $"{part}".ToLowerInvariant()));
        Activity.Current?.SetStatus(ActivityStatusCode.Error, message);
        if (message != known?.Message)
        {
            _troubles[part] = new(part, message, known?.Since ?? time.GetUtcNow());
            LogFailure(part == Part.Planning ? failure : null, plant, part, message.TrimEnd('.'));
            Changed?.Invoke();
        }
    }

    public void Works(Part part)
    {
        if (_troubles.TryRemove(part, out _))
        {
            LogRecovery(plant, part);
            Changed?.Invoke();
        }
    }

    [LoggerMessage(LogLevel.Error, "{Plant}: {Part} failed, and will be tried again: {Reason}")]
    private partial void LogFailure(Exception? failure, string plant, Part part, string reason);

    [LoggerMessage(LogLevel.Information, "{Plant}: {Part} works again")]
    private partial void LogRecovery(string plant, Part part);
}
