using Moo.Scheduling.Search.Genetics;

namespace Moo.Scheduling.Search.Teams;

/// <summary>The codecs of the solutions that belong to no one plant.</summary>
internal static class Codecs
{
    public static ISolutionCodec<int[]> Indices { get; } =
        Of((writer, indices) => writer.WriteIndices(indices), Wire.ReadIndices);

    public static ISolutionCodec<double[]> Reals { get; } =
        Of((writer, reals) => writer.WriteReals(reals), Wire.ReadReals);

    public static ISolutionCodec<T> Of<T>(Action<BinaryWriter, T> write, Func<BinaryReader, T> read) =>
        new Pair<T>(write, read);

    /// <summary>For evaluated genomes, which are the only ones that travel.</summary>
    public static ISolutionCodec<Genome<T>> InGenomes<T>(this ISolutionCodec<T> solutions) => Of<Genome<T>>(
        (writer, genome) =>
        {
            writer.WriteIndices(genome.Order);
            writer.WriteIndices(genome.Choices);
            solutions.Write(writer, genome.Solution!);
        },
        reader => new(reader.ReadIndices(), reader.ReadIndices(), solutions.Read(reader)));

    private sealed class Pair<T>(Action<BinaryWriter, T> write, Func<BinaryReader, T> read) : ISolutionCodec<T>
    {
        public void Write(BinaryWriter writer, T solution) => write(writer, solution);

        public T Read(BinaryReader reader) => read(reader);
    }
}
