using System.Globalization;
using Moo.Scheduling;

namespace Moo.Integration.Reports.Charts;

/// <summary>Plots the front, once for each pair of objectives, and numbers the best-ranked solutions on it.</summary>
internal sealed class FrontPlot(Report report)
{
    public const int MostObjectives = 5;

    private const int MostNumbered = 9;
    private const double Below = 42;

    private readonly Result _result = report.Result;

    public IEnumerable<Figure> Figures()
    {
        var count = Math.Min(_result.Objectives.Length, MostObjectives);
        var (width, height) = count == 2 ? (760, 380) : (390, 300);
        return
            from across in Enumerable.Range(0, count)
            from up in Enumerable.Range(across + 1, count - across - 1)
            select new Figure("", width, height, svg => Draw(svg, AxisOf(across), AxisOf(up), width, height));
    }

    private void Draw(Markup svg, Axis across, Axis up, double width, double height)
    {
        var left = 30 + up.Ticks.Max(tick => Lettering.Width(tick.Label));
        var (x, y) = (across.Onto(left, width - 24), up.Onto(height - Below, 12));
        var room = across.Ticks.Max(tick => Lettering.Width(tick.Label)) + 10;
        var every = (int)Math.Ceiling(room * across.Ticks.Length / (x.To - x.From));
        foreach (var (i, (value, label)) in across.Ticks.Index())
        {
            svg.Line($"""
                <path class="grid" d="M{x[value]} {y.To}V{y.From}"/>
                <text class="muted middle" x="{x[value]}" y="{y.From + 15}">{(i % every == 0 ? label : "")}</text>
                """);
        }

        foreach (var (value, label) in up.Ticks)
        {
            svg.Line($"""
                <path class="grid" d="M{x.From} {y[value]}H{x.To}"/>
                <text class="muted end" x="{left - 6}" y="{y[value] + 4}">{label}</text>
                """);
        }

        var below = Lettering.Fit(across.Title, x.To - x.From, 12);
        var beside = Lettering.Fit(up.Title, y.From - y.To, 12);
        svg.Line($"""
            <path class="day" d="M{x.From} {y.To}V{y.From}H{x.To}"/>
            <text class="name middle" x="{(x.From + x.To) / 2}" y="{height - 6}">{below}</text>
            <text class="name middle" transform="translate(12 {(y.From + y.To) / 2}) rotate(-90)">{beside}</text>
            """);
        DrawPoints(svg, values => (Math.Round(x[values[across.Index]]), Math.Round(y[values[up.Index]])));
    }

    private void DrawPoints(Markup svg, Func<ImmutableArray<double>, (double X, double Y)> place)
    {
        foreach (var (x, y) in _result.Front.Select(place).Distinct())
        {
            svg.Line($"""<circle class="point" cx="{x}" cy="{y}" r="3"/>""");
        }

        var others = _result.Solutions.Take(MostNumbered).Where(solution => solution != report.Solution);
        foreach (var solution in others.Reverse().Append(report.Solution))
        {
            var ((x, y), isShown) = (place(solution.Values), solution == report.Solution);
            var values = string.Join(", ", _result.Objectives.Zip(solution.Values, HumanUnits.Value));
            svg.Line($"""
                <circle class="{(isShown ? "shown" : "ranked")}" cx="{x}" cy="{y}"
                  r="9"><title>Rank {solution.Rank}: {values}</title></circle>
                <text class="strong middle label {(isShown ? "light" : "")}" x="{x}" y="{y + 4}">{solution.Rank}</text>
                """);
        }
    }

    private Axis AxisOf(int index)
    {
        var objective = _result.Objectives[index];
        var values = _result.Front.Concat(_result.Solutions.Select(each => each.Values)).Select(point => point[index]);
        var (least, most) = (values.Min(), values.Max());
        var (unit, size) = objective.Unit != "min" || most - least < 300 ? (objective.Unit, 1)
            : most - least < 10 * TimeAxis.Day ? ("h", 60)
            : ("d", TimeAxis.Day);
        var range = most > least ? Math.Max(most - least, Math.Abs(most) * 1e-9) : Math.Max(1, Math.Abs(most) / 10);
        var step = Scale.Round(Math.Max(range / size / 5, values.All(double.IsInteger) ? 1 : 0));
        var (from, to) = (least - (range * 0.07), least + (range * 1.07));
        var ticks = Enumerable.Range(0, 8).Select(i => (Math.Ceiling(from / size / step) + i) * step)
            .Where((tick, i) => i == 0 || tick * size <= to)
            .Select(tick => (tick * size, (tick + 0.0).ToString("#,0.#########", CultureInfo.InvariantCulture)));
        return new(index, HumanUnits.Title(objective) + (unit is null ? "" : $" ({unit})"), from, to, [.. ticks]);
    }

    private sealed record Axis(int Index, string Title, double Least, double Most, (double Value, string Label)[] Ticks)
    {
        public Scale Onto(double from, double to) => new(Least, Math.Max(Most, Ticks[0].Value), from, to);
    }
}
