namespace Moo.Scheduling.Mpi.Rounds;

/// <summary>What a round has cost one rank.</summary>
/// <param name="Topic">What it was about.</param>
/// <param name="Bytes">The length of this rank's message.</param>
/// <param name="Coding">The time to write that message, and to read the others.</param>
/// <param name="Gathering">The time on the link. For all but the last rank to come, most of it is waiting.</param>
internal readonly record struct Round(Topic Topic, int Bytes, TimeSpan Coding, TimeSpan Gathering);
