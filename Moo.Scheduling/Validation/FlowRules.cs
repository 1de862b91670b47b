using FluentValidation;

namespace Moo.Scheduling.Validation;

/// <summary>
/// The rules of a layout's flows. One can have a million entries, which is too many for a validator each.
/// </summary>
internal static class FlowRules
{
    public static void Check(ImmutableArray<Flow> given, ValidationContext<Layout> context)
    {
        var (plant, path) = (Scope.Of(context).Plant, context.PropertyPath);
        var (flows, names) = (given.OrNone(), new HashSet<string>(StringComparer.OrdinalIgnoreCase));
        var facilities = plant.Facilities().Select(facility => facility.Id).ToHashSet();
        if (flows.Length > Limits.Objectives || (flows.IsEmpty && plant.Machines.IsDefaultOrEmpty))
        {
            context.Report(path, $"Give from 1 to {Limits.Objectives} flows, or machines and orders to take one from.");
            return;
        }

        foreach (var (i, flow) in flows.Index())
        {
            if (string.IsNullOrWhiteSpace(flow.Id) || flow.Id.Length > Limits.IdLength || !names.Add(flow.Id.Trim()))
            {
                context.Report(
                    $"{path}[{i}].id", $"Give it a name of its own, in at most {Limits.IdLength} characters.");
            }

            CheckAmounts(flow, $"{path}[{i}]", facilities, context);
        }

        var unplaced = Scope.Of(context).Machines.Except(facilities).ToList();
        if (unplaced.Count > 0 && plant.Flows().Any(flow => flow.Routings is not null))
        {
            context.Report(
                context.PropertyChain.BuildPropertyPath("facilities"),
                $"A flow follows the routings, so each machine must be a facility. Add {Spelling.List(unplaced)}.");
        }
    }

    private static void CheckAmounts(
        Flow flow, string path, HashSet<string> facilities, ValidationContext<Layout> context)
    {
        var plant = Scope.Of(context).Plant;
        if (flow.Routings is { } traffic && (!Enum.IsDefined(traffic) || plant.Machines.IsDefaultOrEmpty))
        {
            context.Report($"{path}.routings", "Give 'units' or 'orders', in a plant that has machines.");
        }

        if (!flow.Matrix.IsDefaultOrEmpty)
        {
            Amounts.CheckMatrix(flow.Matrix, $"{path}.matrix", (plant.Facilities().Length, "facilities"), context);
        }

        foreach (var (i, link) in flow.Links.OrNone().Index())
        {
            var (field, message) = !facilities.Contains(link.From) ? ("from", Unknown(link.From))
                : !facilities.Contains(link.To) ? ("to", Unknown(link.To))
                : ("amount", Amounts.Allow(link.Amount) ? null : Amounts.Wanted);
            if (message is not null)
            {
                context.Report($"{path}.links[{i}].{field}", message);
            }
        }

        string Unknown(string id) => Scope.Of(context).Unknown("facility", id, facilities);
    }
}
