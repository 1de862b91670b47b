using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;

namespace Moo.Integration.Tests;

/// <summary>A real Mosquitto on loopback, with an open port for the test and perhaps one for the service.</summary>
internal sealed class Mosquitto : IDisposable
{
    private static readonly StrongBox<int> LastPort = new(20_000 + (Environment.ProcessId % 50 * 200));

    private readonly Folder _files = new();
    private readonly string _settings;
    private Process? _process;

    /// <param name="second">Settings of the listener on <see cref="SecondPort"/>, or null for none.</param>
    /// <param name="general">Settings of the whole broker.</param>
    public Mosquitto(string? second = null, string general = "")
    {
        var salt = RandomNumberGenerator.GetBytes(12);
        var hash = SHA512.HashData([.. Encoding.UTF8.GetBytes(Password), .. salt]);
        var users = _files.Write("users", $"moo:$6${Convert.ToBase64String(salt)}${Convert.ToBase64String(hash)}\n");
        _settings = _files.Write("mosquitto.conf", $"""
            user {Environment.UserName}
            per_listener_settings true
            log_dest none
            set_tcp_nodelay true
            {general}
            listener {Address.Port} 127.0.0.1
            allow_anonymous true
            {(second is null ? "" : $"listener {SecondPort} 127.0.0.1\npassword_file {users}\n{second}")}

            """);
    }

    /// <summary>The password of the user <c>moo</c>, on the second port.</summary>
    public static string Password => "p@ss/w0rd:#";

    public Uri Address { get; } = new($"mqtt://127.0.0.1:{FreePort()}");

    public int SecondPort { get; } = FreePort();

    /// <summary>A port below those that the system hands out, so that it is still free after a restart.</summary>
    public static int FreePort()
    {
        while (true)
        {
            using var probe = new TcpListener(IPAddress.Loopback, Interlocked.Increment(ref LastPort.Value));
            try
            {
                probe.Start();
                return ((IPEndPoint)probe.LocalEndpoint).Port;
            }
            catch (SocketException)
            {
                // It is another program's.
            }
        }
    }

    public async Task<Mosquitto> StartAsync()
    {
        var program = File.Exists("/usr/sbin/mosquitto") ? "/usr/sbin/mosquitto" : "mosquitto";
        _process = Process.Start(new ProcessStartInfo(program, ["-c", _settings]) { RedirectStandardError = true })!;
        while (!_process.HasExited)
        {
            using var probe = new TcpClient();
            if (await Record.ExceptionAsync(() => probe.ConnectAsync(Address.Host, Address.Port)) is null)
            {
                return this;
            }

            await Task.Delay(10);
        }

        throw new IOException($"Mosquitto did not start: {await _process.StandardError.ReadToEndAsync()}");
    }

    public void Kill()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        _process = null;
    }

    public void Dispose()
    {
        Kill();
        _files.Dispose();
    }
}
