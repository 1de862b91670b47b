using Moo.Scheduling.Search.Teams;

namespace Moo.Scheduling.Mpi.Links;

/// <summary>
/// The ranks in a circle. Each sends only to those 1, 2, 4 and so on places ahead, so among 1,024 ranks it needs ten
/// connections each way, and a round takes ten steps.
/// </summary>
internal sealed record Ring(int Rank, int Size)
{
    /// <summary>Sends a message to one rank, and waits for one from another.</summary>
    public delegate byte[] Swap(int to, byte[] message, int from);

    /// <summary>The ranks to which this one sends.</summary>
    public IEnumerable<int> Followers => Strides.Select(Ahead);

    private IEnumerable<int> Strides
    {
        get
        {
            for (var stride = 1; stride < Size; stride *= 2)
            {
                yield return stride;
            }
        }
    }

    public int Ahead(int places) => (Rank + places + Size) % Size;

    /// <summary>Bruck's all-gather: at each step a rank passes on what it knows, and so learns as much again.</summary>
    public byte[][] AllGather(byte[] message, Swap swap)
    {
        // At index i is the message of the rank i places behind.
        List<byte[]> known = [message];
        foreach (var stride in Strides)
        {
            var lacking = known[..Math.Min(stride, Size - stride)];
            known.AddRange(Unpack(swap(Ahead(stride), Pack(lacking), Ahead(-stride))));
        }

        return [.. Enumerable.Range(0, Size).Select(rank => known[Ahead(-rank)])];
    }

    private static byte[] Pack(List<byte[]> messages) =>
        Wire.Bytes(writer => writer.WriteAll(messages, (_, message) => writer.WriteBlock(message)));

    private static byte[][] Unpack(byte[] bundle) => new BinaryReader(new MemoryStream(bundle)).ReadAll(Wire.ReadBlock);
}
