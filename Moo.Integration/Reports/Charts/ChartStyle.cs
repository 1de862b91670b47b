namespace Moo.Integration.Reports.Charts;

/// <summary>How all figures look. What differs in colour also differs in shape or in darkness.</summary>
internal static class ChartStyle
{
    /// <summary>Writes the style sheet and the patterns, inside an <c>svg</c> element.</summary>
    public static void Write(Markup svg) => svg.Line($$"""
        <style>
        text { font: 11px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; fill: #1c2430 }
        text.title { font-size: 22px; font-weight: 600 }
        text.caption { font-size: 13px; font-weight: 600 }
        text.name { font-size: 12px }
        text.muted { fill: #5b6675 }
        text.strong { font-weight: 600 }
        text.label { pointer-events: none }
        text.light { fill: #fff }
        text.halo { stroke: #fff; stroke-width: 3; paint-order: stroke }
        .middle { text-anchor: middle }
        .end { text-anchor: end }
        .grid { stroke: #dfe3e8; fill: none }
        .day { stroke: #aab2bd; fill: none }
        .now { stroke: #1c2430; stroke-dasharray: 3 2 }
        .work { fill: #cfe0f7; stroke: #1f5fbf; stroke-width: .7 }
        .late { fill: #b3261e; stroke: #3d0b08; stroke-width: 1 }
        rect.work:hover, rect.late:hover { stroke: #1c2430; stroke-width: 2 }
        path.work { fill: #8fb3e6; stroke: none }
        path.late { stroke: none }
        .changeover { fill: #5b6675 }
        .closed { fill: url(#closed); pointer-events: none }
        .down { fill: url(#down); stroke: #5b6675; stroke-width: .7 }
        .mark { fill: #1c2430; stroke: #fff; stroke-width: 1.5; paint-order: stroke; pointer-events: none }
        .place { fill: #eaf1fb; stroke: #1f5fbf }
        .fixed { fill: #dfe3e8; stroke: #1c2430; stroke-width: 2.5 }
        .free { fill: #fff; stroke: #5b6675; stroke-dasharray: 4 3 }
        .flow { fill: none; stroke: #1f5fbf; stroke-opacity: .45 }
        .arrow { fill: #1f5fbf; pointer-events: none }
        .point { fill: #8793a3 }
        .ranked { fill: #fff; stroke: #1f5fbf; stroke-width: 1.5 }
        .shown { fill: #1f5fbf; stroke: #fff }
        </style>
        <defs>
        <pattern id="closed" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width="6" height="6" fill="#f4f5f7" fill-opacity=".85"/><path d="M3 0v6" stroke="#c9ced6"/>
        </pattern>
        <pattern id="down" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <rect width="5" height="5" fill="#fff" fill-opacity=".8"/><path d="M2.5 0v5M0 2.5h5" stroke="#5b6675"/>
        </pattern>
        </defs>
        """);
}
