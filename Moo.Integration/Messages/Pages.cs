using System.Text.Json;
using Moo.Integration.Planning;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Messages;

/// <summary>The messages that carry an edition's long lists, each within <see cref="Payloads.PageBytes"/>.</summary>
internal static class Pages
{
    /// <summary>How many operations a dispatch list holds.</summary>
    public const int Dispatched = 50;

    // More than the fields around a page's list can take, even with a machine's id in them.
    private const int EnvelopeBytes = 2000;

    /// <summary>A solution's operations, on as few pages as hold them. An empty schedule has one.</summary>
    public static List<byte[]> OfSchedule(Edition edition, Solution solution) =>
        Number(edition, solution.Rank, "operations", Written(edition, solution.Operations));

    /// <summary>How each order fares in the plan in force, and then each unscheduled one.</summary>
    public static List<byte[]> OfOutlook(Edition edition) => Number(
        edition,
        edition.InForce.Rank,
        "orders",
        edition.InForce.Orders.Select(outcome => Written(edition, outcome))
            .Concat(edition.Result.Unscheduled.Select(left => JsonBytes.Value(json => OutcomeJson.Write(json, left)))));

    /// <summary>Each machine's next operations in the plan in force.</summary>
    public static IEnumerable<(string Machine, byte[] Payload)> OfDispatch(Edition edition)
    {
        var lanes = edition.InForce.Operations.ToLookup(operation => operation.Machine);
        return edition.InForce.Machines.Select(use => (use.Machine, JsonBytes.Object(json =>
        {
            json.WriteNumber("version", edition.Version);
            json.WriteNumber("rank", edition.InForce.Rank);
            OutcomeJson.WriteMembers(json, use);
            WriteList(json, "operations", Paginate(Written(edition, lanes[use.Machine].Take(Dispatched)))[0]);
        })));
    }

    private static IEnumerable<byte[]> Written(Edition edition, IEnumerable<Operation> operations) =>
        operations.Select(operation => JsonBytes.Value(json => OperationJson.Write(json, edition.Result, operation)));

    // The chain of an order with hundreds of steps would not fit a page.
    private static byte[] Written(Edition edition, OrderOutcome outcome) =>
        JsonBytes.Value(json => OutcomeJson.Write(json, edition.Result, outcome)) is var whole
            && whole.Length < Payloads.PageBytes - EnvelopeBytes
            ? whole
            : Written(edition, outcome with { Delay = outcome.Delay! with { Chain = [] } });

    private static List<byte[]> Number(Edition edition, int rank, string name, IEnumerable<byte[]> items)
    {
        var pages = Paginate(items);
        return
        [
            .. pages.Select((page, index) => JsonBytes.Object(json =>
            {
                json.WriteNumber("version", edition.Version);
                json.WriteNumber("rank", rank);
                json.WriteNumber("page", index + 1);
                json.WriteNumber("pages", pages.Count);
                WriteList(json, name, page);
            })),
        ];
    }

    private static void WriteList(Utf8JsonWriter json, string name, List<byte[]> items) =>
        ResultJson.WriteArray(json, name, items, raw => json.WriteRawValue(raw, skipInputValidation: true));

    private static List<List<byte[]>> Paginate(IEnumerable<byte[]> items)
    {
        List<List<byte[]>> pages = [[]];
        var used = EnvelopeBytes;
        foreach (var item in items)
        {
            if (used + item.Length + 1 > Payloads.PageBytes)
            {
                pages.Add([]);
                used = EnvelopeBytes;
            }

            pages[^1].Add(item);
            used += item.Length + 1;
        }

        return pages;
    }
}
