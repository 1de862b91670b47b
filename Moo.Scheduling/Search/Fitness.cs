namespace Moo.Scheduling.Search;

/// <summary>How well a solution serves a <see cref="Goal"/>. The fields are compared in turn.</summary>
/// <param name="Excess">How far it is past the limits on the other objectives.</param>
/// <param name="Focus">Its value on the objective in focus.</param>
/// <param name="Sum">The sum of its scaled values.</param>
internal readonly record struct Fitness(double Excess, double Focus, double Sum)
{
    public static Fitness Worst { get; } = new(double.PositiveInfinity, 0, 0);

    public static Fitness Best { get; } = new(double.NegativeInfinity, 0, 0);

    public bool Beats(in Fitness other) =>
        Excess != other.Excess ? Excess < other.Excess : Focus != other.Focus ? Focus < other.Focus : Sum < other.Sum;
}
