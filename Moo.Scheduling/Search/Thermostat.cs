using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Search;

/// <summary>
/// Decides which steps uphill are taken. The temperature is a falling share of a typical small rise, which it learns as
/// it goes, so it fits an objective of any scale.
/// </summary>
/// <param name="stepsPerOperation">The length of the run. A short one stays cold, as it has no time to cool.</param>
internal struct Thermostat(double stepsPerOperation)
{
    private const double Hottest = 1;
    private const double Coldest = 0.05;
    private const double StepsForFullHeat = 300;

    // These steps balance when a fifth of the rises lie below the estimate.
    private const double StepUp = 1.01;
    private const double StepDown = 0.96;

    private readonly double _warmth = Math.Min(1, Math.Sqrt(stepsPerOperation / StepsForFullHeat));
    private double _smallRise;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Accepts(double rise, double progress, Rng random)
    {
        if (rise <= 0)
        {
            return true;
        }

        _smallRise = _smallRise == 0 ? rise : _smallRise * (rise > _smallRise ? StepUp : StepDown);
        var temperature = _smallRise * _warmth * (Hottest + ((Coldest - Hottest) * Math.Sqrt(progress)));
        return random.Chance(Math.Exp(-rise / temperature));
    }
}
