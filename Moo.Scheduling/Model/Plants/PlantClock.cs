using NodaTime;

namespace Moo.Scheduling;

/// <summary>The wall clock in a plant's time zone. It uses NodaTime's zone data, so every host agrees.</summary>
internal sealed class PlantClock
{
    private readonly DateTimeZone _zone;

    private PlantClock(DateTimeZone zone) => _zone = zone;

    public static PlantClock Utc { get; } = new(DateTimeZone.Utc);

    /// <summary>A plant's clock. UTC stands in for an unknown zone, which is validation's to report.</summary>
    public static PlantClock Of(Plant plant) => Find(plant.TimeZone) ?? Utc;

    /// <summary>The clock of an IANA zone, or null if there is no such zone.</summary>
    public static PlantClock? Find(string timeZone)
    {
        // Loading the zone data is a noticeable part of a short run.
        if (timeZone == "UTC")
        {
            return Utc;
        }

        return DateTimeZoneProviders.Tzdb.GetZoneOrNull(timeZone) is { } zone ? new PlantClock(zone) : null;
    }

    public static IEnumerable<string> TimeZones => DateTimeZoneProviders.Tzdb.Ids;

    /// <summary>
    /// When the clock shows a time. One that it skips moves on by the gap; a repeated one means the first.
    /// </summary>
    public DateTimeOffset Resolve(DateTime wallTime) =>
        Localize(_zone.AtLeniently(LocalDateTime.FromDateTime(wallTime)).ToInstant().ToDateTimeOffset());

    /// <summary>The same instant, with the offset that the plant has then.</summary>
    public DateTimeOffset Localize(DateTimeOffset time)
    {
        var offset = _zone.GetUtcOffset(Instant.FromDateTimeOffset(time));
        return time.ToOffset(TimeSpan.FromMinutes(offset.Seconds / 60));
    }
}
