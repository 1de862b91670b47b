using System.Runtime.CompilerServices;

namespace Moo.Preferences.Learning;

/// <summary>The numbers of eight models, each model in a lane of its own.</summary>
internal sealed class Lineup(int criteria)
{
    private const int Slots = Hypothesis.MostProfiles;

    private readonly Lanes[] _levels = new Lanes[criteria * Slots];
    private Lanes _profiles;
    private Lanes _heaviest;

    public Lanes[] Weights { get; } = new Lanes[criteria];

    public Lanes[] Places { get; } = new Lanes[Slots];

    public Lanes Profiles => _profiles;

    public Lanes Heaviest => _heaviest;

    public Lanes Misfit { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<Lanes> Levels(int criterion) => _levels.AsSpan(criterion * Slots, Slots);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<Hypothesis> models)
    {
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            var model = models[lane];
            (At(ref _profiles, lane), At(ref _heaviest, lane)) = (model.Profiles, model.Heaviest);
            for (var h = 0; h < Slots; h++)
            {
                At(ref Places[h], lane) = model.Place(h);
            }

            for (var i = 0; i < criteria; i++)
            {
                At(ref Weights[i], lane) = model.Weights[i];
                for (var h = 0; h < Slots; h++)
                {
                    At(ref _levels[(i * Slots) + h], lane) = model.Level(i, h);
                }
            }
        }
    }

    /// <summary>Gives the models that were loaded their levels, weights and misfits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Store(ReadOnlySpan<Hypothesis> models)
    {
        StoreMisfits(models);
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            for (var i = 0; i < criteria; i++)
            {
                models[lane].Weights[i] = At(ref Weights[i], lane);
                var levels = models[lane].Levels(i);
                for (var h = 0; h < levels.Length; h++)
                {
                    levels[h] = At(ref _levels[(i * Slots) + h], lane);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreMisfits(ReadOnlySpan<Hypothesis> models)
    {
        for (var lane = 0; lane < Lanes.Count; lane++)
        {
            models[lane].Misfit = Misfit[lane];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref int At(ref Lanes lanes, int lane) => ref Unsafe.Add(ref Unsafe.As<Lanes, int>(ref lanes), lane);
}
