using Moo.Scheduling;

namespace Moo.Integration.Mes.B2mml;

/// <summary>Finds what a request makes, and how much. Where that is open to doubt, it reports a fault.</summary>
internal sealed class ProducedMaterial(RequestValues values, string? quantityKey)
{
    private static readonly string[] Made = ["Produced", "Material Produced", "Co-product Produced", "Yield Produced"];
    private static readonly string[] Used = ["Consumed", "Material Consumed"];

    /// <summary>The product's id and the amount's <c>QuantityString</c>, as far as they are found.</summary>
    public (Element? Product, Element? Amount) Find(Element request, List<Element> segments)
    {
        var outputs = Outputs(segments);
        if (outputs.Count == 0)
        {
            values.Report(
                request,
                "It names no product. Give a segment a MaterialRequirement whose MaterialUse is Produced.");
            return default;
        }

        if (outputs.Find(output => output.Product is null) is { } nameless)
        {
            values.Report(nameless.Material, "Give the product's id in a MaterialDefinitionID.");
        }

        var product = outputs[0].Product;
        if (outputs.Find(output => (output.Product?.Text ?? product?.Text) != product?.Text) is { } other
            && product is not null)
        {
            values.Report(
                other.Product!,
                $"The request produces {Spelling.Quote(product.Text)} too, but an order has one product. "
                + "Send a request for each, or give a by-product another MaterialUse.");
            return (product, null);
        }

        return (product, SharedAmount(outputs));
    }

    /// <summary>What is produced, less what a segment of the same request consumes again.</summary>
    private List<Output> Outputs(List<Element> segments)
    {
        var used = segments.SelectMany(segment => Materials(segment, "MaterialConsumedRequirement", Used))
            .SelectMany(material => material.Filled("MaterialDefinitionID"), (_, id) => id.Text).ToHashSet();
        var all = segments.SelectMany(
            segment => Materials(segment, "MaterialProducedRequirement", Made),
            (segment, material) => new Output(segment, material, values.One(material, "MaterialDefinitionID")))
            .ToList();
        return all.FindAll(output => !used.Contains(output.Product?.Text ?? "")) is [_, ..] final ? final : all;
    }

    private IEnumerable<Element> Materials(Element segment, string element, string[] uses) =>
        segment.Children.Where(child => child.Is(element) || (child.Is("MaterialRequirement")
            && uses.Contains(values.One(child, "MaterialUse")?.Code, StringComparer.OrdinalIgnoreCase)));

    /// <summary>Each step may repeat the order's amount. Two lots, or two runs of a step, might add up.</summary>
    private Element? SharedAmount(List<Output> outputs)
    {
        var amounts = outputs.Select(output => AmountOf(output.Material)).OfType<Element>().ToList();
        var lots = outputs.Select(output => output.Material.Filled("MaterialLotID").FirstOrDefault()?.Text);
        var steps = outputs.GroupBy(output => output.Segment).Select(segment => segment.Key
            .Filled("ProcessSegmentID", "ProductSegmentID", "ID").LastOrDefault()?.Text);
        if (outputs.Count > 1 && (amounts.Select(values.Number).Distinct().Count() > 1
            || lots.OfType<string>().Distinct().Count() > 1
            || steps.Distinct().Count() < outputs.Count))
        {
            values.Report(
                outputs[^1].Material,
                "The product is produced more than once, so the order's quantity is not clear. "
                + "Give the total once, or send a request for each lot.");
        }

        return amounts.FirstOrDefault();
    }

    private Element? AmountOf(Element material)
    {
        var all = material.All("Quantity").ToList();
        var fitting = string.IsNullOrWhiteSpace(quantityKey) || all is [var only] && KeyOf(only) is null
            ? all.FindAll(quantity => !IsRate(quantity))
            : all.FindAll(quantity => quantityKey.Trim().Equals(KeyOf(quantity), StringComparison.OrdinalIgnoreCase));
        if (fitting is [var quantity])
        {
            var amount = values.One(quantity, "QuantityString");
            if (amount is null)
            {
                values.Report(quantity, "Give the amount to make in a QuantityString.");
            }

            return amount;
        }

        if (all.Count > 0)
        {
            values.Report(
                all[^1],
                $"{(fitting.Count == 0 ? "No" : "More than one")} Quantity of this material can be the amount to make. "
                + "Give one that is not a rate, or name its Key in the option QuantityKey.");
        }

        return null;
    }

    private string? KeyOf(Element quantity) => values.One(quantity, "Key")?.Text;

    private bool IsRate(Element quantity) => values.One(quantity, "UnitOfMeasure")?.Text.Contains('/') ?? false;

    private sealed record Output(Element Segment, Element Material, Element? Product);
}
