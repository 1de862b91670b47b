namespace Moo.Scheduling.Mpi.Rounds;

/// <summary>Stands for another rank's exception. Its message is all that one printed, stack trace included.</summary>
internal sealed class RemoteException(string printed) : Exception(printed);
