namespace Moo.Studies.Tests;

/// <summary>Hears of progress before the study goes on, which <see cref="Progress{T}"/> does not.</summary>
internal sealed class Listener(Action<StudyProgress> hear) : IProgress<StudyProgress>
{
    public void Report(StudyProgress value) => hear(value);
}
