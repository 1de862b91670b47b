namespace Moo.Scheduling.Formats.Research;

/// <summary>Reads the flow shop formats.</summary>
internal static class FlowShopReaders
{
    private const string FirstOfSeveral =
        "The file holds several instances, and this is its first. To solve another, save it on its own.";

    /// <summary>
    /// A line <c>jobs machines</c>, which a seed and two bounds may follow, and then a line of times for each machine.
    /// </summary>
    public static Problem Taillard(List<NumberLine> lines)
    {
        var cursor = new Cursor(lines);
        var header = cursor.NextLine("the numbers of jobs and machines");
        var (jobs, machines) = (Jobs(header, 0), Machines(header, 1));
        cursor.Skip("processing");
        var rows = Each(machines, machine => cursor.NextTimes($"the times on machine {machine} of {machines}", jobs));
        var shop = Numbered.FlowShop(
            machines, Enumerable.Range(0, jobs).Select(job => rows.Select(row => row[job]).ToArray()));
        if (cursor.Skip("number"))
        {
            return shop with { Notes = [FirstOfSeveral] };
        }

        cursor.ExpectEnd($"the header's {machines} machines");
        return shop;
    }

    /// <summary>
    /// A line <c>jobs machines</c>, and a line of <c>machine time</c> pairs for each job. After the line <c>Reldue</c>
    /// may come <c>release due - weight</c> for each job, where −1 is none.
    /// </summary>
    public static Problem Vrf(List<NumberLine> lines)
    {
        var cursor = new Cursor(lines);
        var header = cursor.NextLine("the numbers of jobs and machines", 2);
        var (jobs, machines) = (Jobs(header, 0), Machines(header, 1));
        var first = cursor.Line?.Words[0] == "1" ? 1 : 0;
        var times = Each(jobs, job =>
            Pairs(cursor.NextLine($"the machines and times of job {job} of {jobs}", 2 * machines), first));
        var terms = cursor.Skip("reldue")
            ? Each(jobs, job => Terms(cursor.NextLine($"the due date and weight of job {job} of {jobs}", 4)))
            : null;
        cursor.ExpectEnd($"the header's {jobs} jobs");
        return Numbered.FlowShop(machines, times, terms);
    }

    /// <summary>
    /// Lines for the jobs, the machines and a seed, then three for each job: its index, due date and times.
    /// </summary>
    public static Problem Liefooghe(List<NumberLine> lines)
    {
        var cursor = new Cursor(lines);
        var jobs = Jobs(cursor.NextLine("the number of jobs", 1), 0);
        var machines = Machines(cursor.NextLine("the number of machines", 1), 0);
        cursor.NextLine("the seed", 1);
        var each = Each(jobs, job =>
        {
            cursor.NextLine($"the index of job {job} of {jobs}", 1).Read(0, "the job's index", job - 1, job);
            var due = ShopSheet.ReadTime(cursor.NextLine($"the due date of job {job} of {jobs}", 1), 0);
            return (Terms: new JobTerms(due), Times: cursor.NextTimes($"the times of job {job} of {jobs}", machines));
        });
        cursor.ExpectEnd($"the header's {jobs} jobs");
        return Numbered.FlowShop(machines, each.Select(job => job.Times), each.ConvertAll(job => job.Terms));
    }

    private static int Jobs(NumberLine line, int index) => line.Read(index, "the number of jobs", 1, Limits.Operations);

    private static int Machines(NumberLine line, int index) =>
        line.Read(index, "the number of machines", 1, Limits.Machines);

    private static int[] Pairs(NumberLine line, int firstMachine) =>
    [
        .. Enumerable.Range(0, line.Words.Length / 2).Select(i =>
            line.Read(2 * i, "a machine", 0, Limits.Machines) == firstMachine + i
                ? ShopSheet.ReadTime(line, (2 * i) + 1)
                : throw line.Refusal(
                    $"Number {(2 * i) + 1} should be machine {firstMachine + i}, as each job of a flow shop "
                    + "visits them in order. For a job shop, name the format 'jsp'.")),
    ];

    private static JobTerms Terms(NumberLine line)
    {
        return new(Optional(1, "a due date"), Optional(0, "a release"), Optional(3, "a weight"));

        int? Optional(int index, string what) =>
            line.Read(index, what, -1, Limits.HorizonYears * 365 * 24 * 60) is >= 0 and var value ? value : null;
    }

    // A huge count allocates nothing before its lines run out.
    private static List<T> Each<T>(int count, Func<int, T> read)
    {
        var items = new List<T>();
        while (items.Count < count)
        {
            items.Add(read(items.Count + 1));
        }

        return items;
    }
}
