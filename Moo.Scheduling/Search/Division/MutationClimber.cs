using Moo.Scheduling.Search.Genetics;

namespace Moo.Scheduling.Search.Division;

/// <summary>The (1+1) evolutionary algorithm. It stands in for CMA-ES where there is no covariance to learn.</summary>
internal sealed class MutationClimber<T>(IGenetics<T> genetics, T parent, double parentValue) : IClimber<T>
{
    private (T Genome, double Value) _parent = (parent, parentValue);
    private T _child = parent;

    public T Propose() => _child = genetics.Shake(_parent.Genome, moves: 1);

    public bool Learn(double value)
    {
        var isAccepted = value <= _parent.Value;
        _parent = isAccepted ? (_child, value) : _parent;
        return isAccepted;
    }
}
