using Moo.Preferences;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.OwnProblems;

/// <summary>A user's problem that has no plant, whatever the type of its solutions.</summary>
internal abstract class OwnProblem(ImmutableArray<string> names)
{
    public ImmutableArray<IObjective> Objectives { get; } = [.. names.OrNone().Select((name, i) =>
        new Output(name, i))];

    public virtual bool IsReal => false;

    public virtual bool IsMultimodal => false;

    /// <summary>Whether its solutions can pass between processes.</summary>
    public virtual bool HasCodec => true;

    /// <summary>What it says of itself besides its objectives. Processes that share it must agree on this.</summary>
    public abstract object[] Form { get; }

    /// <summary>Lists what is wrong with how it describes itself.</summary>
    public IEnumerable<Fault> Faults(Problem problem) =>
    [
        .. Within("objectives", Objectives.Length, Limits.Objectives),
        .. FaultsOfForm(),
        .. problem.Plant.Kind == PlantKind.None && problem.Orders.IsDefaultOrEmpty
            ? Array.Empty<Fault>()
            : [new("plant", "A problem of your own takes no plant and no orders. Leave them out.")],
    ];

    public abstract Compiled Compile(Problem problem, DateTimeOffset now, SolveOptions options);

    protected abstract IEnumerable<Fault> FaultsOfForm();

    protected static IEnumerable<Fault> Within(string path, int count, int most) =>
        count >= 1 && count <= most ? [] : [new(path, $"Give from 1 to {most}.")];

    /// <summary>One of the values that the problem's function writes.</summary>
    public sealed record Output(string Name, int Index) : IObjective
    {
        // Validation keeps these to their own problem.
        public double Evaluate(IScheduleView schedule) =>
            throw new NotSupportedException("This objective belongs to a problem that has no schedule.");
    }
}
