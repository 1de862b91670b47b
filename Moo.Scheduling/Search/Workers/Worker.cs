using System.Runtime.CompilerServices;
using Moo.Preferences;

namespace Moo.Scheduling.Search.Workers;

/// <summary>
/// One thread's part in a search. An engine runs on it as straight-line code: at the end of each epoch,
/// <see cref="Spend"/> waits for the others and exchanges finds with them.
/// </summary>
internal sealed class Worker<T>(WorkerPool<T> pool, int index, long? quota, Rng random) : IWorker<T>, IMember<T>
{
    /// <summary>
    /// With many objectives nearly all is a find. This many end the epoch, so that merging stays short.
    /// </summary>
    private const int MostFinds = 250;

    private readonly ParetoArchive<T> _finds = new(pool.Space.Axes.Length);
    private readonly List<T> _spares = [];
    private readonly long _quota = quota ?? long.MaxValue;
    private long _work;
    private long _nextLook;
    private bool _isDoneEarly;

    public int Index { get; } = index;

    public int TeamSize => pool.Size;

    public Rng Random { get; } = random;

    public long Evaluations { get; private set; }

    public bool IsRunning { get; private set; } = true;

    /// <summary>The share of the budget that is used. With a quota it ignores the clock, so that runs repeat.</summary>
    public double Progress => quota is null ? TimeUsed : (double)Evaluations / _quota;

    public double TimeUsed => pool.Budget.TimeUsed;

    /// <summary>How many evaluations this worker is likely to make in all.</summary>
    public double ExpectedEvaluations => quota ?? (Evaluations + 1) / Math.Max(Progress, 1e-4);

    public Candidate<T>[] Front => pool.Front.Members;

    public Mailbox<T> Outbox { get; } = new(pool.Space.Axes.Length);

    public Mailbox<T> Inbox { get; } = new(pool.Space.Axes.Length);

    public Candidate<T>[] Finds { get; private set; } = [];

    public Migrant<T>[] Migrants { get; private set; } = [];

    public IEnumerable<Candidate<T>>? Shown { get; set; }

    public Candidate<T>[]? Handed { get; set; }

    /// <summary>How often it has handed something in.</summary>
    public int Gatherings { get; private set; }

    public bool HasLeft { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Spend(long work)
    {
        _work += work;
        return (++Evaluations < _quota && _work < _nextLook) || LookUp();
    }

    /// <summary>The same, but it reads the clock however little the work was.</summary>
    public void SpendAndLook(long work)
    {
        _nextLook = 0;
        Spend(work);
    }

    /// <summary>
    /// Idles until every worker has handed something in, and gives all of it in worker order. If the search ends first,
    /// it gives its own.
    /// </summary>
    public Candidate<T>[] Gather(Candidate<T>[] own)
    {
        Handed = own;
        Gatherings++;
        while (IsRunning && Handed is not null)
        {
            FinishEpochsWork();
            LookUp();
        }

        return IsRunning ? pool.Gathered : own;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Wants(ReadOnlySpan<double> values) => !pool.Front.Covers(values) && !_finds.Covers(values);

    public void Keep(ReadOnlySpan<double> values, T solution) => _finds.TryAdd(values, solution, _spares);

    /// <summary>Keeps a find that an engine goes on using, so that what it displaces is no spare.</summary>
    public void Keep(Candidate<T> find)
    {
        _finds.TryAdd(find.Values, find.Solution);
        if (_finds.Count >= MostFinds)
        {
            FinishEpochsWork();
        }
    }

    public T? Spare()
    {
        if (_spares is not [.., var spare])
        {
            return default;
        }

        _spares.RemoveAt(_spares.Count - 1);
        return spare;
    }

    /// <summary>Gives up this epoch's <see cref="Finds"/> and <see cref="Migrants"/>.</summary>
    public void CloseEpoch()
    {
        Finds = [.. _finds.Items.Select((find, i) => new Candidate<T>([.. _finds.VectorAt(i)], find))];
        _finds.Clear();
        Migrants = Outbox.Take();
    }

    private void FinishEpochsWork() => (_work, _nextLook, _isDoneEarly) = (Math.Max(_work, pool.Epoch.End), 0, true);

    private bool LookUp()
    {
        IsRunning = Evaluations < _quota && !pool.MustStop();
        if (IsRunning && (_isDoneEarly || pool.Epoch.IsOver(_work)))
        {
            (_isDoneEarly, IsRunning) = (false, pool.AwaitExchange());
        }

        _nextLook = IsRunning ? pool.Epoch.NextLook(_work) : 0;
        return IsRunning;
    }
}
