using Microsoft.Extensions.Diagnostics.HealthChecks;
using Moo.Integration.Monitoring;

namespace Moo.Integration.Hosting;

/// <summary>A plant as the host's other services see it, from before it starts until after it stops.</summary>
internal sealed class PlantHandle(string name) : IMooService, IHealthCheck
{
    private readonly TaskCompletionSource<Uri> _online = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile Watch? _watch;

    /// <summary>The name of its options.</summary>
    public string Name => name;

    /// <summary>The key of its services.</summary>
    public string? Key => name == "" ? null : name;

    public Task<Uri> Online => _online.Task;

    /// <summary>Null unless it runs. It needs no broker for that.</summary>
    public OpenPlant? Open { get => Volatile.Read(ref field); set => Volatile.Write(ref field, value); }

    public void WentOnline(Uri broker, Watch watch)
    {
        _watch = watch;
        _online.TrySetResult(broker);
    }

    public void Stopped(Exception? failure = null)
    {
        (_watch, Open) = (null, null);
        _ = failure is null ? _online.TrySetCanceled() : _online.TrySetException(failure);
    }

    /// <summary>Without a new plan, orders are still taken. Without the broker or the store, they are not.</summary>
    public Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken) =>
        Task.FromResult(_watch?.Troubles.ToList() switch
        {
            null => HealthCheckResult.Unhealthy("It is not online."),
            [] => HealthCheckResult.Healthy(),
            [{ Part: Part.Planning } only] => HealthCheckResult.Degraded(only.Message),
            var troubles => HealthCheckResult.Unhealthy(string.Join(' ', troubles.Select(trouble => trouble.Message))),
        });
}
