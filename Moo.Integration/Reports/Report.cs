using System.Globalization;
using Moo.Scheduling;

namespace Moo.Integration.Reports;

/// <summary>The solution that a report is about, and how its times are given.</summary>
internal sealed class Report
{
    public Report(Result result, Problem problem, int rank)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(rank, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(rank, result.Solutions.Length);
        if (problem.Plant.Kind != result.Kind)
        {
            throw new ArgumentException("The result is not of this problem.", nameof(problem));
        }

        (Result, Problem, Solution) = (result, problem, result.Solutions[rank - 1]);
        Clock = PlantClock.Of(problem.Plant);
    }

    public Result Result { get; }

    public Problem Problem { get; }

    public Solution Solution { get; }

    public PlantClock Clock { get; }

    public bool IsSchedule => Result.Kind.HasSchedule();

    /// <summary>Only a schedule has one.</summary>
    public Timeline Timeline => field ??= new(Problem, Result.Now, Solution);

    /// <summary>What one of the result's solutions is called.</summary>
    public string Noun => IsSchedule ? "schedule" : Result.Kind == PlantKind.Layout ? "layout" : "solution";

    public string Title => Result.Kind == PlantKind.None ? "Result" : Problem.Plant.Id;

    public string Subtitle =>
        $"The {Noun} of rank {Say(Solution.Rank)}"
        + (IsSchedule && !Result.PlainTimes ? $", from {Say(Time(0))} ({Problem.Plant.TimeZone})" : "");

    /// <summary>A minute as a cell: a timestamp in plant time, or a research file's plain number.</summary>
    public object Time(long minute) => Result.PlainTimes ? minute : Timeline.At(minute);

    /// <summary>An order's due date as a cell. It may be a placeholder that no offset can be put on.</summary>
    public object? Due(OrderLine line) => line.Order.Due switch
    {
        null => null,
        _ when Result.PlainTimes => line.Due,
        { Year: 9999 } placeholder => placeholder,
        { } due => Clock.Localize(due),
    };

    /// <summary>Minutes as a cell: a duration, or a research file's plain number.</summary>
    public object? Length(TimeSpan? time) => Result.PlainTimes ? time?.Ticks / TimeSpan.TicksPerMinute : time;

    /// <summary>A cell as a person reads it.</summary>
    public static string Say(object? cell) => cell switch
    {
        null => "",
        string text => text,
        DateTimeOffset time => time.ToString("ddd d MMM yyyy HH:mm", CultureInfo.InvariantCulture),
        TimeSpan time => HumanUnits.Duration(time.TotalMinutes),
        decimal exact => exact.ToString("#,0.############", CultureInfo.InvariantCulture),
        _ => HumanUnits.Value(new(""), Convert.ToDouble(cell, CultureInfo.InvariantCulture)),
    };

    /// <summary>Such as <c>1 order</c> or <c>1,200 orders</c>.</summary>
    public static string Count(long count, string thing) => $"{Say(count)} {thing}{(count == 1 ? "" : "s")}";
}
