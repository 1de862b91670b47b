using System.Globalization;

namespace Factory;

/// <summary>Prints what the service sends.</summary>
internal static class Report
{
    public static void Print(Receipt receipt)
    {
        var items = receipt.Items.GroupBy(item => item.Status, (status, same) =>
            $"{string.Join(", ", same.Select(i => i.Id))} {status}");
        Console.WriteLine($"Receipt {receipt.Sequence}: {string.Join("; ", items)}");
        Array.ForEach(receipt.Errors, error => Console.WriteLine($"  {error.Path}: {error.Message}"));
    }

    public static void Print(Plan plan)
    {
        var summary = plan.Summary;
        Console.WriteLine($"\nThe best {summary.Solutions.Length} of {summary.Front.Length} trade-offs:\n");
        foreach (var schedule in summary.Solutions)
        {
            var values = summary.Objectives.Zip(
                schedule.Values, (name, value) => $"{name} {value.ToString("0.##", CultureInfo.InvariantCulture)}");
            Console.WriteLine($"  Rank {schedule.Rank}: {string.Join(", ", values)}");
            Wrap(schedule.Why).ForEach(line => Console.WriteLine($"    {line}"));
        }

        Console.WriteLine("\nRank 1 on the machines (░ is a changeover; there is a break at 09:00):\n");
        new Gantt(plan.Best, summary.Now).Print();
        Console.WriteLine();
        foreach (var late in plan.Orders.Where(order => order.Why is not null))
        {
            Wrap($"{late.Order} is {late.Why}").ForEach(line => Console.WriteLine($"  {line}"));
            Console.WriteLine();
        }
    }

    private static List<string> Wrap(string sentence)
    {
        List<string> lines = [""];
        foreach (var word in sentence.Split(' '))
        {
            if (lines[^1].Length + word.Length > 74)
            {
                lines.Add("");
            }

            lines[^1] = $"{lines[^1]} {word}".TrimStart();
        }

        return lines;
    }
}
