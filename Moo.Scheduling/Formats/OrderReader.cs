using Moo.Preferences;
using Moo.Scheduling.Formats;
using Moo.Scheduling.Formats.Json;

namespace Moo.Scheduling;

/// <summary>Reads orders apart from their problem.</summary>
public static class OrderReader
{
    /// <summary>Reads JSON that holds an order or an array of them, and checks them against a plant.</summary>
    /// <exception cref="InvalidInputException">It has faults.</exception>
    public static ImmutableArray<Order> Parse(ReadOnlyMemory<byte> content, Plant plant)
    {
        if (!JsonInput.Recognises(TextDecoding.ToUtf8(content).Span))
        {
            throw new InvalidInputException(
                new Fault("", "This reader takes orders from JSON only. For B2MML, use Moo.Integration's MesOrders."));
        }

        var readings = OrderJson.ParseEach(content, plant, now: null);
        Validator.Require([.. readings.SelectMany(reading => reading.Faults)]);
        return [.. readings.Select(reading => reading.Item)];
    }
}
