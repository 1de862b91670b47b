using Moo.Scheduling.Solving;

namespace Moo.Scheduling;

/// <summary>
/// An exact method that follows a search, to bound the objectives and to prove the front complete. The package
/// Moo.Scheduling.OrTools has one.
/// </summary>
public abstract class Prover
{
    private protected Prover()
    {
    }

    /// <exception cref="Preferences.InvalidInputException">It cannot state the problem exactly.</exception>
    internal abstract IProof Prepare(Compiled compiled);
}
