using System.Text.Json.Nodes;
using Moo.Scheduling.Tests.Shops;

namespace Moo.Scheduling.Tests.Layouts;

public class LayoutJsonTests
{
    private const string Names = """ "facilities": ["A", "B"], "locations": ["near", "far"] """;
    private const string Distances = """ "distances": [[0, 1], [5, 0]] """;
    private const string Flows = """ "flows": [{ "id": "parts", "matrix": [[0, 0], [3, 0]] }] """;

    // B sends 3 to A, and the way from 'near' to 'far' is the short one.
    [Theory]
    [InlineData(Flows, "parts")]
    [InlineData(""" "flows": { "parts": [[0, 0], [3, 0]] } """, "parts")]
    [InlineData(""" "flows": [[[0, 0], [3, 0]]] """, "flow-1")]
    [InlineData(""" "flows": [[0, 0], [3, 0]] """, "flow-1")]
    [InlineData(
        """
        "Flows": [{ "name": "parts", "links": [{ "from": "B", "to": "A", "amount": 2 }, { "from": "B", "to": "A" }] }]
        """,
        "parts")]
    public async Task A_flow_can_be_written_in_several_ways(string flows, string name)
    {
        var result = await Inline.Parse(Json(Names, Distances, flows)).SolveAsync(100);

        Assert.Equal((name, 3), (result.Objectives[0].Name, result.Best.Values[0]));
        Assert.Equal([2, 1], result.Best.Assignment.ToArray());
    }

    [Theory]
    [InlineData(
        """ "facilities": ["A", "B"], "locations": [{ "id": "only", "x": 0, "y": 0 }] """,
        "",
        Flows,
        "plant.locations: 2 facilities need at least as many")]
    [InlineData(""" "facilities": ["A", "A"] """, Distances, Flows, "plant.facilities[1].id: 'A' is also at [0]")]
    [InlineData(
        """ "facilities": ["A", { "id": "B", "location": "L3" }] """,
        Distances,
        Flows,
        "plant.facilities[1].location: The plant has no location 'L3'")]
    [InlineData(
        """ "facilities": [{ "id": "A", "location": "L1" }, { "id": "B", "location": "L1" }] """,
        Distances,
        Flows,
        "plant.facilities[1].location: Facility 'A' is fixed there too")]
    [InlineData(Names, "", Flows, "plant.locations[0]: Give every location its 'x' and 'y'")]
    [InlineData(Names, """ "distances": [[0, 1]] """, Flows, "plant.distances: Give a row for each")]
    [InlineData(Names, """ "distances": [[0, 1], [5]] """, Flows, "plant.distances[1]: Give a number for each")]
    [InlineData(Names, """ "distances": [[0, -1], [5, 0]] """, Flows, "plant.distances[0][1]: Give a number from 0")]
    [InlineData(
        Names,
        Distances + """, "metric": "euclidian" """,
        Flows,
        "plant.metric: 'euclidian' is not known here. Did you mean 'euclidean'?")]
    [InlineData(Names, Distances, "", "plant.flows: Give from 1 to 16 flows")]
    [InlineData(Names, Distances, """ "flows": [{ "id": "f" }] """, "plant.flows[0]: Give the flow its 'links'")]
    [InlineData(Names, Distances, """ "flows": [{ "routings": "units" }] """, "plant.flows[0].routings: ")]
    [InlineData(
        Names,
        Distances,
        """ "flows": [{ "matrix": [[0, 1], [1e99, 0]] }] """,
        "plant.flows[0].matrix[1][0]: Give a number")]
    [InlineData(
        Names,
        Distances,
        """ "flows": [{ "links": [{ "from": "A", "to": "b" }] }] """,
        "plant.flows[0].links[0].to: The plant has no facility 'b'. Did you mean 'B'?")]
    [InlineData(
        Names,
        Distances,
        """ "machines": [{ "id": "A" }, { "id": "C" }] """,
        "plant.facilities: A flow follows the routings")]
    public void A_fault_names_its_place_and_its_mend(string places, string distances, string flows, string fault) =>
        Assert.StartsWith(fault, Assert.Single(Inline.Faults(Json(places, distances, flows))).ToString());

    [Fact]
    public async Task A_result_names_the_locations_and_passes_its_check_until_it_is_tampered_with()
    {
        var (problem, saved) = (Inline.Parse(Json(Names, Distances, Flows)), new MemoryStream());
        (await problem.SolveAsync(100)).WriteJson(saved);
        var root = JsonNode.Parse(saved.ToArray())!;
        IEnumerable<string> Faults() =>
            SavedResult.Parse(System.Text.Encoding.UTF8.GetBytes(root.ToJsonString()))
                .Check(problem)
                .Select(fault => fault.ToString());

        Assert.Equal(
            """[{"id":"A","location":"far"},{"id":"B","location":"near"}]""",
            root["solutions"]![0]!["facilities"]!.ToJsonString());
        Assert.Empty(Faults());
        root["solutions"]![0]!["assignment"] = new JsonArray(1, 2);
        Assert.Collection(
            Faults(),
            fault => Assert.Equal("solutions[0].values[0]: parts is 15, not 3.", fault),
            fault => Assert.StartsWith("solutions[0].facilities: ", fault));
    }

    private static string Json(params string[] fields) =>
        $$"""{ "plant": { "id": "hall", "kind": "layout", {{string.Join(',', fields.Except([""]))}} } }""";
}
