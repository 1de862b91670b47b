using Moo.Scheduling.Engines;

namespace Moo.Scheduling.OrTools;

/// <summary>What this package adds to a solve.</summary>
public static class CpSat
{
    /// <summary>For <see cref="SolveOptions.Prover"/>.</summary>
    public static Prover? Prover => null;

    /// <summary>Every engine.</summary>
    public static ImmutableArray<Engine> Engines => Engine.All;

    /// <summary>As <see cref="Engine.Parse"/>.</summary>
    public static Engine ParseEngine(string text) => EngineText.Parse(text, Engines);
}
