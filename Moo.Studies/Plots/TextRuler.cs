using OxyPlot;

namespace Moo.Studies.Plots;

/// <summary>
/// Measures text generously, since the viewer of an SVG picks the font. The plotter wants a whole context for that, but
/// draws nothing on it.
/// </summary>
internal sealed class TextRuler() : PdfRenderContext(1, 1, OxyColors.White)
{
    private const char FirstWide = '\u2E80';

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(fontSize * (text ?? "").Sum(c => c < FirstWide ? 0.65 : 1), fontSize * 1.3);
}
