using System.Text.Json;
using Moo.Integration.Storage;
using Moo.Preferences;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;
using Moo.Scheduling.Validation;

namespace Moo.Integration.Book;

/// <summary>
/// Enters what the plant file holds, as if it had come in messages. Only what has changed since the last start counts,
/// so that a restart undoes no message, and brings back no finished order.
/// </summary>
internal sealed class Seeding(OrderBook book, StoredState stored, DateTimeOffset now)
{
    private const string Key = "given";

    private readonly HashSet<string> _before =
        stored.Read(Key, fields => fields["digests"].List(digest => digest.Text() ?? "").ToHashSet()) ?? [];

    private readonly List<string> _digests = [];
    private readonly List<Fault> _faults = [];
    private Scope? _scope;

    /// <summary>Whether the stored preference gave way to the file's, as it names objectives that have gone.</summary>
    public bool DroppedPreference { get; private set; }

    /// <exception cref="InvalidInputException">The book cannot take it. Nothing is stored then.</exception>
    public Task EnterAsync(Problem given) => book.Write(changes =>
    {
        Enter("plant", [given.Plant], PlantWriter.WriteMembers, plant => book.Put(plant, now));
        Enter("orders", given.Orders, OrderWriter.WriteMembers, order => PutIfItFits(order, given));
        Enter("events", given.Events.OrNone().OrderBy(End), EventWriter.WriteMembers, each => book.Put(each, now));
        Enter("preference", new[] { given.Preference }.OfType<Preference>(), PreferenceWriter.WriteMembers, book.Put);
        DroppedPreference = book.Contents.Preference != given.Preference
            && !book.Contents.FaultsOf(book.Contents.Preference).IsEmpty;
        if (DroppedPreference)
        {
            book.Put(given.Preference);
        }

        Validator.Require(_faults);
        changes.Put(Key, json => ResultJson.WriteArray(json, "digests", _digests, json.WriteStringValue));
    });

    // Of two downtimes that begin together, the longer counts.
    private static DateTimeOffset End(PlantEvent happening) =>
        happening is MachineDown down ? down.Until ?? DateTimeOffset.MaxValue : happening.At;

    // The plant in force may be one that came in a message.
    private Verdict PutIfItFits(Order order, Problem given) =>
        !ReferenceEquals(book.Contents.Plant, given.Plant)
        && (_scope ??= new(book.Contents.Plant, null)).Check(OrderRules.Instance, order).FirstOrDefault() is { } fault
            ? new(ItemStatus.Rejected, $"{Spelling.Quote(order.Id)} does not fit the stored plant. {fault.Message}")
            : book.Put(order, now);

    private void Enter<T>(string path, IEnumerable<T> items, Action<Utf8JsonWriter, T> members, Func<T, Verdict> put)
    {
        foreach (var item in items)
        {
            _digests.Add(Digest.Of(item, members));
            if (!_before.Contains(_digests[^1]) && put(item) is { Status: ItemStatus.Rejected, Reason: { } reason })
            {
                _faults.Add(new(path, reason));
            }
        }
    }
}
