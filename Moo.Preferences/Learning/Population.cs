namespace Moo.Preferences.Learning;

/// <summary>
/// Samples the models that fit some evidence, by population annealing (Hukushima and Iba, 2003): models are drawn from
/// the prior, and as the evidence is given more weight, those that fit it multiply and all move.
/// </summary>
internal sealed class Population
{
    private static readonly int Stages = (int)20;
    private static readonly int Rounds = (int)5;
    private static readonly int Most = (int)1024;

    private readonly Dice _dice = new();
    private readonly Walker _walker;
    private readonly int _rounds;
    private readonly CancellationToken _cancellation;
    private Hypothesis[] _spare;
    private double _coldness;

    /// <param name="evidence">What the models should fit.</param>
    /// <param name="prior">Where they come from.</param>
    /// <param name="work">About how many comparisons to try, over all moves.</param>
    /// <param name="cancellation">Stops it.</param>
    public Population(Evidence evidence, Prior prior, long work, CancellationToken cancellation)
    {
        // A move costs as much again as 64 comparisons.
        var rounds = (int)(work / (Stages * 4L * evidence.Criteria * (evidence.Count + 64)));
        var size = Math.Clamp(rounds / (Rounds + (evidence.Count / 16)), 16, Most);
        (_walker, _rounds, _cancellation) = (new(evidence, prior, _dice), Math.Max(2, rounds / size), cancellation);
        Models = new Hypothesis[size];
        for (var m = 0; m < size; m++)
        {
            _walker.Walk(Models[m] = prior.Draw(evidence.Criteria, _dice), 0, 0);
        }

        _spare = Array.ConvertAll(Models, model => model.Copy());
        for (var stage = 1; stage <= Stages && evidence.Count > 0; stage++)
        {
            Cool(Math.Pow((double)stage / Stages, 1.5));
        }
    }

    public Hypothesis[] Models { get; private set; }

    /// <summary>Gives the evidence more weight: 1 is its due, and more leaves only the best fits.</summary>
    public void Cool(double coldness)
    {
        Resample((coldness - _coldness) / Comparison.Nat);
        _coldness = coldness;
        foreach (var model in Models)
        {
            _cancellation.ThrowIfCancellationRequested();
            _walker.Walk(model, _rounds, Comparison.Nat / coldness);
        }
    }

    // Systematic resampling: evenly spaced pointers along the models' shares.
    private void Resample(double rate)
    {
        var least = Models.Min(model => model.Misfit);
        var shares = Array.ConvertAll(Models, model => Math.Exp((least - model.Misfit) * rate));
        var (step, offset) = (shares.Sum() / Models.Length, _dice.Share());
        var (source, reached) = (0, shares[0]);
        for (var m = 0; m < Models.Length; m++)
        {
            while (reached < (m + offset) * step && source < Models.Length - 1)
            {
                reached += shares[++source];
            }

            _spare[m].Become(Models[source]);
        }

        (Models, _spare) = (_spare, Models);
    }
}
