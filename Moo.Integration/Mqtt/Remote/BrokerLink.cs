using System.Net.Sockets;
using Moo.Integration.Monitoring;

namespace Moo.Integration.Mqtt.Remote;

/// <summary>
/// Keeps the service connected to the plant's broker: when a connection fails or ends, it waits and makes another.
/// </summary>
internal sealed class BrokerLink(Dialler dialler, Office office)
{
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(5);

    public async Task RunAsync(CancellationToken stopping)
    {
        var pause = ShortestPause;
        while (!stopping.IsCancellationRequested)
        {
            var began = TimeProvider.System.GetTimestamp();
            try
            {
                using var connection = await ConnectAsync(stopping).ConfigureAwait(false);
                await connection.RunAsync(() => office.Online(dialler.Shown), stopping).ConfigureAwait(false);
            }
            catch (Exception failure)
            {
                Report(failure, stopping);
            }

            // A broker that takes the connection and then hangs up must not be hammered either.
            pause = TimeProvider.System.GetElapsedTime(began) > 2 * LongestPause ? ShortestPause : pause;
            await Task.Delay(pause * (0.75 + (Random.Shared.NextDouble() / 4)), stopping)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            pause = pause * 2 < LongestPause ? pause * 2 : LongestPause;
        }
    }

    // An older broker may refuse version 5 with a code, or just hang up.
    private async Task<Connection> ConnectAsync(CancellationToken stopping)
    {
        for (var attempt = 0; ; attempt++)
        {
            var connection = new Connection(office);
            try
            {
                await connection.OpenAsync(dialler.For(dialler.Versions[attempt], office.Topics), stopping)
                    .ConfigureAwait(false);
                return connection;
            }
            catch (Exception failure)
            {
                connection.Dispose();
                if (attempt == dialler.Versions.Length - 1 || IsUnreachable(failure))
                {
                    throw;
                }
            }
        }
    }

    private static bool IsUnreachable(Exception failure) =>
        failure.GetBaseException()
            is OperationCanceledException or SocketException { SocketErrorCode: not SocketError.ConnectionReset };

    private void Report(Exception failure, CancellationToken stopping)
    {
        if (!stopping.IsCancellationRequested)
        {
            var reason = failure is OperationCanceledException
                ? "It did not answer"
                : failure.GetBaseException().Message;
            office.Watch.Failed(Part.Broker, new IOException($"No connection to {dialler.Shown}: {reason}"));
        }
    }
}
