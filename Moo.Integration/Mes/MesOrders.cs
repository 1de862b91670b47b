using Moo.Integration.Mes;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Integration;

/// <summary>Reads orders as an MES or ERP system sends them.</summary>
public static class MesOrders
{
    /// <summary>
    /// Reads B2MML, or JSON with Moo's names or the MES's, bare or in CloudEvents, and checks it against a plant.
    /// </summary>
    /// <exception cref="InvalidInputException">It has faults, or the options have.</exception>
    public static ImmutableArray<Order> Parse(ReadOnlyMemory<byte> content, Plant plant, MesOptions? options = null)
    {
        options ??= new();
        Validator.Require([.. MesOptionsRules.Check(options).Select(message => new Fault("", message))]);
        var reader = new MesReader(options, new MessageLimits(Limits.JsonDepth, Limits.Operations, AreOptions: false));
        var readings = reader.Orders(content, plant, now: null);
        Validator.Require([.. readings.SelectMany(reading => reading.Faults)]);
        return [.. readings.Select(reading => reading.Item)];
    }
}
