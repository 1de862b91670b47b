namespace Moo.Scheduling.Factories.Compiling;

/// <summary>A machine of a <see cref="Factory"/>.</summary>
/// <param name="Hours">When it can change over.</param>
/// <param name="Crew">Who changes it over, or <see cref="Factory.NoCrew"/> if nobody who could run short.</param>
/// <param name="FreeFrom">When the work that is running on it ends.</param>
/// <param name="IsLost">Whether it goes down with no end in sight.</param>
internal readonly record struct Station(OpenHours Hours, int Crew, int FreeFrom, bool IsLost);
