using System.Diagnostics;
using System.Text.RegularExpressions;
using MQTTnet;

namespace Moo.Cli.Tests;

/// <summary>The tool and the samples, as processes of their own.</summary>
public sealed class ProgramTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(90);

    [Fact]
    public async Task The_factory_sample_plans_its_orders_a_rush_order_and_a_breakdown()
    {
        var parts = (await OutputAsync("Factory")).Split(
            ["A rush order arrives", "The cnc breaks down"], StringSplitOptions.None);

        Assert.All(parts, part => Assert.Matches("(?s)accepted.*Rank 1: .*Rank 3: .*grinder .*█", part));
        Assert.Contains("▌RUSH", parts[1]);
        Assert.Matches("(?s)cnc +·{10}.* min late", parts[2]);
    }

    [Fact]
    public async Task The_kacem_sample_prints_five_fronts() =>
        Assert.Equal(5, Regex.Count(await OutputAsync("Kacem"), @"Why\s+1 +\d+ \d+ \d+"));

    [Fact]
    public async Task The_embedding_sample_is_the_readmes_example_and_prints_what_it_says()
    {
        var readme = await File.ReadAllTextAsync(Beside("README.md"));

        Assert.Contains(await File.ReadAllTextAsync(Beside("Embedding.cs.txt")), readme);
        Assert.Contains((await OutputAsync("Embedding")).Split('\n')[0].TrimEnd(), readme);
    }

    [Fact]
    public async Task A_killed_service_leaves_its_last_will()
    {
        using var files = new Workspace();
        var plant = files.Write("shop.fjs", Workspace.Shop);
        using var host = Start(
            "moo", "serve", "--plant", plant, "--mqtt-port", "0", "--topic-root", "host", "--data", "unused");
        Process? guest = null;
        try
        {
            var broker = await BrokerOfAsync(host);
            guest = Start("moo", "serve", "--plant", plant, "--broker", broker.ToString());
            await BrokerOfAsync(guest);
            using var client = new MqttClientFactory().CreateMqttClient();
            var statuses = System.Threading.Channels.Channel.CreateUnbounded<string>();
            client.ApplicationMessageReceivedAsync += e =>
                statuses.Writer.WriteAsync(e.ApplicationMessage.ConvertPayloadToString()).AsTask();
            await client.ConnectAsync(new MqttClientOptionsBuilder().WithTcpServer(broker.Host, broker.Port).Build());
            await client.SubscribeAsync("moo/shop/status");
            Assert.Contains("online", await statuses.Reader.ReadAsync().AsTask().WaitAsync(Patience));

            guest.Kill();

            Assert.Contains("offline", await statuses.Reader.ReadAsync().AsTask().WaitAsync(Patience));
        }
        finally
        {
            host.Kill();
            guest?.Kill();
            guest?.Dispose();
        }
    }

    private static string Beside(string name) => Path.Combine(AppContext.BaseDirectory, name);

    private static Process Start(string program, params string[] args) => Process.Start(
        new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [Beside($"{program}.dll"), .. args])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        })!;

    private static async Task<string> OutputAsync(string program)
    {
        using var process = Start(program);
        var (output, messages) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync().WaitAsync(Patience);
        Assert.Equal((0, ""), (process.ExitCode, await messages));
        return await output;
    }

    private static async Task<Uri> BrokerOfAsync(Process service)
    {
        while (await service.StandardError.ReadLineAsync().WaitAsync(Patience) is { } line)
        {
            if (Regex.Match(line, @"Online at (\S+)\.") is { Success: true } match)
            {
                return new(match.Groups[1].Value);
            }
        }

        throw new InvalidOperationException("The service ended before it was online.");
    }
}
