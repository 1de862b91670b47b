namespace Moo.Scheduling.Situation;

/// <summary>The minutes from a start up to, but not including, an end. They count from the problem's now.</summary>
internal readonly record struct Interval(long Start, long End)
{
    /// <summary>The end of what never ends. It lies beyond every date.</summary>
    public const long Forever = 1L << 40;

    public long Length => End - Start;
}
