using System.Text;
using Moo.Cli.Terminal;

namespace Moo.Cli.Tests;

/// <summary>A scratch folder, and the tool run on the files in it.</summary>
internal sealed class Workspace : IDisposable
{
    // J1 takes 3 on M1 or 5 on M2, and J2 takes 4 on M1 or 9 on M2. The front is (5, 9, 5) and (7, 7, 7).
    public const string Shop = "2 2 2\n1 2 1 3 2 5\n1 2 1 4 2 9\n";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("moo-");

    public string PathOf(string name) => Path.Combine(_folder.FullName, name);

    public string Write(string name, string content)
    {
        File.WriteAllText(PathOf(name), content);
        return PathOf(name);
    }

    public IEnumerable<string> Files() => _folder.EnumerateFiles().Select(file => file.Name).Order();

    public static Task<(int Code, string Output, string Messages)> RunAsync(params string[] args) =>
        RunUntilAsync(args, CancellationToken.None);

    public static Task<(int Code, string Output, string Messages)> RunUntilAsync(
        string[] args, CancellationToken interrupt) => RunTypingAsync(args, _ => null, interrupt);

    /// <summary>Runs it with a person at the keyboard, who sees the messages so far and types a line.</summary>
    public static async Task<(int Code, string Output, string Messages)> RunTypingAsync(
        string[] args, Func<string, string?> type, CancellationToken interrupt = default)
    {
        using var output = new MemoryStream();
        using var messages = new StringWriter();
        var streams = new Streams(output, messages, false, false) { ReadLine = () => type(messages.ToString()) };
        var code = await MooCommand.RunAsync(args, streams, interrupt);
        return (code, Encoding.UTF8.GetString(output.ToArray()), messages.ToString());
    }

    public void Dispose() => _folder.Delete(recursive: true);
}
