using Microsoft.AspNetCore.Http;
using Moo.Integration.Book;
using Moo.Integration.Web.Serving;
using Moo.Scheduling;
using Moo.Scheduling.Formats.Json;

namespace Moo.Integration.Web.Api;

/// <summary>Keeps the planner's choices. None of this changes the plan or the preference.</summary>
internal static class Choices
{
    private const int MostObjectives = 32;
    private const int MostOthers = 100;
    private const double Largest = 1e18;

    public static IResult List(Call call) =>
        Replies.Of(new { Choices = call.Plant.Book.Lessons.All.Select(lesson => Replies.Part(lesson.WriteMembers)) });

    public static async Task<IResult> AddAsync(Call call)
    {
        var (book, lesson, id) = (call.Plant.Book, Read(await call.BodyAsync()), 0L);
        await call.AfterAsync(book.Write(_ => id = book.Lessons.Add(lesson)));
        return Replies.Of(new { Id = id });
    }

    /// <summary>Forgets the one that the call names. All must be asked for, as a script's id may be empty.</summary>
    public static async Task<IResult> ForgetAsync(Call call)
    {
        var (book, id) = (call.Plant.Book, call.Number("id"));
        if (id is null && call.Text("all") != "true")
        {
            throw new Refusal(StatusCodes.Status400BadRequest, "Name a choice's id, or add ?all=true.");
        }

        await call.AfterAsync(book.Write(_ => book.Lessons.Forget(lesson => id is null || lesson.Id == id)));
        return Results.NoContent();
    }

    private static Lesson Read(ReadOnlyMemory<byte> body)
    {
        using var input = new JsonInput(body);
        var fields = input.Root.Required("Give a choice.").Fields();
        var lesson = fields.Close(Lesson.Read(fields));
        Validator.Require(input.Faults);

        var names = lesson.Objectives;
        Require(
            "objectives",
            names.Length is > 0 and <= MostObjectives && names.Distinct().Count() == names.Length
                && names.All(name => name.Length <= Limits.IdLength),
            "Name each objective once, as 'schedules' does.");
        Require("chosen", Fits(lesson.Chosen), "Give one value for each objective.");
        Require(
            "others",
            lesson.Others.Length is > 0 and <= MostOthers && lesson.Others.All(Fits),
            $"List 1 to {MostOthers} schedules, with one value for each objective.");
        Validator.Require(input.Faults);
        return lesson;

        bool Fits(ImmutableArray<double> values) =>
            values.Length == names.Length && values.All(value => Math.Abs(value) < Largest);

        void Require(string field, bool holds, string mend) => input.Faults.AddRange(holds ? [] : [new(field, mend)]);
    }
}
