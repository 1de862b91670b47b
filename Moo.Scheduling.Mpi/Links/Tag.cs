namespace Moo.Scheduling.Mpi.Links;

internal enum Tag
{
    Round,
    Alert,
    Beat,
}
