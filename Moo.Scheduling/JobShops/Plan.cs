using Moo.Scheduling.Search;
using Moo.Scheduling.Search.Teams;

namespace Moo.Scheduling.JobShops;

/// <summary>The decisions that make a schedule. Each operation starts as early as they allow.</summary>
internal class Plan(JobShop shop)
{
    /// <summary>Every operation, each after those that precede it in its order and in its lane.</summary>
    public Column<int> Sequence { get; } = new(shop.Operations.Length);

    /// <summary>Each operation's index in <see cref="JobShop.Options"/>.</summary>
    public Column<int> Choice { get; } = new(shop.Nodes);

    public static ISolutionCodec<Plan> Codec(JobShop shop) => Codecs.Of<Plan>(
        (writer, plan) =>
        {
            writer.WriteIndices(plan.Sequence.Span);
            writer.WriteIndices(plan.Choice.Span);
        },
        reader =>
        {
            var plan = new Plan(shop);
            reader.ReadIndices().CopyTo(plan.Sequence.Span);
            reader.ReadIndices().CopyTo(plan.Choice.Span);
            return plan;
        });

    public void CopyFrom(Plan other)
    {
        other.Sequence.Span.CopyTo(Sequence.Span);
        other.Choice.Span.CopyTo(Choice.Span);
    }
}
