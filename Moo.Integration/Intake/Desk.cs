using System.Buffers;
using Moo.Preferences;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;
using Moo.Scheduling.Validation;

namespace Moo.Integration.Intake;

/// <summary>Reads each message, hands what is sound to the order book, and answers with a receipt.</summary>
internal sealed class Desk(OrderBook book, int maxPayloadBytes, Func<DateTimeOffset> now)
{
    private const string Orders = "orders";
    private const string Events = "events";
    private const string Preference = "preference";
    private const string Plant = "plant";
    private const string Selection = "selection";

    /// <summary>
    /// The topics that it answers. A retained plant must come before the retained orders that need it.
    /// </summary>
    public static ImmutableArray<string> Topics { get; } = [Plant, Orders, Events, Preference, Selection];

    public Receipt Receive(string topic, ReadOnlySequence<byte> payload)
    {
        try
        {
            var content = payload.Length <= maxPayloadBytes ? payload.ToArray()
                : throw new InvalidInputException(
                    new Fault("", $"The message is larger than {maxPayloadBytes} bytes. Send it in parts."));
            return topic switch
            {
                Orders => Enter(topic, OrderJson.ParseEach(content, book.Plant, now()), order => order.Id, book.Put),
                Events => ReceiveEvents(content),
                Plant => Enter(topic, [PlantJson.Parse(content)], plant => plant.Id, plant => book.Put(plant, now())),
                Preference => ReceivePreference(PreferenceReader.Parse(content)),
                _ => Enter(topic, [ReadSelection(content)], _ => topic, pick => book.Pick(pick.Version, pick.Rank)),
            };
        }
        catch (InvalidInputException refusal)
        {
            return new(
                topic,
                book.Write(() => 0).Sequence,
                topic is Orders or Events ? [] : [(topic, ItemStatus.Rejected)],
                refusal.Faults);
        }
    }

    private Receipt ReceiveEvents(byte[] content)
    {
        var (clock, references) = (PlantClock.Of(book.Plant), new References(new(book.Plant, now()), book.Orders));
        var readings = Reading.OfEach(content, "event", value => EventJson.Read(value, clock));
        return Enter(
            Events,
            readings.Select(reading => reading.And(references.Check(reading.Item))),
            EventLog.SubjectOf,
            happening => book.Put(happening, now()));
    }

    private Receipt ReceivePreference(Preference preference) =>
        Enter<Preference>(Preference, [new("", preference, book.FaultsOf(preference))], _ => Preference, book.Put);

    private static Reading<(long Version, long Rank)> ReadSelection(byte[] content)
    {
        using var input = new JsonInput(content);
        var fields = input.Root.Required("Give a version and a rank.").Fields();
        var pick = fields.Close((Number("version"), Number("rank")));
        return new("", pick, [.. input.Faults]);

        long Number(string name) => fields[name].Required("Take it from the 'schedules' topic.").WholeNumber() ?? 0;
    }

    /// <summary>Puts each sound item in the book. The readings are enumerated while the book is locked.</summary>
    private Receipt Enter<T>(string topic, IEnumerable<Reading<T>> readings, Func<T, string> id, Func<T, Verdict> put)
    {
        var errors = new List<Fault>();
        var (sequence, items) = book.Write(() =>
            readings.Select(reading => (Shown(id(reading.Item)), Put(reading))).ToList());
        return new(topic, sequence, [.. items], [.. errors]);

        ItemStatus Put(Reading<T> reading)
        {
            var (status, reason) = reading.Faults.IsEmpty ? put(reading.Item) : new(ItemStatus.Rejected);
            errors.AddRange(reason is null ? reading.Faults : [new(reading.Path, reason)]);
            return status;
        }
    }

    private static string? Shown(string id) => id.Length == 0 || id.Length > Limits.IdLength ? null : id;
}
