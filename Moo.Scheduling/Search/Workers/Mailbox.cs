namespace Moo.Scheduling.Search.Workers;

/// <summary>Migrants on their way. However many come, it holds only the latest of each population.</summary>
internal sealed class Mailbox<T>(int populations)
{
    /// <summary>It bounds an epoch's messages, and is enough to renew a small population.</summary>
    private const int MostKept = 14;

    private readonly Queue<Migrant<T>>[] _queues =
        [.. Enumerable.Range(0, populations).Select(_ => new Queue<Migrant<T>>())];

    private bool _isEmpty = true;

    public void Add(Migrant<T> migrant)
    {
        var queue = _queues[migrant.Population];
        queue.Enqueue(migrant);
        _isEmpty = false;
        if (queue.Count > MostKept)
        {
            queue.Dequeue();
        }
    }

    /// <summary>Empties it. Each population's migrants are in the order in which they came.</summary>
    public Migrant<T>[] Take()
    {
        if (_isEmpty)
        {
            return [];
        }

        Migrant<T>[] all = [.. _queues.SelectMany(queue => queue)];
        Array.ForEach(_queues, queue => queue.Clear());
        _isEmpty = true;
        return all;
    }
}
