using Moo.Preferences;
using Moo.Scheduling.Search.Teams;

namespace Moo.Scheduling.Mpi.Rounds;

/// <summary>An exception on its way to the other ranks.</summary>
internal static class Failure
{
    private enum Kind : byte
    {
        Cancelled,
        BadInput,
        Other,
    }

    public static void Write(BinaryWriter writer, Exception failure, bool isCancelling)
    {
        switch (failure)
        {
            case OperationCanceledException when isCancelling:
                writer.Write((byte)Kind.Cancelled);
                break;
            case InvalidInputException refusal:
                writer.Write((byte)Kind.BadInput);
                writer.WriteAll(refusal.Faults, WriteFault);
                break;
            default:
                writer.Write((byte)Kind.Other);
                writer.Write($"on {Environment.MachineName} failed with {failure.GetType().Name}: {failure.Message}");
                writer.Write(failure.ToString());
                break;
        }
    }

    public static Exception Read(int rank, BinaryReader reader) => (Kind)reader.ReadByte() switch
    {
        Kind.Cancelled => new OperationCanceledException($"Rank {rank} was cancelled before there was a result."),
        Kind.BadInput => new InvalidInputException([.. reader.ReadAll(_ => ReadFault(rank, reader))]),
        _ => new RankFailedException(rank, reader.ReadString(), new RemoteException(reader.ReadString())),
    };

    private static void WriteFault(BinaryWriter writer, Fault fault)
    {
        writer.Write(fault.Path);
        writer.Write(fault.Message);
    }

    private static Fault ReadFault(int rank, BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadString() + (rank == 0 ? "" : $" (On rank {rank}.)"));
}
