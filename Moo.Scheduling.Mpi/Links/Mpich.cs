using System.Runtime.InteropServices;
using System.Text;
using Moo.Preferences;

namespace Moo.Scheduling.Mpi.Links;

/// <summary>Finds MPICH for MPI.NET, which asks for Microsoft's library. The two have one binary interface.</summary>
internal static class Mpich
{
    private const string Setting = "MOO_MPI_LIBRARY";
    private const string Install =
        "Install MPICH on every host (Debian and Ubuntu: apt install mpich), and start the job with its mpiexec "
        + "(there: mpiexec.mpich).";

    /// <exception cref="InvalidInputException">It is missing, or something else has started the job.</exception>
    public static void Load()
    {
        if (WrongLauncher(Environment.GetEnvironmentVariable) is { } objection)
        {
            throw Refusal(objection);
        }

        var library = Find();
        NativeLibrary.SetDllImportResolver(
            typeof(MPI.Environment).Assembly,
            (name, _, _) => name.StartsWith("msmpi", StringComparison.Ordinal) ? library : 0);
    }

    /// <summary>Under these launchers each process would take itself for rank 0 of 1, and all would print.</summary>
    public static string? WrongLauncher(Func<string, string?> variable) =>
        variable("PMI_RANK") is not null || variable("PMI_PORT") is not null ? null
        : variable("OMPI_COMM_WORLD_SIZE") is not null
            ? $"Open MPI has started this job, and Moo cannot use it. {Install}"
        : int.TryParse(variable("SLURM_STEP_NUM_TASKS"), out var tasks) && tasks > 1
            ? "srun has started these tasks without the PMI that MPICH needs. Use mpiexec, or srun --mpi=pmi2."
        : null;

    /// <summary>MPI.NET makes a type for decimals and never frees it, of which MPICH would warn as it ends.</summary>
    public static void FreeDatatypes()
    {
        var forDecimals = MPI.DatatypeCache.GetDatatype(typeof(decimal));
        _ = MPI.Unsafe.MPI_Type_free(ref forDecimals);
    }

    private static nint Find()
    {
        // MPICH's transport would take over the signals by which .NET throws, and log to standard output.
        SetIfUnset("UCX_ERROR_SIGNALS", "");
        SetIfUnset("UCX_LOG_FILE", "stderr");

        var given = Environment.GetEnvironmentVariable(Setting);
        string[] names = string.IsNullOrEmpty(given) ? ["libmpich.so.12", "libmpi.so.12"] : [given];
        foreach (var name in names)
        {
            if (NativeLibrary.TryLoad(name, out var library))
            {
                return Exports(library, "MPI_Init_thread") && !Exports(library, "ompi_mpi_comm_world")
                    ? library
                    : throw Refusal($"{name} is not MPICH, and Moo cannot use Open MPI. {Install}");
            }
        }

        throw Refusal($"{names[0]} was not found. {Install} If it lies elsewhere, put its path in {Setting}.");
    }

    private static bool Exports(nint library, string name) => NativeLibrary.TryGetExport(library, name, out _);

    // .NET keeps its own copy of the environment, which native code does not see.
    private static void SetIfUnset(string name, string value)
    {
        if (OperatingSystem.IsLinux())
        {
            _ = SetEnvironment(Encoding.UTF8.GetBytes($"{name}\0"), Encoding.UTF8.GetBytes($"{value}\0"), overwrite: 0);
        }
    }

    private static InvalidInputException Refusal(string message) => new(new Fault("MPI", message));

    [DllImport("libc", EntryPoint = "setenv")]
    private static extern int SetEnvironment(byte[] name, byte[] value, int overwrite);
}
