using System.Runtime.InteropServices;

namespace Moo.Cli.Terminal;

/// <summary>
/// A signal asks the command to finish with what it has. Only a second Ctrl+C ends the process: a launcher and a batch
/// system may each send SIGTERM for one notice.
/// </summary>
internal sealed class Signals(CancellationTokenSource interrupt)
{
    private bool _hadCtrlC;

    public void Handle(PosixSignalContext context)
    {
        context.Cancel = context.Signal != PosixSignal.SIGINT || !Interlocked.Exchange(ref _hadCtrlC, true);
        interrupt.Cancel();
    }
}
