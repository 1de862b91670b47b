using System.Text.Json;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using Moo.Integration.Mqtt;
using Moo.Integration.Mqtt.Embedded;
using Moo.Preferences;

namespace Moo.Integration.Hosting;

/// <summary>Runs all the plants of a host. Those that name the same port share an embedded broker.</summary>
internal sealed class MooHost(
    IEnumerable<PlantHandle> handles, IOptionsMonitor<MooServiceOptions> options, IServiceProvider services)
    : BackgroundService
{
    private readonly List<PlantService> _plants = [];
    private readonly List<EmbeddedBroker> _brokers = [];

    /// <summary>Does here what can fail for good, so that the host does not start.</summary>
    public override async Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            _plants.AddRange(handles.Select(handle => new PlantService(handle, options.Get(handle.Name), services)));
            RequireOwnTopics();
            Topics[] topics = [.. _plants.Select(plant => plant.Topics)];
            foreach (var plant in _plants)
            {
                await plant.OpenAsync(topics, cancellationToken).ConfigureAwait(false);
            }

            await StartBrokersAsync().ConfigureAwait(false);
        }
        catch (Exception failure)
        {
            Close(failure);
            throw;
        }

        await base.StartAsync(cancellationToken).ConfigureAwait(false);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken).ConfigureAwait(false);
        Close();
    }

    public override void Dispose()
    {
        base.Dispose();
        Close();
    }

    /// <summary>A part that ends by itself has met a fault of Moo's, and takes the others with it.</summary>
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken);
        using var closing = new CancellationTokenSource();
        Task[] storing = [.. _plants.Select(plant => Apart(plant.StoreAsync, closing.Token))];
        Task[] serving =
        [
            .. _brokers.Select(broker => Apart(broker.RunAsync, stopping.Token)),
            .. _plants.Where(plant => plant.Options.Broker is not null)
                .Select(plant => Apart(token => plant.LinkAsync(plant.Options.Broker!, token), stopping.Token)),
            .. _plants.Select(plant => Apart(plant.PlanAsync, stopping.Token)),
        ];
        var first = await Task.WhenAny([.. storing, .. serving]).ConfigureAwait(false);
        await stopping.CancelAsync().ConfigureAwait(false);
        await Task.WhenAll(serving).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await closing.CancelAsync().ConfigureAwait(false);
        await Task.WhenAll(storing).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await (stoppingToken.IsCancellationRequested ? Task.CompletedTask : first).ConfigureAwait(false);
    }

    private static Task Apart(Func<CancellationToken, Task> run, CancellationToken cancellation) =>
        Task.Run(() => run(cancellation), CancellationToken.None);

    private void RequireOwnTopics()
    {
        var places = _plants.CountBy(plant =>
            (plant.Options.Broker?.Authority ?? $"{plant.Options.MqttPort}", plant.Topics.Root));
        if (places.FirstOrDefault(place => place.Value > 1).Key.Root is { } root)
        {
            throw new InvalidInputException(
                new Fault("TopicRoot", $"Two plants share the topics under {root}. Give each its own id or root."));
        }
    }

    private async Task StartBrokersAsync()
    {
        foreach (var sharing in _plants.Where(plant => plant.Options.Broker is null)
            .GroupBy(plant => plant.Options.MqttPort))
        {
            if (sharing.DistinctBy(plant => JsonSerializer.Serialize(plant.Options.Mqtt)).Count() > 1)
            {
                throw new InvalidInputException(new Fault(
                    "Mqtt", $"The plants on port {sharing.Key} share a broker. Give them the same Mqtt settings."));
            }

            var first = sharing.First();
            _brokers.Add(new(sharing.Key, first.Options.Mqtt, first.Certificates, [.. sharing.Select(p => p.Office)]));
            await _brokers[^1].StartAsync().ConfigureAwait(false);
        }
    }

    private void Close(Exception? failure = null)
    {
        lock (_plants)
        {
            handles.ToList().ForEach(handle => handle.Stopped(failure));
            _brokers.ForEach(broker => broker.Dispose());
            _plants.ForEach(plant => plant.Dispose());
            _brokers.Clear();
            _plants.Clear();
        }
    }
}
