namespace Moo.Scheduling.Mpi.Tests.Rigs;

/// <summary>A user's problem, with no codec.</summary>
internal class Bits(Action? onEvaluation = null) : ICustomProblem<string>
{
    public ImmutableArray<string> Objectives => ["ones", "missed"];

    public int Length => 40;

    public string Create(Random random) => random.GetString("01", Length);

    public string Mutate(string solution, Random random)
    {
        var (bits, index) = (solution.ToCharArray(), random.Next(Length));
        bits[index] = bits[index] == '0' ? '1' : '0';
        return new(bits);
    }

    public void Evaluate(string solution, Span<double> values)
    {
        onEvaluation?.Invoke();
        values[0] = solution.Count('1');
        values[1] = solution.Index().Sum(bit => bit.Item == '0' ? bit.Index * bit.Index : 0);
    }
}

/// <summary>The same with a codec, which may write more than it reads.</summary>
internal sealed class PortableBits(Action? onEvaluation = null, int surplus = 0)
    : Bits(onEvaluation), ISolutionCodec<string>
{
    public void Write(BinaryWriter writer, string solution)
    {
        writer.Write(solution);
        writer.Write(new byte[surplus]);
    }

    public string Read(BinaryReader reader) => reader.ReadString();
}
