namespace Moo.Scheduling.Mpi.Links;

/// <summary>All that a rank needs of the network.</summary>
internal interface ILink
{
    int Rank { get; }

    int Size { get; }

    /// <summary>What the alerts of other ranks ring.</summary>
    Alarm Alarm { get; }

    /// <summary>Sends a message of at least one byte to all, and gives every rank's, this one's too.</summary>
    byte[][] AllGather(byte[] message);

    /// <summary>Rings the other ranks' alarms for a call. Any thread may call it, at any time.</summary>
    void Alert(int call);
}
