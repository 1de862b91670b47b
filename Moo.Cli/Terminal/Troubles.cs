using Moo.Scheduling;

namespace Moo.Cli.Terminal;

/// <summary>Prints what a planner must look into: unscheduled orders, late ones, and the notes.</summary>
internal static class Troubles
{
    private const int MostShown = 5;

    public static void Print(Streams streams, Result result)
    {
        var late = result.Best.Orders
            .Where(order => order.Delay is not null)
            .OrderByDescending(order => order.Lateness);
        Print(streams, "Not planned", [.. result.Unscheduled.Select(left => $"{left.Order}: {left.Reason}")]);
        Print(streams, "Late in rank 1", [.. late.Select(order => $"{order.Order}: {order.Delay!.Summary}")]);
        Print(streams, "Notes", result.Notes);
    }

    private static void Print(Streams streams, string heading, ImmutableArray<string> lines)
    {
        if (lines.IsEmpty)
        {
            return;
        }

        streams.Text.WriteLine();
        streams.Text.WriteLine(
            lines.Length > MostShown ? $"{heading} ({MostShown} of {lines.Length}; --json has all):" : $"{heading}:");
        foreach (var line in lines.Take(MostShown))
        {
            streams.Paragraph("  - ", line);
        }
    }
}
