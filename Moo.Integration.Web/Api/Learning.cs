using System.Globalization;
using Microsoft.AspNetCore.Http;
using Moo.Integration.Book;
using Moo.Integration.Web.Serving;
using Moo.Preferences;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Web.Api;

/// <summary>Learns from the stored choices that were made on the objectives in use.</summary>
internal sealed class Learning(Showcase showcase)
{
    public IResult Question(Call call)
    {
        var result = showcase.EditionOf(call).Result;
        var question = new RmpLearner(result.Objectives)
            .Ask(ChoicesOf(LessonsFor(call, result)), FrontOf(result), Skipped(call), call.Aborted);
        return Replies.Of(new { Question = question });
    }

    /// <summary>What it gives takes effect only when it is sent as the preference.</summary>
    public IResult Learned(Call call)
    {
        var result = showcase.EditionOf(call).Result;
        if (LessonsFor(call, result) is not [_, ..] lessons)
        {
            return Replies.Of(new { Choices = 0 });
        }

        var learned = new RmpLearner(result.Objectives).Learn(ChoicesOf(lessons), FrontOf(result), call.Aborted);
        return Replies.Of(new
        {
            Choices = lessons.Length,
            Model = new
            {
                Preference = Replies.Part(json => PreferenceWriter.WriteMembers(json, learned.Preference)),
                learned.Description,
                learned.Confidence,
                Best = result.Front[learned.Preference.Sort(result.Objectives, FrontOf(result))[0]],
                Contradictions = learned.Contradictions.Select(index => Replies.Part(lessons[index].WriteMembers)),
            },
        });
    }

    private static Lesson[] LessonsFor(Call call, Result result)
    {
        ImmutableArray<string> objectives = [.. result.Objectives.Select(objective => objective.Name)];
        return [.. call.Plant.Book.Lessons.All.Select(lesson => lesson.On(objectives)).OfType<Lesson>()];
    }

    private static Choice[] ChoicesOf(Lesson[] lessons) =>
        [.. lessons.Select(each => new Choice(each.Chosen, each.Others) { IsTie = each.Kind == LessonKind.Tie })];

    private static IReadOnlyList<double>[] FrontOf(Result result) => [.. result.Front];

    private static Question[] Skipped(Call call) =>
    [
        .. (call.Text("skip")?.Split(',') ?? []).Select(pair =>
            pair.Split('-') is [var a, var b] && IsIndex(a, out var first) && IsIndex(b, out var second)
                ? new Question(first, second)
                : throw new InvalidInputException(new Fault("skip", "List earlier questions, as in 3-7,0-12."))),
    ];

    private static bool IsIndex(string text, out int index) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out index);
}
