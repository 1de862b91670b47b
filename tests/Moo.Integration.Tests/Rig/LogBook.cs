using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Moo.Integration.Tests;

/// <summary>Everything that a service logs, at every level.</summary>
internal sealed class LogBook : ILoggerProvider, ILogger
{
    private readonly ConcurrentQueue<string> _lines = [];

    public string Text => string.Join('\n', _lines);

    public Task<Service> StartAsync(Action<MooServiceOptions> configure) => Service.HostAsync((services, data) =>
        services.AddLogging(logging => logging.AddProvider(this).SetMinimumLevel(LogLevel.Trace))
            .AddMooService(options => Service.Usual(options, data))
            .AddMooService(configure));

    public async Task UntilAsync(string part)
    {
        for (var look = 0; !Text.Contains(part); look++)
        {
            Assert.True(look < 6000, $"'{part}' is not in: {Text}");
            await Task.Delay(10);
        }
    }

    public void Log<TState>(
        LogLevel level, EventId id, TState state, Exception? failure, Func<TState, Exception?, string> formatter) =>
        _lines.Enqueue($"{formatter(state, failure)} {failure}");

    public ILogger CreateLogger(string categoryName) => this;

    public bool IsEnabled(LogLevel logLevel) => true;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Dispose() => _lines.Clear();
}
