namespace Moo.Preferences.Learning;

/// <summary>
/// Samples the models that fit some evidence, by population annealing (Hukushima and Iba, 2003): models are drawn from
/// the prior, and as the evidence is given more weight, those that fit it multiply and all move.
/// </summary>
internal sealed class Population
{
    private const int Stages = 10;
    private const int Rounds = 3;
    private const int MostModels = 4096;

    private readonly Dice _dice = new();
    private readonly Walker _walker;
    private readonly int _rounds;
    private readonly CancellationToken _cancellation;
    private Hypothesis[] _spare;
    private double _coldness;

    /// <param name="evidence">What the models should fit.</param>
    /// <param name="prior">Where they come from.</param>
    /// <param name="work">How much to spend, as <see cref="Walker.WorkOfRound"/> counts it.</param>
    /// <param name="cancellation">Stops it.</param>
    public Population(Evidence evidence, Prior prior, long work, CancellationToken cancellation)
    {
        var rounds = (int)(work / (Stages * Walker.WorkOfRound(evidence)));

        // More comparisons leave narrower peaks, which call for longer walks by fewer models.
        var size = Math.Clamp(rounds / (Rounds + (evidence.Count / 16)), 16, MostModels) / Lanes.Count * Lanes.Count;
        (_walker, _cancellation) = (new(evidence, prior, _dice), cancellation);
        _rounds = Math.Clamp(rounds / size, 1, Rounds + (evidence.Count / 4));
        Models = new Hypothesis[size];
        for (var m = 0; m < size; m++)
        {
            Models[m] = prior.Draw(evidence.Criteria, _dice);
        }

        _walker.Measure(Models);
        _spare = Array.ConvertAll(Models, model => model.Copy());
        for (var stage = 1; stage <= Stages && evidence.Count > 0; stage++)
        {
            Cool((double)stage / Stages);
        }
    }

    public Hypothesis[] Models { get; private set; }

    /// <summary>Gives the evidence more weight, up to its due of 1.</summary>
    private void Cool(double coldness)
    {
        Resample((coldness - _coldness) / Comparison.Nat);
        _coldness = coldness;
        _walker.Walk(Models, _rounds, Comparison.Nat / coldness, _cancellation);
    }

    // Systematic resampling: evenly spaced pointers along the models' shares.
    private void Resample(double rate)
    {
        var least = Models.Min(model => model.Surprise);
        var shares = Array.ConvertAll(Models, model => Math.Exp((least - model.Surprise) * rate));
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
