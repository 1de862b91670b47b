namespace Moo.Scheduling;

/// <summary>The values that a user's own code gives for an objective.</summary>
internal static class OwnValues
{
    /// <summary>The value, if a preference can rank it.</summary>
    /// <exception cref="InvalidOperationException">It is not finite, or too large.</exception>
    public static double Checked(this IObjective objective, double value) =>
        Math.Abs(value) < 1e100
            ? value
            : throw new InvalidOperationException($"The objective '{objective.Name}' must give a finite value.");
}
