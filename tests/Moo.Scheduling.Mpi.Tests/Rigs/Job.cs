using System.Diagnostics;
using System.Globalization;

namespace Moo.Scheduling.Mpi.Tests.Rigs;

/// <summary>A program's processes, in a scratch folder that holds the sample flow shop.</summary>
internal sealed class Job : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(120);

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("moo-");
    private readonly Process _process;
    private readonly Task<string> _output;
    private readonly Task<string> _messages;

    private Job(string[] line, string[] settings, string sample = "line.json")
    {
        File.Copy(Beside("line.json"), PathOf(sample));

        // The launcher has a deadline of its own, in case the tests' process dies.
        var deadline = $"MPIEXEC_TIMEOUT={2 * (int)Patience.TotalSeconds}";
        _process = Process.Start(new ProcessStartInfo("env", [deadline, .. settings, .. line])
        {
            WorkingDirectory = _folder.FullName,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        (_output, _messages) = (_process.StandardOutput.ReadToEndAsync(), _process.StandardError.ReadToEndAsync());
    }

    // Where Open MPI is installed too, plain mpiexec may be its.
    private static string Launcher =>
        OnPath("mpiexec.mpich") ?? OnPath("mpiexec") ?? throw new InvalidOperationException(
            "These tests start real MPI ranks. Install MPICH (Debian and Ubuntu: apt install mpich).");

    /// <summary>Starts ranks, each of which leaves its process id in a file.</summary>
    /// <param name="ranks">How many.</param>
    /// <param name="line">An assembly's name, and its arguments.</param>
    /// <param name="settings">Environment variables, as <c>NAME=value</c>.</param>
    public static Job OnRanks(int ranks, string line, params string[] settings) => new(
        [Launcher, "-n", $"{ranks}", "sh", "-c", "echo $$ > $PMI_RANK.pid; exec \"$@\"", "sh", .. Words(line)],
        settings);

    /// <summary>Starts two ranks with different arguments.</summary>
    public static Job OfUnlike(string first, string second) =>
        new([Launcher, "-n", "1", .. Words(first), ":", "-n", "1", .. Words(second)], []);

    /// <summary>Starts two ranks, of which only the first has the sample in its folder, under the given name.</summary>
    public static Job Apart(string line, string sample) =>
        new([Launcher, "-n", "1", .. Words(line), ":", "-n", "1", "-wdir", Beside(""), .. Words(line)], [], sample);

    /// <summary>Starts one process, with no launcher.</summary>
    public static Job Alone(string line, params string[] settings) => new(Words(line), settings);

    public static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public async Task<(int Code, string Output, string Messages)> EndAsync()
    {
        await Task.WhenAll(_process.WaitForExitAsync(), _output, _messages).WaitAsync(Patience);
        return (_process.ExitCode, await _output, await _messages);
    }

    public async Task UntilThereIsAsync(string file)
    {
        for (var clock = Stopwatch.StartNew(); !File.Exists(PathOf(file)); await Task.Delay(20))
        {
            Assert.False(_process.HasExited, _process.HasExited ? await _messages.WaitAsync(Patience) : null);
            Assert.True(clock.Elapsed < Patience, $"There is still no {file}.");
        }
    }

    /// <summary>Sends a signal to a rank, or else to the launcher.</summary>
    public void Signal(string name, int? rank = null)
    {
        var id = rank is null
            ? _process.Id
            : int.Parse(File.ReadAllText(PathOf($"{rank}.pid")), CultureInfo.InvariantCulture);
        using var kill = Process.Start("sh", ["-c", $"kill -{name} {id}"]);
        kill.WaitForExit();
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.Dispose();
        _folder.Delete(recursive: true);
    }

    private static string[] Words(string line)
    {
        var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

        // This folder leaves out what the tool's frameworks bring, so the sample runs on those too.
        string[] frameworks =
            words[0] == "Cluster" ? ["exec", "--runtimeconfig", Beside("moo.runtimeconfig.json")] : [];
        return [host, .. frameworks, Beside($"{words[0]}.dll"), .. words[1..]];
    }

    private static string? OnPath(string program) =>
        Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);
}
