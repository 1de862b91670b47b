namespace Moo.Scheduling.Search;

/// <summary>What workers know of a problem, whichever engine they run.</summary>
internal interface ISpace
{
    ImmutableArray<Axis> Axes { get; }

    /// <summary>How many elements a solution arranges. Effort and memory are reckoned from it.</summary>
    int Size { get; }
}
