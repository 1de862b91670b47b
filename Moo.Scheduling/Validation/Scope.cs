using System.Text.Json;
using FluentValidation;
using Moo.Preferences;

namespace Moo.Scheduling.Validation;

/// <summary>What rules check references against. The rules themselves are built once, and serve every plant.</summary>
internal sealed class Scope(Plant plant, DateTimeOffset? now)
{
    // Guessing at a name takes up to a millisecond, and a wrong export can hold a hundred thousand.
    private const int MostGuesses = 200;

    private int _guessesLeft = MostGuesses;
    private ILookup<string, Product>? _products;

    public Plant Plant { get; } = plant;

    public HashSet<string> Machines { get; } = [.. plant.Machines.OrNone().Select(machine => machine.Id)];

    public HashSet<string> Products { get; } = [.. plant.Products.OrNone().Select(product => product.Id)];

    public HashSet<string> Calendars { get; } = [.. plant.Calendars.OrNone().Select(calendar => calendar.Id)];

    public HashSet<string> Crews { get; } = [.. plant.Crews.OrNone().Select(crew => crew.Id)];

    /// <summary>Each machine's place along a flow shop's line; null for another kind of plant.</summary>
    public Dictionary<string, int>? Line { get; } = plant.Kind == PlantKind.FlowShop
        ? Precedence.Turns(plant.Machines.OrNone().Select(machine => machine.Id ?? "").Distinct())
        : null;

    public DateTimeOffset? Now { get; private set; } = now;

    public static Scope Of(IValidationContext context) => (Scope)context.RootContextData[nameof(Scope)];

    /// <summary>A scope for another input, which shares this one's sets and so costs nothing to build.</summary>
    public Scope At(DateTimeOffset? time)
    {
        var copy = (Scope)MemberwiseClone();
        (copy.Now, copy._guessesLeft) = (time, MostGuesses);
        return copy;
    }

    /// <summary>Applies rules, and gives the faults with their JSON paths.</summary>
    public IEnumerable<Fault> Check<T>(IValidator<T> rules, T subject)
    {
        var context = new ValidationContext<T>(subject) { RootContextData = { [nameof(Scope)] = this } };
        return rules.Validate(context).Errors.Select(failure => new Fault(
            string.Join('.', failure.PropertyName.Split('.').Select(JsonNamingPolicy.CamelCase.ConvertName)),
            failure.ErrorMessage));
    }

    public string Unknown(string what, string? id, HashSet<string> known) =>
        $"The plant has no {what} {Spelling.Quote(id)}. {Guess(id, known)}";

    public string Guess(string? id, IEnumerable<string> known) =>
        _guessesLeft-- > 0 ? Spelling.Suggest(id, known) : "Add it, or mend the id.";

    /// <summary>An order's steps; none if they cannot be found.</summary>
    public ImmutableArray<Step> StepsOf(Order order)
    {
        _products ??= Plant.Products.OrNone().ToLookup(product => product.Id);
        return order.Routing.IsDefaultOrEmpty
            ? _products[order.Product ?? ""].FirstOrDefault()?.Routing.OrNone() ?? []
            : order.Routing;
    }

    /// <summary>The machines and crews that go by a calendar.</summary>
    public IEnumerable<string> UsersOf(string calendar) =>
        Plant.Machines.OrNone().Where(machine => machine.Calendar == calendar).Select(machine => machine.Id)
            .Concat(Plant.Crews.OrNone().Where(crew => crew.Calendar == calendar).Select(crew => crew.Id));
}
