using Moo.Scheduling.Search;

namespace Moo.Scheduling.JobShops.Genes;

/// <summary>Makes a feasible solution that follows a plan as closely as it can, and measures it.</summary>
internal delegate T Follower<T>(Plan plan, Span<double> values);

/// <summary>A job shop, plain or real, whose solutions can be made from plans.</summary>
internal interface IPlanFollower<T> : ISpace
{
    JobShop Shop { get; }

    /// <summary>What following one plan costs, in the units of <see cref="IWorker{T}.Spend"/>.</summary>
    long FollowingWork { get; }

    /// <summary>Makes one worker's follower.</summary>
    Follower<T> CreateFollower();
}
