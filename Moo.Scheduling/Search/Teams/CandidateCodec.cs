namespace Moo.Scheduling.Search.Teams;

/// <summary>A solution travels with its values, so that no other rank has to evaluate it.</summary>
internal sealed class CandidateCodec<T>(ISolutionCodec<T> solutions)
{
    public void Write(BinaryWriter writer, Candidate<T> candidate)
    {
        writer.WriteReals(candidate.Values);
        solutions.Write(writer, candidate.Solution);
    }

    public Candidate<T> Read(BinaryReader reader) => new(reader.ReadReals(), solutions.Read(reader));
}
