using Moo.Scheduling.Formats;
using Moo.Scheduling.Mpi.Rounds;
using Moo.Scheduling.Search.Teams;

namespace Moo.Scheduling.Mpi.Solving;

/// <summary>The files of rank 0, as every rank sees them.</summary>
internal sealed class SharedFiles(Conference conference) : IFileSource
{
    public bool Exists(string path)
    {
        var exists = conference.Rank == 0 && File.Exists(path);
        conference.Exchange(
            Topic.Lookup, writer => writer.Write(exists), (_, reader) => exists |= reader.ReadBoolean());
        return exists;
    }

    public ReadOnlyMemory<byte> Load(string path) => conference.Together(() =>
    {
        var content = conference.Rank == 0 ? InputFile.Load(path) : default;
        conference.Exchange(
            Topic.Input,
            writer => writer.WriteBlock(content.Span),
            (rank, reader) => content = rank == 0 ? reader.ReadBlock() : content);
        return content;
    });
}
