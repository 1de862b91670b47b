namespace Moo.Integration.Reports.Html;

/// <summary>How the HTML report looks, on a screen and on paper.</summary>
internal static class PageStyle
{
    public static void Write(Markup html) => html.Line($$"""
        <style>
        * { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
        body { font: 14px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; color: #1c2430; background: #fff;
          max-width: 1264px; margin: 0 auto; padding: 32px; overflow-wrap: break-word }
        h1 { font-size: 28px; line-height: 1.2; margin: 0 0 4px }
        h2 { font-size: 18px; margin: 40px 0 10px; break-after: avoid }
        p { margin: 0 0 10px; color: #5b6675; break-after: avoid }
        footer { margin-top: 40px; padding-top: 12px; border-top: 1px solid #dfe3e8; color: #5b6675 }
        dl { display: flex; flex-wrap: wrap; gap: 12px; margin: 20px 0 0 }
        dl div { flex: 1 1 auto; padding: 12px 16px; border: 1px solid #dfe3e8; border-radius: 6px }
        dt { color: #5b6675 }
        dd { margin: 0; font-size: 20px; font-weight: 600 }
        dl .alert { border-left: 5px solid #b3261e }
        .alert dd { color: #b3261e }
        .scroll { overflow-x: auto }
        table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums }
        th, td { padding: 6px 12px; border-bottom: 1px solid #dfe3e8; text-align: left; vertical-align: top }
        th { font-weight: 600 }
        thead th { color: #5b6675; border-bottom-color: #aab2bd }
        tr { break-inside: avoid }
        .number { text-align: right; white-space: nowrap }
        .short { white-space: nowrap }
        .prose { min-width: 18em; overflow-wrap: anywhere }
        .ranking { table-layout: fixed; min-width: 720px }
        .ranking .this { background: #eaf1fb }
        .ranking thead .this { color: #1f5fbf; border-bottom: 2px solid #1f5fbf }
        .ranking .why td { font-size: 12px; color: #5b6675 }
        small { display: block; color: #5b6675; white-space: nowrap }
        .meter { display: inline-block; width: 160px; height: 9px; margin-left: 8px; background: #dfe3e8 }
        .meter span { display: block; height: 100%; background: #1f5fbf }
        figure { margin: 0 0 8px; break-inside: avoid }
        figcaption { margin: 18px 0 4px; font-weight: 600 }
        figure svg { display: block; max-width: 100%; height: auto }
        .chart figure { min-width: 900px }
        .front { display: grid; grid-template-columns: repeat(auto-fit, minmax(300px, 1fr)); gap: 14px }
        .shared { position: absolute }
        @page { size: landscape; margin: 12mm }
        @media print {
          body { max-width: none; padding: 0; font-size: 11px }
          h2 { margin-top: 22px }
          dd { font-size: 15px }
          th, td { padding: 3px 8px }
          .ranking .why td { font-size: 10px }
          .scroll { overflow: visible }
          .chart figure { min-width: 0 }
          .chart figure svg { max-height: 160mm }
          .front svg { max-height: 62mm; width: auto }
        }
        </style>
        """);
}
