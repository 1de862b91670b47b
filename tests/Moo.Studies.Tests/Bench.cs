using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Studies.Tests;

/// <summary>A scratch folder with a small shop in it, and studies that are run there.</summary>
internal sealed class Bench : IDisposable
{
    // J1 takes 3 on M1 or 5 on M2, and J2 takes 4 on M1 or 9 on M2. The front is (5, 9, 5) and (7, 7, 7).
    public const string Shop = "2 2 2\n1 2 1 3 2 5\n1 2 1 4 2 9\n";

    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("moo-");

    public Bench() => Study = new(new InstanceFiles(Write("shop.fjs", Shop)).Read(), Engines("auto", "nsga2"))
    {
        Runs = 2,
        Evaluations = 300,
        Threads = 1,
    };

    public Study Study { get; }

    public string Folder => PathOf("study");

    public string Journal => PathOf("study/journal.jsonl");

    public static ImmutableArray<Engine> Engines(params string[] names) => [.. names.Select(Engine.Parse)];

    public string PathOf(string name) => Path.Combine(_root.FullName, name);

    public string Write(string name, string content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), content);
        return PathOf(name);
    }

    /// <summary>Runs a study, and lists the runs that it had to make.</summary>
    public async Task<List<string>> RunAsync(Study study)
    {
        List<string> begun = [];
        await study.RunAsync(Folder, new Listener(progress => begun.Add(progress.Activity)));
        return begun[..^1];
    }

    public async Task<string> RefusalAsync(Study study) =>
        (await Assert.ThrowsAsync<InvalidInputException>(() => study.RunAsync(Folder))).Message;

    public void Dispose() => _root.Delete(recursive: true);
}
