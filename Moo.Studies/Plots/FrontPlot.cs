using OxyPlot;
using OxyPlot.Axes;

namespace Moo.Studies.Plots;

/// <summary>Each engine's median run, with a panel for each pair of objectives.</summary>
internal static class FrontPlot
{
    private const int PanelsInRow = 3;

    public static Sheet Of(InstanceReport instance) => instance.Objectives.Length == 1
        ? new([[EveryRun(instance)]])
        : new([.. Panel.Pairs(instance).Select(pair => MedianRuns(instance, pair.X, pair.Y)).Chunk(PanelsInRow)]);

    private static PlotModel MedianRuns(InstanceReport instance, int x, int y)
    {
        var panel = Panel.Of(instance, "The front of each engine's median run", x, y);
        foreach (var (i, engine) in instance.Engines.Index())
        {
            var points = engine.MedianRun.Front.Select(point => new DataPoint(point[x], point[y]));
            panel.Series.Add(new Look(i).Points(engine.Name, points.Distinct()));
        }

        return panel;
    }

    // With one objective a front is one value, so there is room for all runs, on a line for each engine.
    private static PlotModel EveryRun(InstanceReport instance)
    {
        var lines = new LinearAxis
        {
            Position = AxisPosition.Left,
            Minimum = -instance.Engines.Length,
            Maximum = 1,
            IsAxisVisible = false,
        };
        var panel = Panel.Of(instance, "The value of each run", 0, lines);
        foreach (var (i, engine) in instance.Engines.Index())
        {
            var points = engine.Runs.Select(run => new DataPoint(run.Run.Front[0][0], -i));
            panel.Series.Add(new Look(i).Points(engine.Name, points));
        }

        return panel;
    }
}
