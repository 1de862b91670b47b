using System.Runtime.CompilerServices;

namespace Moo.Scheduling.Factories.Compiling;

/// <summary>One way to run an operation: a machine option, with all that timing it needs.</summary>
/// <param name="Hours">When its machine and its crew can both work.</param>
/// <param name="Changeovers">Its machine's changeovers, if that has any.</param>
/// <param name="Machine">Its machine.</param>
/// <param name="Time">The open minutes that it queues for. Zero if it takes no time or is running already.</param>
/// <param name="Family">Its order's family.</param>
/// <param name="Kind">That family's kind in <paramref name="Changeovers"/>.</param>
/// <param name="Crew">Its crew, or <see cref="Factory.NoCrew"/> if it has none that could run short.</param>
/// <param name="MayPause">Whether it is resumable.</param>
internal readonly record struct Way(
    OpenHours Hours, ChangeoverTable? Changeovers, int Machine, int Time, int Family, int Kind, int Crew, bool MayPause)
{
    /// <summary>The minutes of changeover that it needs after another way on its machine.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ChangeoverAfter(in Way before) =>
        Changeovers is null || before.Family == Family ? 0 : Changeovers.Between(before.Kind, Kind);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int End(int earliest) =>
        Time == 0 ? Math.Min(earliest, OpenHours.Never) : Hours.End(earliest, Time, MayPause);

    /// <summary>The last start that ends by a time. For an end that it has, this is its start.</summary>
    public int LatestStart(int end) => Time == 0 ? end : Hours.LatestStart(end, Time, MayPause);
}
