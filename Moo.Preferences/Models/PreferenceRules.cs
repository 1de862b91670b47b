namespace Moo.Preferences;

/// <summary>The checks that the preference models share. It collects every fault.</summary>
internal sealed class PreferenceRules(IReadOnlyList<Criterion> criteria)
{
    // Below this, no difference or sum of values can overflow.
    public const double Largest = 1e100;

    public List<Fault> Faults { get; } = [];

    public void Require(bool holds, string path, string message)
    {
        if (!holds)
        {
            Faults.Add(new(path, message));
        }
    }

    public Criterion? Find(string name) =>
        criteria.FirstOrDefault(criterion => criterion.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public void Known(string path, string name)
    {
        if (Find(name) is null)
        {
            var known = string.Join(", ", criteria.Select(criterion => criterion.Name));
            Faults.Add(
                new(path, $"'{name}' is not among the objectives. Use one of: {known}; or change the problem's."));
        }
    }

    public void Numbers(string path, CriterionValues values)
    {
        foreach (var (name, value) in values)
        {
            Known($"{path}.{name}", name);
            Require(IsUsable(value), $"{path}.{name}", "Give a finite number, below 1e100.");
        }
    }

    /// <summary>
    /// Checks the weights of the criteria that <paramref name="named"/> gives <paramref name="what"/>.
    /// </summary>
    public void Weights(CriterionValues weights, CriterionValues named, string what)
    {
        Numbers("weights", weights);
        foreach (var (name, weight) in weights)
        {
            var path = $"weights.{name}";
            Require(!(weight < 0), path, "A weight cannot be negative. Use 0 to leave the criterion out.");
            Require(
                weight == 0 || named.ContainsKey(name) || Find(name) is null,
                path,
                $"'{name}' has a weight but no {what}. Give it one, or drop the weight.");
        }

        Require(
            named.Count == 0 || named.Keys.Any(name => weights.GetValueOrDefault(name, 1) != 0),
            "weights",
            "Every weight is 0. Make at least one positive.");
    }

    /// <summary>Checks vectors against the criteria, and gives them as costs.</summary>
    public double[][] Costs(string path, IEnumerable<IReadOnlyList<double>> vectors) =>
        [.. vectors.Select((vector, i) => Cost(vector) ?? Refuse($"{path}[{i}]"))];

    public double[] Cost(string path, IReadOnlyList<double> vector) => Cost(vector) ?? Refuse(path);

    private static bool IsUsable(double value) => Math.Abs(value) < Largest;

    private double[]? Cost(IReadOnlyList<double> vector) =>
        vector.Count == criteria.Count && vector.All(IsUsable) ? Dominance.AsCosts([.. vector], criteria) : null;

    private double[] Refuse(string path)
    {
        Faults.Add(new(path, $"Give {criteria.Count} finite numbers, one for each criterion."));
        return [];
    }
}
