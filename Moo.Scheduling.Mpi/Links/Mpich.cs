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
        if (Number("OMPI_COMM_WORLD_SIZE") is not null && Number("PMI_SIZE") is null)
        {
            throw Refusal($"Open MPI has started this job, and Moo cannot use it. {Install}");
        }

        var library = Find();
        NativeLibrary.SetDllImportResolver(
            typeof(MPI.Environment).Assembly,
            (name, _, _) => name.StartsWith("msmpi", StringComparison.Ordinal) ? library : 0);
    }

    /// <summary>A process that MPICH cannot connect to its launcher takes itself for rank 0 of 1.</summary>
    /// <exception cref="InvalidInputException">It is alone, though its launcher has started others.</exception>
    public static void RequireWholeJob(int size)
    {
        if (size == 1 && (Number("PMI_SIZE") ?? Number("SLURM_STEP_NUM_TASKS")) is > 1 and var started)
        {
            throw Refusal(
                $"{started} processes were started, but MPICH has not connected them. Start the job with the mpiexec "
                + "that was built with this MPICH; under Slurm, srun --mpi=pmi2 may do too.");
        }
    }

    public static InvalidInputException FailureToStart(Exception cause) =>
        Refusal($"MPICH could not be started ({cause.GetBaseException().Message.Split('\n')[0]}). {Install}");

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

    private static int? Number(string variable) =>
        int.TryParse(Environment.GetEnvironmentVariable(variable), out var number) ? number : null;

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
