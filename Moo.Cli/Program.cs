using System.Runtime.InteropServices;
using Moo.Cli;
using Moo.Cli.Terminal;

// The first signal asks the command to finish with what it has. A second one ends the process.
// The handlers outlive the command, since an MPI rank goes on to wait for the others as it exits.
var interrupt = new CancellationTokenSource();
GCHandle.Alloc(PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt));
GCHandle.Alloc(PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt));
return await MooCommand.RunAsync(args, Streams.OfProcess(), interrupt.Token);

void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}
