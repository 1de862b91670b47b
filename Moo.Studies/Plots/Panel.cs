using System.Globalization;
using System.Text;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace Moo.Studies.Plots;

/// <summary>Empty plots of an instance. An objective has the same scale in all, so that they can be compared.</summary>
internal static class Panel
{
    /// <summary>Five objectives make ten pairs.</summary>
    private const int MostObjectives = 5;
    private const int LongestLabel = 56;

    public static IEnumerable<(int X, int Y)> Pairs(InstanceReport instance)
    {
        var count = Math.Min(instance.Objectives.Length, MostObjectives);
        return from x in Enumerable.Range(0, count) from y in Enumerable.Range(x + 1, count - x - 1) select (x, y);
    }

    public static PlotModel Of(InstanceReport instance, string subject, int x, int y) =>
        Of(instance, subject, x, AxisOf(instance, y, AxisPosition.Left));

    public static PlotModel Of(InstanceReport instance, string subject, int x, Axis upright) => new()
    {
        Title = Label(instance.Name),
        TitleFontSize = 14,
        ClipTitle = false,
        Subtitle = Label(subject),
        SubtitleFontSize = 12,
        DefaultFont = "Helvetica, Arial, sans-serif",
        Culture = CultureInfo.InvariantCulture,
        Padding = new(12, 12, 24, 12),
        Axes = { AxisOf(instance, x, AxisPosition.Bottom), upright },
        Legends =
        {
            new Legend
            {
                LegendPlacement = LegendPlacement.Outside,
                LegendPosition = LegendPosition.BottomLeft,
                LegendOrientation = LegendOrientation.Vertical,
                LegendSymbolLength = 36,
                LegendLineSpacing = 2,
            },
        },
    };

    /// <summary>A value that lies past the end of an objective's axis.</summary>
    public static double Beyond(InstanceReport instance, int objective) =>
        instance.Greatest[objective] + (2 * Margin(instance, objective));

    /// <summary>A user's text, shortened, without what XML forbids or the plotter would set as an index.</summary>
    public static string Label(string text)
    {
        var runes = text.EnumerateRunes().Select(rune => IsPrintable(rune) ? rune.ToString() : " ").ToArray();
        string[] shown = runes.Length <= LongestLabel
            ? runes
            : [.. runes[..(LongestLabel / 2)], "…", .. runes[^(LongestLabel / 2)..]];
        return string.Concat(shown).Replace("^{", "^ {").Replace("_{", "_ {");
    }

    private static bool IsPrintable(Rune rune) => !Rune.IsControl(rune) && rune.Value is not (0xFFFE or 0xFFFF);

    private static LinearAxis AxisOf(InstanceReport instance, int objective, AxisPosition position) => new()
    {
        Position = position,
        Title = Label(instance.Objectives[objective]),
        Minimum = instance.Least[objective] - Margin(instance, objective),
        Maximum = instance.Greatest[objective] + Margin(instance, objective),
        StringFormat = "G10",
        AxisTitleDistance = 10,
        IntervalLength = position == AxisPosition.Bottom ? 90 : 60,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = OxyColors.WhiteSmoke,
    };

    // An axis needs a length that its ticks can resolve, even if all values are the same.
    private static double Margin(InstanceReport instance, int objective)
    {
        var (least, greatest) = (instance.Least[objective], instance.Greatest[objective]);
        return Math.Max(greatest > least ? 0.05 * (greatest - least) : 1, 1e-9 * Math.Abs(greatest));
    }
}
