using System.Globalization;
using Moo.Preferences;

namespace Moo.Scheduling.Mpi.Links;

/// <summary>How long a rank may give no sign of life before the job ends.</summary>
internal sealed record Silence(TimeSpan Longest)
{
    private const string Setting = "MOO_MPI_SILENCE";
    private const int UsualSeconds = 30;
    private const int MostSeconds = 1_000_000;

    /// <summary>Starting a process on a busy host takes long, however short a silence is allowed afterwards.</summary>
    public Silence WhileJoining => Longest.TotalSeconds < UsualSeconds ? new(TimeSpan.FromSeconds(UsualSeconds)) : this;

    /// <exception cref="InvalidInputException">The setting is no number of seconds.</exception>
    public static Silence Allowed() =>
        Environment.GetEnvironmentVariable(Setting) is not { Length: > 0 } text
            ? new(TimeSpan.FromSeconds(UsualSeconds))
            : int.TryParse(text, CultureInfo.InvariantCulture, out var seconds) && seconds is >= 1 and <= MostSeconds
                ? new(TimeSpan.FromSeconds(seconds))
                : throw new InvalidInputException(new Fault(Setting, $"Give whole seconds from 1 to {MostSeconds}."));

    public string Explain(string what) =>
        $"{what} for {(int)Longest.TotalSeconds} s, so the job ends. "
        + $"Check its host and the network, or allow more seconds in {Setting}.";
}
