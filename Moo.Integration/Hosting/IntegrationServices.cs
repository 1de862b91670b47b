using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using Moo.Integration;
using Moo.Integration.Hosting;

namespace Microsoft.Extensions.DependencyInjection;

/// <summary>Registers the service.</summary>
public static class IntegrationServices
{
    /// <summary>
    /// Adds the hosted service that takes orders over MQTT and publishes ranked schedules, and its health check. Its
    /// options are validated when the host starts.
    /// </summary>
    public static IServiceCollection AddMooService(
        this IServiceCollection services, Action<MooServiceOptions> configure) =>
        services.AddMooService(Options.Options.DefaultName, configure);

    /// <summary>
    /// Adds one of several plants. Its name keys its <see cref="IMooService"/>, and any <see cref="IStateStore"/>.
    /// </summary>
    public static IServiceCollection AddMooService(
        this IServiceCollection services, string name, Action<MooServiceOptions> configure)
    {
        services.AddLogging().AddMetrics().AddMooScheduling().AddHostedService<MooHost>();
        services.AddOptions<MooServiceOptions>(name).Configure(configure).ValidateOnStart();
        services.TryAddEnumerable(
            ServiceDescriptor.Singleton<IValidateOptions<MooServiceOptions>, MooServiceOptionsRules>());
        if (services.Any(known => !known.IsKeyedService && (known.ImplementationInstance as PlantHandle)?.Name == name))
        {
            return services;
        }

        var handle = new PlantHandle(name);
        services.AddHealthChecks().AddCheck(name == "" ? "moo" : $"moo:{name}", handle, tags: ["moo"]);
        return services.AddSingleton(handle).AddKeyedSingleton<IMooService>(handle.Key, handle);
    }

    /// <summary>
    /// Adds the plant that a section of the configuration describes, with the names of
    /// <see cref="MooServiceOptions"/>. If it has <c>Plants</c>, each of those is added by its name, and takes the
    /// section's own settings as defaults.
    /// </summary>
    public static IServiceCollection AddMooService(this IServiceCollection services, IConfiguration section)
    {
        var plants = section.GetSection(Settings.Plants).GetChildren().ToList();
        plants.ForEach(plant => services.AddMooService(plant.Key, options => Settings.Bind(options, section, plant)));
        return plants.Count > 0 ? services : services.AddMooService(options => Settings.Bind(options, section));
    }
}
