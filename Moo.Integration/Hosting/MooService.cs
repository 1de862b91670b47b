using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using Moo.Integration.Intake;
using Moo.Integration.Mqtt;
using Moo.Integration.Planning;
using Moo.Scheduling;
using Moo.Scheduling.Answers;

namespace Moo.Integration.Hosting;

/// <summary>
/// Puts the service together: messages go to the desk and into the book, and plans of the book go out.
/// </summary>
internal sealed partial class MooService(
    IOptions<MooServiceOptions> options, ISolver solver, TimeProvider time, ILogger<MooService> logger)
    : BackgroundService, IMooService
{
    private readonly MooServiceOptions _options = options.Value;
    private readonly TaskCompletionSource<Uri> _online = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly ServiceClock _clock = new(time, options.Value.Now);
    private OrderBook? _book;
    private EmbeddedBroker? _embedded;

    public Task<Uri> Online => _online.Task;

    /// <summary>Does here what can fail for good, so that the host does not start.</summary>
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            _book = OpenBook(_options.Problem ?? ProblemReader.Read(_options.PlantFile!));
            _embedded = _options.Broker is null
                ? await EmbeddedBroker.StartAsync(_options.MqttPort).ConfigureAwait(false)
                : null;
        }
        catch (Exception failure)
        {
            _online.TrySetException(failure);
            throw;
        }

        await base.StartAsync(cancellationToken).ConfigureAwait(false);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken).ConfigureAwait(false);
        _online.TrySetCanceled(CancellationToken.None);
        if (Interlocked.Exchange(ref _embedded, null) is { } embedded)
        {
            await embedded.StopAsync().ConfigureAwait(false);
        }
    }

    public override void Dispose()
    {
        base.Dispose();
        _embedded?.Dispose();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var book = _book!;
        var outbox = new Outbox();
        var desk = new Desk(book, _options.MaxPayloadBytes, _clock.Now);
        var planner = new PlanningLoop(book, solver, _options.Solve, _clock, new(book, outbox.Post, logger), logger);
        var link = new BrokerLink(
            _options.Broker ?? _embedded!.Address, new Topics(_options.TopicRoot, book.Plant.Id), desk, outbox, logger);
        return Task.WhenAll(
            planner.RunAsync(stoppingToken), link.RunAsync(address => _online.TrySetResult(address), stoppingToken));
    }

    private OrderBook OpenBook(Problem problem)
    {
        if (problem.Now is not null && _options.Now is null)
        {
            LogOwnNow();
        }

        Validator.RequireShop(problem with { Now = _clock.Now() });

        // Pins that contradict each other are refused here. Those that time or a breakdown overtakes are only loosened.
        if (problem.Pins.OrNone().Any(pin => pin.Start is not null))
        {
            _ = Admissions.Of(new(problem, problem.Now ?? _clock.Now()));
        }

        return new(problem, _options.MaxOrders);
    }

    [LoggerMessage(
        LogLevel.Warning,
        "The service plans from the clock, not from the problem's 'now'. To stop the clock, set Now (--now)")]
    private partial void LogOwnNow();
}
