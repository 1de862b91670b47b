using Moo.Preferences;

namespace Moo.Integration.Mes;

/// <summary>How deep and how long a message may be.</summary>
/// <param name="Depth">Levels of nesting, in JSON or XML.</param>
/// <param name="Items">Orders or events, over all its envelopes.</param>
/// <param name="AreOptions">Whether they are the service's options, which a refusal then names.</param>
internal sealed record MessageLimits(int Depth, int Items, bool AreOptions)
{
    public Fault TooDeep => new(
        "", $"It is nested more than {Depth} levels deep{Option("MaxJsonDepth")}. Send it with less nesting.");

    public Fault TooLong => new("", $"It holds more than {Items} items{Option("MaxMessageItems")}. Send it in parts.");

    public void RequireDepth(int depth)
    {
        if (depth > Depth)
        {
            throw new InvalidInputException(TooDeep);
        }
    }

    public void RequireItems(int count)
    {
        if (count > Items)
        {
            throw new InvalidInputException(TooLong);
        }
    }

    public bool IsPassed(InvalidInputException refusal) =>
        refusal.Faults is [var only] && (only == TooDeep || only == TooLong);

    private string Option(string name) => AreOptions ? $", the limit that {name} sets" : "";
}
