using System.Globalization;

namespace Factory;

/// <summary>A Gantt chart in the terminal: a row for each machine, and a colour for each order.</summary>
internal sealed class Gantt(Operation[] operations, DateTimeOffset now)
{
    private const int Width = 68;
    private const int Margin = 10;

    private static readonly ConsoleColor[] Colours =
    [
        ConsoleColor.Cyan, ConsoleColor.Green, ConsoleColor.Yellow, ConsoleColor.Magenta,
        ConsoleColor.Blue, ConsoleColor.Gray, ConsoleColor.Red,
    ];

    private readonly TimeSpan _span = operations.Max(operation => operation.End) - now;
    private readonly List<string> _orders = [.. operations.Select(op => op.Order).Distinct().OrderDescending()];

    public void Print()
    {
        foreach (var machine in operations.GroupBy(operation => operation.Machine).OrderBy(machine => machine.Key))
        {
            Console.Write($"  {machine.Key}".PadRight(Margin));
            var column = 0;
            foreach (var operation in machine.OrderBy(operation => operation.Start))
            {
                if (operation.Changeover is var (start, end))
                {
                    Console.Write(
                        new string('·', Column(start) - column) + new string('░', Column(end) - Column(start)));
                    column = Column(end);
                }

                Console.Write(new string('·', Column(operation.Start) - column));
                column = Column(operation.End);
                PrintBar(operation.Order, column - Column(operation.Start));
            }

            Console.WriteLine(new string('·', Width - column));
        }

        var axis = "";
        for (var time = now; Column(time) <= Width - 5; time = time.AddHours(1))
        {
            axis = axis.PadRight(Column(time)) + time.ToString("HH:mm", CultureInfo.InvariantCulture);
        }

        Console.WriteLine(new string(' ', Margin) + axis);
    }

    // A narrow bar keeps the end of its order's id, which is the part that tells orders apart.
    private void PrintBar(string order, int width)
    {
        var label = order[Math.Clamp(order.Length - width + 1, 0, order.Length)..].TrimStart('-');
        Console.ForegroundColor = Colours[_orders.IndexOf(order) % Colours.Length];
        Console.Write($"▌{label}".PadRight(width, '█')[..width]);
        Console.ResetColor();
    }

    private int Column(DateTimeOffset time) => (int)Math.Round((time - now) / _span * Width);
}
