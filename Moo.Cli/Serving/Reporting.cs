using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Hosting.Systemd;
using Microsoft.Extensions.Logging;
using OpenTelemetry;
using OpenTelemetry.Resources;

namespace Moo.Cli.Serving;

/// <summary>Where the service's logs, metrics and traces go.</summary>
internal static class Reporting
{
    private static readonly Dictionary<string, string?> Usual = new()
    {
        ["Logging:LogLevel:Microsoft"] = "Critical",
        ["Logging:LogLevel:System"] = "Warning",
        ["Logging:LogLevel:Moo.Scheduling"] = "Warning",
        ["Logging:Console:LogToStandardErrorThreshold"] = "Trace",
        ["Logging:Console:FormatterName"] = SystemdHelpers.IsSystemdService() ? "systemd" : "simple",
        ["Logging:Console:FormatterOptions:SingleLine"] = "true",
        ["Logging:Console:FormatterOptions:TimestampFormat"] = "yyyy-MM-ddTHH:mm:sszzz ",
    };

    /// <summary>Logs to standard error. Nothing is sent anywhere unless the settings name a collector.</summary>
    public static void AddReporting(this IHostApplicationBuilder builder, IConfiguration settings)
    {
        builder.Configuration.AddInMemoryCollection(Usual).AddConfiguration(settings);
        builder.Logging.AddConfiguration(builder.Configuration.GetSection("Logging")).AddConsole();
        if (!string.IsNullOrWhiteSpace(settings["OTEL_EXPORTER_OTLP_ENDPOINT"]))
        {
            builder.Services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService(settings["OTEL_SERVICE_NAME"] ?? "moo"))
                .WithMetrics(metrics => metrics.AddMeter("Moo", "System.Runtime"))
                .WithTracing(traces => traces.AddSource("Moo"))
                .UseOtlpExporter();
        }
    }
}
