namespace Moo.Scheduling.Mpi.Rounds;

/// <summary>What a rank takes a round to be about. It is the first byte of its message.</summary>
internal enum Topic : byte
{
    Failure,
    Leaving,
    Version,
    Lookup,
    Input,
    Terms,
    Inheritance,
    Search,
    Done,
}
