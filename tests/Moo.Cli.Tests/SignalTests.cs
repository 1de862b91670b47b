using System.Runtime.InteropServices;
using Moo.Cli.Terminal;
using static System.Runtime.InteropServices.PosixSignal;

namespace Moo.Cli.Tests;

public sealed class SignalTests
{
    [Theory]
    [InlineData(true, SIGINT)]
    [InlineData(true, SIGTERM, SIGTERM, SIGTERM)]
    [InlineData(true, SIGTERM, SIGINT)]
    [InlineData(true, SIGINT, SIGTERM)]
    [InlineData(false, SIGINT, SIGINT)]
    [InlineData(false, SIGINT, SIGTERM, SIGINT)]
    public void Every_signal_interrupts_and_only_a_second_ctrl_c_ends_the_process(bool lives, params PosixSignal[] sent)
    {
        using var interrupt = new CancellationTokenSource();
        var contexts = Array.ConvertAll(sent, signal => new PosixSignalContext(signal));

        Array.ForEach(contexts, new Signals(interrupt).Handle);

        Assert.True(interrupt.IsCancellationRequested);
        Assert.All(contexts[..^1], context => Assert.True(context.Cancel));
        Assert.Equal(lives, contexts[^1].Cancel);
    }
}
