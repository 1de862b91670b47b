using NodaTime;

namespace Moo.Scheduling;

/// <summary>The wall clock in a plant's time zone. It uses NodaTime's zone data, so every host agrees.</summary>
internal sealed class PlantClock
{
    // Null is UTC. Loading NodaTime and its zone data is a noticeable part of a short run.
    private readonly DateTimeZone? _zone;

    private PlantClock(DateTimeZone? zone) => _zone = zone;

    public static PlantClock Utc { get; } = new(null);

    /// <summary>A plant's clock. UTC stands in for an unknown zone, which is validation's to report.</summary>
    public static PlantClock Of(Plant plant) => Find(plant.TimeZone) ?? Utc;

    /// <summary>The clock of an IANA zone, or null if there is no such zone.</summary>
    public static PlantClock? Find(string timeZone) => timeZone == "UTC" ? Utc : InZoneData(timeZone);

    public static IEnumerable<string> TimeZones => DateTimeZoneProviders.Tzdb.Ids;

    /// <summary>
    /// When the clock shows a time. One that it skips moves on by the gap; a repeated one means the first.
    /// </summary>
    public DateTimeOffset Resolve(DateTime wallTime) =>
        _zone is null ? new(wallTime.Ticks, TimeSpan.Zero) : Localize(InstantOf(wallTime, _zone));

    /// <summary>The same instant, with the offset that the plant has then.</summary>
    public DateTimeOffset Localize(DateTimeOffset time) =>
        time.ToOffset(_zone is null ? TimeSpan.Zero : OffsetAt(time, _zone));

    private static PlantClock? InZoneData(string timeZone) =>
        DateTimeZoneProviders.Tzdb.GetZoneOrNull(timeZone) is { } zone ? new(zone) : null;

    private static DateTimeOffset InstantOf(DateTime wallTime, DateTimeZone zone) =>
        zone.AtLeniently(LocalDateTime.FromDateTime(wallTime)).ToInstant().ToDateTimeOffset();

    private static TimeSpan OffsetAt(DateTimeOffset time, DateTimeZone zone) =>
        TimeSpan.FromMinutes(zone.GetUtcOffset(Instant.FromDateTimeOffset(time)).Seconds / 60);
}
