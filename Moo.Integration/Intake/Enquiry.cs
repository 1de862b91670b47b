using Moo.Integration.Book;
using Moo.Preferences;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Intake;

/// <summary>Answers "when could we deliver this order?" from the plan in force.</summary>
internal static class Enquiry
{
    public static Promise Answer(OrderBook book, Problem problem, List<Reading<Order>> asked)
    {
        if (asked is not [var (_, order, faults)])
        {
            throw new InvalidInputException(new Fault("", "Ask about one order at a time."));
        }

        Validator.Require(faults);
        return book.Holds([order.Id]).Count > 0 || problem.Completed.ContainsKey(order.Id)
            ? throw new InvalidInputException(
                new Fault("id", $"There is an order {Spelling.Quote(order.Id)} already. Ask under another id."))
            : Promiser.Promise(problem, problem.Previous, order);
    }
}
