using FluentValidation;

namespace Moo.Scheduling.Validation;

internal sealed class LayoutRules : AbstractValidator<Layout>
{
    private LayoutRules()
    {
        RuleFor(layout => layout.Locations).Custom(CheckRoom).HasUnique(".id", location => location.Id);
        RuleForEach(layout => layout.Locations).ChildRules(LocationRules).When(layout => !layout.Locations.IsDefault);
        RuleFor(layout => layout.Facilities).Custom(CheckFacilities).HasUnique(".id", facility => facility.Id);
        RuleForEach(layout => layout.Facilities)
            .ChildRules(rules => rules.RuleFor(facility => facility.Id).IsId())
            .When(layout => !layout.Facilities.IsDefault);
        RuleFor(layout => layout.Distances).Custom(CheckDistances);
        RuleFor(layout => layout.Metric).IsInEnum().WithMessage("Choose a metric.");
        RuleFor(layout => layout.Flows).Custom(FlowRules.Check);
    }

    public static LayoutRules Instance { get; } = new();

    private static void CheckRoom(ImmutableArray<Location> locations, ValidationContext<Layout> context)
    {
        var (count, needed) = (locations.OrNone().Length, Scope.Of(context).Plant.Facilities().Length);
        if (count == 0 || count > Limits.Locations)
        {
            context.Report(context.PropertyPath, $"A layout needs from 1 to {Limits.Locations} locations.");
        }
        else if (count < needed)
        {
            context.Report(
                context.PropertyPath, $"{needed} facilities need at least as many locations, not {count}.");
        }
    }

    private static void LocationRules(InlineValidator<Location> rules)
    {
        var wanted = $"Give a number from -{Limits.Magnitude} to {Limits.Magnitude}.";
        rules.RuleFor(location => location.Id).IsId();
        rules.RuleFor(location => location.X).Must(x => Amounts.Allow(Math.Abs(x ?? 0))).WithMessage(wanted);
        rules.RuleFor(location => location.Y).Must(y => Amounts.Allow(Math.Abs(y ?? 0))).WithMessage(wanted);
    }

    private static void CheckFacilities(ImmutableArray<Facility> facilities, ValidationContext<Layout> context)
    {
        if (Scope.Of(context).Plant.Facilities().IsEmpty)
        {
            context.Report(context.PropertyPath, "List the facilities that are to be placed, or the plant's machines.");
        }

        var known = context.InstanceToValidate.Locations.OrNone().Select(location => location.Id).ToHashSet();
        var holders = new Dictionary<string, string>();
        foreach (var (i, (id, location)) in facilities.OrNone().Index().Where(entry => entry.Item.Location is not null))
        {
            var path = $"{context.PropertyPath}[{i}].location";
            if (!known.Contains(location!))
            {
                context.Report(path, Scope.Of(context).Unknown("location", location, known));
            }
            else if (!holders.TryAdd(location!, id))
            {
                var holder = Spelling.Quote(holders[location!]);
                context.Report(path, $"Facility {holder} is fixed there too. Move one, or leave it free.");
            }
        }
    }

    private static void CheckDistances(
        ImmutableArray<ImmutableArray<double>> distances, ValidationContext<Layout> context)
    {
        var locations = context.InstanceToValidate.Locations.OrNone();
        if (!distances.IsDefaultOrEmpty)
        {
            Amounts.CheckMatrix(distances, context.PropertyPath, (locations.Length, "locations"), context);
        }
        else if (Array.FindIndex([.. locations], each => each.X is null || each.Y is null) is >= 0 and var i)
        {
            context.Report(
                context.PropertyChain.BuildPropertyPath($"locations[{i}]"),
                "Give every location its 'x' and 'y', or give the plant its 'distances'.");
        }
    }
}
