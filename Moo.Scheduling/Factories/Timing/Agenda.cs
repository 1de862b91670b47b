using Moo.Scheduling.Search.Teams;

namespace Moo.Scheduling.Factories.Timing;

/// <summary>
/// The decisions that make a factory's schedule. Each task starts as early as they allow. They never change.
/// </summary>
/// <param name="Tasks">
/// Every node, each after those that it waits for. Machines and crews serve them in this order. A changeover that needs
/// a crew may be listed on its own, to take its turn there; if it is not, it comes right before its node.
/// </param>
/// <param name="Choice">Each node's way.</param>
internal sealed record Agenda(int[] Tasks, int[] Choice)
{
    public static ISolutionCodec<Agenda> Codec { get; } = Codecs.Of<Agenda>(
        (writer, agenda) =>
        {
            writer.WriteIndices(agenda.Tasks);
            writer.WriteIndices(agenda.Choice);
        },
        reader => new(reader.ReadIndices(), reader.ReadIndices()));
}
