using Google.OrTools.Sat;

namespace Moo.Scheduling.OrTools.Native;

/// <summary>What CP-SAT has shown about a model, whose objective is whole and not negative.</summary>
internal sealed class Reply(CpSolverResponse response)
{
    public bool HasSolution => response.Status is CpSolverStatus.Optimal or CpSolverStatus.Feasible;

    public bool IsOptimal => response.Status == CpSolverStatus.Optimal;

    public bool IsRefuted => response.Status == CpSolverStatus.Infeasible;

    /// <summary>No solution is below this. It holds however early the search was stopped.</summary>
    public long Bound => IsRefuted ? long.MaxValue : (long)Math.Floor(response.BestObjectiveBound + 1e-6);

    public long this[IntVar variable] => response.Solution[variable.Index];

    public bool Holds(BoolVar variable) => this[variable] == 1;
}
