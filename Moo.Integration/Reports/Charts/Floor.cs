namespace Moo.Integration.Reports.Charts;

/// <summary>Fits locations onto a figure, as boxes of one size that never overlap.</summary>
internal sealed class Floor
{
    private const double Aspect = 2;
    private const double LeastPitch = 60;
    private const double MostPitch = 170;
    private const double Margin = 30;

    /// <param name="points">The locations, in any unit, with Y upwards.</param>
    public Floor((double X, double Y)[] points)
    {
        // At the least pitch, there is room for twice as many.
        Width = Math.Max(Figure.FullWidth, Math.Ceiling(90 * Math.Sqrt(points.Length)));
        var (left, top) = (points.Min(p => p.X), points.Max(p => p.Y));
        var (wide, tall) = (points.Max(p => p.X) - left, top - points.Min(p => p.Y));
        var (roomX, roomY) = (Width - MostPitch, Width * 0.4);
        var zoom = Math.Min(roomX / wide, roomY / tall) is < double.PositiveInfinity and var fit ? fit : 0;
        Centres = Array.ConvertAll(
            points, p => (X: (Width / 2) + ((p.X - left - (wide / 2)) * zoom), Y: (top - p.Y) * zoom));

        var pitch = Math.Min(MostPitch, Closest(Centres));
        IsSpread = pitch < LeastPitch;
        if (IsSpread)
        {
            pitch = Math.Clamp(Math.Sqrt(roomX * roomY * Aspect / (4 * points.Length)), LeastPitch, MostPitch * 0.6);
            Centres = Spread(Centres, pitch, roomY);
        }

        Box = (pitch * 0.8, pitch * 0.8 / Aspect);
        var rise = Margin + (Box.Height / 2) - Centres.Min(p => p.Y);
        Centres = Array.ConvertAll(Centres, p => (p.X, p.Y + rise));
        Height = Centres.Max(p => p.Y) + (Box.Height / 2) + Margin;
    }

    public double Width { get; }

    public double Height { get; }

    public (double Width, double Height) Box { get; }

    public (double X, double Y)[] Centres { get; }

    /// <summary>Whether locations had to be moved apart.</summary>
    public bool IsSpread { get; }

    /// <summary>The widest box that could stand around every point.</summary>
    private static double Closest((double X, double Y)[] points) =>
        points
            .SelectMany((_, i) => points.Take(i), (a, b) => Math.Max(Math.Abs(a.X - b.X), Aspect * Math.Abs(a.Y - b.Y)))
            .DefaultIfEmpty(MostPitch)
            .Min();

    /// <summary>Stretches the points over the figure, where each in turn takes the nearest free cell.</summary>
    private (double X, double Y)[] Spread((double X, double Y)[] points, double pitch, double height)
    {
        var (left, right, foot) = (points.Min(p => p.X), points.Max(p => p.X), points.Max(p => p.Y));
        var (x, y) = (new Scale(left - 1, right + 1, pitch / 2, Width - pitch), new Scale(-1, foot + 1, 0, height));
        var free = (
            from column in Enumerable.Range(0, (int)(Width / pitch))
            from row in Enumerable.Range(0, (int)(height * Aspect / pitch) + 1)
            select (X: (column + 0.5) * pitch, Y: row * pitch / Aspect)).ToList();
        return Array.ConvertAll(points, point =>
        {
            var cell = free.MinBy(cell => double.Hypot(cell.X - x[point.X], cell.Y - y[point.Y]));
            free.Remove(cell);
            return cell;
        });
    }
}
