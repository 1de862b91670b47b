using Moo.Scheduling.Situation;

namespace Moo.Integration.Reports.Charts;

/// <summary>Draws a layout once for each flow, with that flow's heaviest links.</summary>
internal sealed class FloorPlan
{
    private const int MostLinks = 30;
    private const int MostLabelled = 12;

    private readonly Report _report;
    private readonly Site _site;
    private readonly Floor _floor;
    private readonly bool _hasCoordinates;

    public FloorPlan(Report report)
    {
        (_report, _site) = (report, new(report.Problem));
        _hasCoordinates = _site.Locations.All(location => location is { X: not null, Y: not null });
        _floor = new(_hasCoordinates
            ? [.. _site.Locations.Select(location => (location.X!.Value, location.Y!.Value))]
            : Plane.Embed(_site.Distances));
    }

    public IEnumerable<Figure> Figures()
    {
        yield return Legend.Of(
            (true, new("Facility, with its location", "place")),
            (_site.Fixed.Any(at => at is not null), new("Fixed in place", "fixed")),
            (_site.Locations.Length > _site.Facilities.Length, new("Free location", "free")),
            (true, new("Flow: the wider, the more. An arrow shows its main direction", "arrow", Height: 4)));
        if (!_hasCoordinates || _floor.IsSpread)
        {
            var note = _hasCoordinates
                ? "Not to scale: locations are moved apart, so that each can be read."
                : "Not to scale: the locations have no coordinates, and are placed to resemble their distances.";
            yield return new("", Figure.FullWidth, 16, svg =>
                svg.Line($"""<text class="muted" y="11">{note}</text>"""));
        }

        foreach (var (i, objective) in _report.Result.Objectives.Index())
        {
            var links = Links(_site.Flows[i]);
            var most = Math.Clamp(_site.Facilities.Length * 3 / 2, MostLabelled, MostLinks);
            var shown = links.OrderByDescending(link => link.Amount).Take(most).ToList();
            var caption = $"{HumanUnits.Title(objective)}: {HumanUnits.Value(objective, _report.Solution.Values[i])}"
                + (links.Count > most ? $" (the heaviest {Report.Say(most)} of {Report.Say(links.Count)} links)" : "");
            yield return new(caption, _floor.Width, _floor.Height, svg =>
            {
                shown.ForEach(link => DrawLink(svg, link, shown[0].Amount, shown.Count <= MostLabelled));
                DrawLocations(svg);
            });
        }
    }

    /// <summary>One for each pair of facilities, from the one that sends more.</summary>
    private static List<Link> Links(double[][] flow) =>
    [
        .. from a in Enumerable.Range(0, flow.Length)
           from b in Enumerable.Range(0, flow.Length)
           where flow[a][b] > flow[b][a] || (a < b && flow[a][b] > 0 && flow[a][b] == flow[b][a])
           select new Link(a, b, flow[a][b], flow[b][a]),
    ];

    /// <summary>An arc, so that it does not hide behind the facilities that stand between its ends.</summary>
    private void DrawLink(Markup svg, Link link, double heaviest, bool isLabelled)
    {
        var (a, b) = (CentreOf(link.From), CentreOf(link.To));
        var length = double.Hypot(b.X - a.X, b.Y - a.Y);
        var (alongX, alongY, bend) = ((b.X - a.X) / length, (b.Y - a.Y) / length, Math.Min(44, length * 0.06));
        var (x, y) = (((a.X + b.X) / 2) + (alongY * bend), ((a.Y + b.Y) / 2) - (alongX * bend));
        var width = 1 + (9 * link.Amount / heaviest);
        var (from, to) = (_site.Facilities[link.From].Id, _site.Facilities[link.To].Id);
        var back = link.Back > 0 ? $"\n{to} to {from}: {Report.Say(link.Back)}" : "";
        svg.Line($"""
            <path class="flow" stroke-width="{width}"
              d="M{a.X} {a.Y}Q{x + (alongY * bend)} {y - (alongX * bend)} {b.X} {b.Y}"
              ><title>{from} to {to}: {Report.Say(link.Forth)}{back}</title></path>
            """);
        var size = 4 + (width / 2);
        if (link.Forth > link.Back)
        {
            var angle = double.RadiansToDegrees(Math.Atan2(alongY, alongX));
            svg.Line($"""
                <path class="arrow" transform="translate({x} {y}) rotate({angle})"
                  d="M{size} 0L{-size} {size}V{-size}z"/>
                """);
        }

        if (isLabelled)
        {
            var amount = Report.Say(link.Amount);
            var labelX = x + (alongY * (size + 4 + (Lettering.Width(amount) / 2)));
            var labelY = y - (alongX * (size + 8));
            svg.Line($"""<text class="halo middle label" x="{labelX}" y="{labelY + 4}">{amount}</text>""");
        }
    }

    private void DrawLocations(Markup svg)
    {
        var standing = _report.Solution.Assignment.Zip(_site.Facilities).ToDictionary();
        var (width, height) = _floor.Box;
        foreach (var (i, location) in _site.Locations.Index())
        {
            var (facility, (x, y)) = (standing.GetValueOrDefault(i + 1), _floor.Centres[i]);
            var style = facility is null ? "free" : facility.Location is null ? "place" : "fixed";
            var name = Lettering.Fit(facility?.Id ?? "", width - 4, 12);
            var (place, gap) = (Lettering.Fit(location.Id, width - 4), Math.Min(8, height / 4));
            svg.Line($"""
                <rect class="{style}" x="{x - (width / 2)}" y="{y - (height / 2)}" width="{width}" height="{height}"
                  rx="4"><title>{facility?.Id ?? "Nothing"} at {location.Id}</title></rect>
                <text class="strong middle label" x="{x}" y="{y - gap + 4}">{name}</text>
                <text class="muted middle label" x="{x}" y="{y + (facility is null ? 0 : gap) + 4}">{place}</text>
                """);
        }
    }

    private (double X, double Y) CentreOf(int facility) => _floor.Centres[_report.Solution.Assignment[facility] - 1];

    private readonly record struct Link(int From, int To, double Forth, double Back)
    {
        public double Amount => Forth + Back;
    }
}
