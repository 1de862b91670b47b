using System.Text.Json.Serialization;

namespace Moo.Studies;

/// <summary>How one engine did on one instance.</summary>
public sealed class EngineReport
{
    internal EngineReport(string name, ImmutableArray<ScoredRun> runs) => (Name, Runs) = (name, runs);

    /// <summary>The engine, with its settings.</summary>
    public string Name { get; }

    /// <summary>Its runs, by seed.</summary>
    [JsonIgnore]
    public ImmutableArray<ScoredRun> Runs { get; }

    /// <summary>Of <see cref="ScoredRun.HypervolumeDifference"/>.</summary>
    public Quartiles HypervolumeDifference => Quartiles.Of(Runs.Select(run => run.HypervolumeDifference));

    /// <summary>Of <see cref="ScoredRun.Epsilon"/>.</summary>
    public Quartiles Epsilon => Quartiles.Of(Runs.Select(run => run.Epsilon));

    /// <summary>The median of the runs' evaluations.</summary>
    public double Evaluations => Median(run => run.Evaluations)!.Value;

    /// <summary>The median of the runs' times.</summary>
    public double Seconds => Median(run => run.Seconds)!.Value;

    /// <summary>The median of the points in a run's front.</summary>
    public double FrontSize => Median(run => run.Front.Length)!.Value;

    /// <summary>The median of the runs' best categories; null without an RMP preference.</summary>
    public double? BestCategory => Median(run => run.BestCategory?.Category);

    /// <summary>The median of the points in a run's own best category.</summary>
    public double? PointsInBestCategory => Median(run => run.BestCategory?.Points);

    /// <summary>The median of the time that a run took to reach its own best category.</summary>
    public double? SecondsToBestCategory => Median(run => run.BestCategory?.Seconds);

    /// <summary>The run of median hypervolume difference; of two in the middle, the better.</summary>
    internal Run MedianRun => Runs.OrderBy(run => run.HypervolumeDifference).ElementAt((Runs.Length - 1) / 2).Run;

    private double? Median(Func<Run, double?> value) =>
        Runs.Select(run => value(run.Run)).OfType<double>().ToList() is [_, ..] values
            ? Quartiles.Of(values).Median
            : null;
}
