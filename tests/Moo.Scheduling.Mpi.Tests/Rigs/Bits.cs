namespace Moo.Scheduling.Mpi.Tests.Rigs;

/// <summary>A user's problem, with no codec.</summary>
/// <param name="act">What it does in the middle of one evaluation.</param>
/// <param name="evaluation">Which that is, counted from 1.</param>
internal class Bits(Action? act = null, int evaluation = 0) : ICustomProblem<string>
{
    private int _evaluations;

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
        if (Interlocked.Increment(ref _evaluations) == evaluation)
        {
            act?.Invoke();
        }

        values[0] = solution.Count('1');
        values[1] = solution.Index().Sum(bit => bit.Item == '0' ? bit.Index * bit.Index : 0);
    }
}

/// <summary>The same with a codec, which may write more than it reads.</summary>
internal sealed class PortableBits(Action? act = null, int evaluation = 0, int surplus = 0)
    : Bits(act, evaluation), ISolutionCodec<string>
{
    public void Write(BinaryWriter writer, string solution)
    {
        writer.Write(solution);
        writer.Write(new byte[surplus]);
    }

    public string Read(BinaryReader reader) => reader.ReadString();
}
