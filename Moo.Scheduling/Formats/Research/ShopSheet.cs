using Moo.Preferences;

namespace Moo.Scheduling.Formats.Research;

/// <summary>What the job shop formats share: a header that counts jobs and machines, and numbered things.</summary>
internal sealed class ShopSheet
{
    private readonly List<List<(int Machine, int Time)[]>> _jobs = [];
    private NumberLine? _withZero;
    private NumberLine? _withHighest;

    public ShopSheet(List<NumberLine> lines)
    {
        Header = lines.FirstOrDefault() ?? throw new InvalidInputException(
            new Fault("", "The file holds no data. It should begin with the numbers of jobs and machines."));
        Body = lines[1..];
        Jobs = Header.Read(0, "the number of jobs", 0, Limits.Operations);
        Machines = Header.Read(1, "the number of machines", 1, Limits.Machines);
    }

    public NumberLine Header { get; }

    public List<NumberLine> Body { get; }

    public int Jobs { get; }

    public int Machines { get; }

    public void Add(List<(int Machine, int Time)[]> job) => _jobs.Add(job);

    public int ReadMachine(NumberLine line, int index)
    {
        var machine = line.Read(index, "a machine", 0, Machines);
        _withZero ??= machine == 0 ? line : null;
        _withHighest ??= machine == Machines ? line : null;
        return _withZero is null || _withHighest is null
            ? machine
            : throw line.Refusal(
                $"Machine 0 (line {_withZero.Number}) and machine {Machines} (line {_withHighest.Number}) cannot both "
                + $"be among {Machines} machines. Count from 0 or from 1 throughout, or mend the header.");
    }

    public static int ReadTime(NumberLine line, int index) => line.Read(index, "a time", 0, Limits.WorkMinutes);

    public InvalidInputException TooFewJobs() =>
        (Body.LastOrDefault() ?? Header).Refusal(
            $"The file ends after {_jobs.Count} whole jobs, but its header promises {Jobs}. It may be cut short.");

    public InvalidInputException TooMuchData(NumberLine line) =>
        line.Refusal($"Data goes on after the header's {Jobs} jobs. Mend that count, or remove the rest.");

    /// <param name="usualFirstMachine">
    /// Whether the format counts machines from 0 or 1, unless the data shows otherwise.
    /// </param>
    /// <param name="objectives">The format's objectives.</param>
    public Problem ToProblem(int usualFirstMachine, params ImmutableArray<IObjective> objectives)
    {
        var first = _withZero is not null ? 0 : _withHighest is not null ? 1 : usualFirstMachine;
        var jobs = _jobs.Select(job => job.Select(options =>
            Array.ConvertAll(options, option => (option.Machine - first, option.Time))));
        return Numbered.Shop(Machines, jobs) with { Objectives = objectives };
    }
}
