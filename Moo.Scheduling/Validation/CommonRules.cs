using FluentValidation;

namespace Moo.Scheduling.Validation;

/// <summary>Rules for ids, numbers and lists.</summary>
/// <remarks>
/// A message that holds a user's text is added as it is, so that braces in it are not taken for placeholders.
/// </remarks>
internal static class CommonRules
{
    public static void IsId<T>(this IRuleBuilder<T, string> rule) =>
        rule.Must(id => !string.IsNullOrWhiteSpace(id)).WithMessage("An id is required.")
            .Must(id => !(id?.Length > Limits.IdLength))
            .WithMessage($"Shorten the id to {Limits.IdLength} characters.");

    public static void IsFamily<T>(this IRuleBuilder<T, string?> rule) =>
        rule.Must(name =>
            name is null || (name.Trim() is not ("" or ChangeoverRule.Any) && name.Length <= Limits.IdLength))
            .WithMessage($"Name a family in at most {Limits.IdLength} characters, or leave it out.");

    /// <summary>An optional id must be one of the plant's.</summary>
    public static void Names<T>(this IRuleBuilder<T, string?> rule, string what, Func<Scope, HashSet<string>> known) =>
        rule.Custom((id, context) =>
        {
            if (id is not null && Scope.Of(context) is var scope && !known(scope).Contains(id))
            {
                context.Report(context.PropertyPath, scope.Unknown(what, id, known(scope)));
            }
        });

    public static void IsAmount<T>(this IRuleBuilder<T, decimal> rule) =>
        rule.Must(value => value >= 0 && value <= Limits.Number)
            .WithMessage($"Give a number from 0 to {Limits.Number}.");

    public static void IsSet<T, TItem>(this IRuleBuilder<T, ImmutableArray<TItem>> rule) =>
        rule.Must(items => !items.IsDefault).WithMessage("The list is not initialised. Use [] for an empty one.");

    /// <summary>No two items may have the same value in a field, however its accents are composed.</summary>
    public static void HasUnique<T, TItem>(
        this IRuleBuilder<T, ImmutableArray<TItem>> rule, string field, Func<TItem, string> key) =>
        rule.Custom((items, context) =>
        {
            if (items.OrNone().Length < 2)
            {
                return;
            }

            var first = new Dictionary<string, int>();
            foreach (var (i, value) in items.Select(key).Index())
            {
                if (!string.IsNullOrWhiteSpace(value) && Accents.Compose(value) is var seen && !first.TryAdd(seen, i))
                {
                    context.Report(
                        $"{context.PropertyPath}[{i}]{field}",
                        $"{Spelling.Quote(value)} is also at [{first[seen]}] in this list. Rename or remove one.");
                }
            }
        });

    public static void Report<T>(this ValidationContext<T> context, string path, string message) =>
        context.AddFailure(new FluentValidation.Results.ValidationFailure(path, message));
}
