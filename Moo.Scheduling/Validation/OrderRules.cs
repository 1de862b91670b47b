using FluentValidation;

namespace Moo.Scheduling.Validation;

internal sealed class OrderRules : AbstractValidator<Order>
{
    private OrderRules()
    {
        RuleFor(order => order.Id).IsId();

        // To cancel an order, its id is enough.
        Unless(order => order.Cancelled, () =>
        {
            RuleFor(order => order.Product).Custom(CheckProduct);
            RuleFor(order => order.Quantity)
                .Must(quantity => quantity > 0 && quantity <= Limits.Number)
                .WithMessage($"Give a number above 0, up to {Limits.Number}. To withdraw the order, set 'cancelled'.");
            RuleFor(order => order.Priority).IsAmount();
            RuleFor(order => order.Due)
                .Must(due => due is not { Year: 1 })
                .WithMessage("The year 1 is a placeholder, not a date. If the order has no due date, leave it out.");
            RuleFor(order => order.Release)
                .Must((_, release, context) => !((release - Scope.Of(context).Now)?.Days > 366 * Limits.HorizonYears))
                .WithMessage($"The release is more than {Limits.HorizonYears} years away. Check the year.");
            RuleFor(order => order.After)
                .Must(after => after.OrNone().All(id => !string.IsNullOrWhiteSpace(id)))
                .WithMessage("List the ids of the orders that must be complete first.");
            RuleFor(order => order.Routing).HasUnique(".id", step => step.Id);
            RuleFor(order => order.Routing).FollowsLine();
            RuleForEach(order => order.Routing)
                .SetValidator(StepRules.Instance)
                .When(order => !order.Routing.IsDefault);
        });
        RuleFor(order => order.Tags)
            .Must(tags => tags is null || JsonText.Length(tags.Value) <= Limits.TagBytes)
            .WithMessage($"Tags must be well-formed JSON of at most {Limits.TagBytes} bytes.");
    }

    public static OrderRules Instance { get; } = new();

    private static void CheckProduct(string? product, ValidationContext<Order> context)
    {
        var scope = Scope.Of(context);
        if (product is null && context.InstanceToValidate.Routing.IsDefaultOrEmpty)
        {
            context.Report(context.PropertyPath, "Name a product, or give the order a routing of its own.");
        }
        else if (product is not null && !scope.Products.Contains(product))
        {
            context.Report(context.PropertyPath, scope.Unknown("product", product, scope.Products));
        }
    }
}
