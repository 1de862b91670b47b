using System.Text.Json;
using Moo.Scheduling;

namespace Moo.Benchmarks.Service;

/// <summary>Rank 1 of a published version, as its pages came.</summary>
internal sealed record Plan(long Sequence, byte[][] Pages)
{
    public IEnumerable<Operation> Operations => Pages.SelectMany(page =>
        JsonElement.Parse(page).GetProperty("operations").Deserialize<Operation[]>(JsonSerializerOptions.Web)!);
}
