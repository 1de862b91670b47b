using Moo.Integration.Storage;

namespace Moo.Integration.Book;

/// <summary>The planner's latest choices. They may be read at any time, and changed inside a write.</summary>
internal sealed class Lessons
{
    public const int MostKept = 200;

    private const string Kind = "choice";
    private const string CountKey = "choices";

    private readonly Changes _changes;
    private volatile ImmutableList<Lesson> _all;
    private long _made;

    public Lessons(StoredState stored, Changes changes)
    {
        var lessons = stored.ReadAll(Kind, fields => Lesson.Read(fields) with { Id = fields["id"].WholeNumber() ?? 0 });
        (_changes, _all) = (changes, [.. lessons.OrderBy(lesson => lesson.Id)]);
        _made = stored.Read(CountKey, fields => fields["made"].WholeNumber()) ?? 0;
    }

    /// <summary>The oldest first.</summary>
    public ImmutableList<Lesson> All => _all;

    /// <returns>Its id, which is never given again.</returns>
    public long Add(Lesson lesson)
    {
        lesson = lesson with { Id = ++_made };
        _all = _all.Add(lesson);
        _changes.Put(KeyOf(lesson), lesson.WriteMembers);
        _changes.Put(CountKey, json => json.WriteNumber("made", _made));
        if (_all.Count > MostKept && _all[0] is var oldest)
        {
            Forget(other => other.Id == oldest.Id);
        }

        return lesson.Id;
    }

    public void Forget(Predicate<Lesson> which)
    {
        _all.FindAll(which).ForEach(lesson => _changes.Delete(KeyOf(lesson)));
        _all = _all.RemoveAll(which);
    }

    private static string KeyOf(Lesson lesson) => Changes.Key(Kind, FormattableString.Invariant($"{lesson.Id}"));
}
