using Google.OrTools.Sat;

namespace Moo.Scheduling.OrTools.Native;

/// <summary>Runs CP-SAT on a model.</summary>
internal static class Sat
{
    /// <summary>Minimises, until it is done or the token is cancelled. It blocks.</summary>
    public static Reply Solve(CpModel model, int threads, CancellationToken ending)
    {
        // CpSolver would lose a stop that comes just before its search begins. The wrapper keeps it.
        using var solver = new SolveWrapper();
        solver.SetStringParameters(Parameters(threads));
        using var stop = ending.Register(solver.StopSearch);
        var response = solver.Solve(model.Model);
        return response.Status == CpSolverStatus.ModelInvalid
            ? throw new InvalidOperationException($"Moo gave CP-SAT a faulty model: {response.SolutionInfo}")
            : new(response);
    }

    // Left to itself, CP-SAT takes Ctrl+C away from the program.
    private static string Parameters(int threads) =>
        $"catch_sigint_signal:false {Environment.GetEnvironmentVariable("SAT") ?? $"num_workers:{threads}"}";
}
