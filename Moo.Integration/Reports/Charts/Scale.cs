namespace Moo.Integration.Reports.Charts;

/// <summary>Maps a range of values onto a range of pixels.</summary>
internal readonly record struct Scale(double Least, double Most, double From, double To)
{
    public double this[double value] => From + ((value - Least) / (Most - Least) * (To - From));

    /// <summary>The least of 1, 2 or 5 times a power of ten that is no less than a positive number.</summary>
    public static double Round(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }
}
