using Moo.Scheduling.Search;

namespace Moo.Scheduling.JobShops;

/// <summary>A search space whose solutions are schedules.</summary>
internal interface IShopSpace<T> : ISearchSpace<T>
{
    /// <summary>Turns a solution back into the user's names and timestamps.</summary>
    ImmutableArray<Operation> Decode(T solution);
}
