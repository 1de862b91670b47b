using Moo.Cli.Terminal;

namespace Moo.Cli.Eliciting;

/// <summary>Reads replies line by line, so that a pipe serves as well as a person.</summary>
internal sealed class Prompt(Streams streams)
{
    /// <summary>One of the words, which its beginning may stand for; null at the input's end or on Ctrl+C.</summary>
    public async Task<string?> AskAsync(string question, string[] words, CancellationToken interrupt)
    {
        while (!interrupt.IsCancellationRequested)
        {
            streams.Messages.Write($"{question} [{string.Join(", ", words)}] ");
            var reply = (await ReadAsync(interrupt))?.Trim();
            if (reply is null)
            {
                streams.Say("");
                return null;
            }

            var meant = words.FirstOrDefault(word => word.StartsWith(reply, StringComparison.OrdinalIgnoreCase));
            if (reply != "" && meant is not null)
            {
                return meant;
            }

            streams.Say($"Type {string.Join(", ", words[..^1])} or {words[^1]}.");
        }

        return null;
    }

    // A read from the console cannot be cancelled, so it is left behind.
    private async Task<string?> ReadAsync(CancellationToken interrupt)
    {
        try
        {
            return await Task.Run(streams.ReadLine, interrupt).WaitAsync(interrupt);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
