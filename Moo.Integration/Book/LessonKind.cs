namespace Moo.Integration.Book;

/// <summary>How a planner made a choice.</summary>
internal enum LessonKind
{
    /// <summary>By putting one of the published schedules in force.</summary>
    Pick,

    /// <summary>By saying which of two is better.</summary>
    Answer,

    /// <summary>By saying that two are equally good.</summary>
    Tie,
}
