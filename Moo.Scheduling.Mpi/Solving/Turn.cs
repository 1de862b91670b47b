namespace Moo.Scheduling.Mpi.Solving;

/// <summary>Refuses a call while another is under way, as their rounds would mix.</summary>
internal sealed class Turn
{
    private bool _isTaken;

    public IDisposable Take() =>
        Interlocked.Exchange(ref _isTaken, true)
            ? throw new InvalidOperationException("The ranks do one thing at a time. Await each call before the next.")
            : new Taken(this);

    public void RequireFree() => Take().Dispose();

    private sealed class Taken(Turn turn) : IDisposable
    {
        public void Dispose() => Volatile.Write(ref turn._isTaken, false);
    }
}
