namespace Moo.Scheduling.Mpi.Solving;

/// <summary>The cores on which a rank may run.</summary>
/// <param name="Key">The same for ranks that share them.</param>
/// <param name="Cores">How many they are.</param>
internal sealed record Host(string Key, int Cores)
{
    private const string Status = "/proc/self/status";

    /// <summary>A launcher may have bound each rank to cores of its own, which are not to be divided again.</summary>
    public static Host Own => new($"{Environment.MachineName} {Binding}", Environment.ProcessorCount);

    private static string? Binding => File.Exists(Status)
        ? File.ReadLines(Status).FirstOrDefault(line => line.StartsWith("Cpus_allowed_list", StringComparison.Ordinal))
        : null;
}
