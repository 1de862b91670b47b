using Moo.Scheduling.Search.Teams;

namespace Moo.Scheduling.Mpi.Solving;

/// <summary>What only rank 0 can know: the time by its clock, and plans from the results that it alone gets.</summary>
internal sealed record Inheritance(
    DateTimeOffset Now, ImmutableArray<Operation> Previous, ImmutableArray<Solution> StartFrom)
{
    public static Inheritance Of(Problem problem, SolveOptions options, TimeProvider time) => new(
        problem.Now ?? Minutes.NextWhole(time.GetUtcNow()), problem.Previous.OrNone(), options.StartFrom.OrNone());

    public static Inheritance Read(BinaryReader reader) =>
        new(ReadTime(reader), [.. reader.ReadAll(ReadOperation)], [.. reader.ReadAll(ReadSolution)]);

    public void Write(BinaryWriter writer)
    {
        Write(writer, Now);
        writer.WriteAll(Previous, Write);
        writer.WriteAll(StartFrom, Write);
    }

    private static void Write(BinaryWriter writer, Solution solution)
    {
        writer.WriteAll(solution.Operations, Write);
        writer.WriteIndices(solution.Assignment.AsSpan());
    }

    private static Solution ReadSolution(BinaryReader reader)
    {
        var details = new Details
        {
            Operations = [.. reader.ReadAll(ReadOperation)],
            Assignment = [.. reader.ReadIndices()],
        };
        return new(() => details);
    }

    // A missing id is for validation to report, which comes later.
    private static void Write(BinaryWriter writer, Operation operation)
    {
        Array.ForEach([operation.Order, operation.Step, operation.Machine], id => writer.Write(id ?? ""));
        Write(writer, operation.Start);
        Write(writer, operation.End);
        writer.Write(operation.Changeover is not null);
        if (operation.Changeover is var (start, end))
        {
            Write(writer, start);
            Write(writer, end);
        }
    }

    private static Operation ReadOperation(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadString(), reader.ReadString(), ReadTime(reader), ReadTime(reader))
        {
            Changeover = reader.ReadBoolean() ? new(ReadTime(reader), ReadTime(reader)) : null,
        };

    private static void Write(BinaryWriter writer, DateTimeOffset time)
    {
        writer.Write(time.Ticks);
        writer.Write((short)time.TotalOffsetMinutes);
    }

    private static DateTimeOffset ReadTime(BinaryReader reader) =>
        new(reader.ReadInt64(), TimeSpan.FromMinutes(reader.ReadInt16()));
}
