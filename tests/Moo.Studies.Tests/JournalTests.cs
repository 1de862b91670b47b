using Moo.Preferences;
using Moo.Scheduling;
using Moo.Studies.Storage;
using static Moo.Studies.Tests.Bench;

namespace Moo.Studies.Tests;

public sealed class JournalTests : IDisposable
{
    private readonly Bench _bench = new();

    [Fact]
    public async Task Engines_take_turns_and_more_runs_engines_and_instances_extend_a_study()
    {
        var study = _bench.Study with { Runs = 1, Engines = Engines("auto") };
        var both = new InstanceFiles(_bench.PathOf("shop.fjs"), _bench.Write("new.fjs", Shop)).Read();

        Assert.Equal(["shop.fjs, auto, seed 1"], await _bench.RunAsync(study));
        Assert.Equal(["new.fjs, auto, seed 1"], await _bench.RunAsync(study with { Instances = both }));
        Assert.Equal(
            ["shop.fjs, nsga2, seed 1", "shop.fjs, auto, seed 2", "shop.fjs, nsga2, seed 2"],
            await _bench.RunAsync(_bench.Study));
        Assert.Empty(await _bench.RunAsync(study));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    public async Task A_torn_last_line_is_run_again(int lost)
    {
        await _bench.RunAsync(_bench.Study);
        File.WriteAllBytes(_bench.Journal, File.ReadAllBytes(_bench.Journal)[..^lost]);

        Assert.Equal(["shop.fjs, nsga2, seed 2"], await _bench.RunAsync(_bench.Study));
        Assert.Empty(await _bench.RunAsync(_bench.Study));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(40)]
    public async Task A_torn_first_line_begins_the_study_again(int kept)
    {
        await _bench.RunAsync(_bench.Study);
        File.WriteAllBytes(_bench.Journal, File.ReadAllBytes(_bench.Journal)[..kept]);

        Assert.Equal(4, (await _bench.RunAsync(_bench.Study)).Count);
    }

    [Theory]
    [InlineData("\"version\":1", "\"version\":2", "has version 2")]
    [InlineData("{\"type\":\"study\"", "notes", "no journal")]
    [InlineData("\"engine\":\"auto\",\"seed\":2", "\"engine\":null", "line 5: The line is damaged")]
    [InlineData("[5,9,5]", "[5,9]", "line 3: The line is damaged")]
    public async Task A_journal_that_cannot_be_read_is_refused_untouched(string before, string after, string message)
    {
        await _bench.RunAsync(_bench.Study);
        var text = File.ReadAllText(_bench.Journal).Replace(before, after);
        File.WriteAllText(_bench.Journal, text);

        Assert.Contains(message, await _bench.RefusalAsync(_bench.Study));
        Assert.Equal(text, File.ReadAllText(_bench.Journal));
    }

    [Fact]
    public async Task Another_study_is_refused_with_all_that_differs()
    {
        await _bench.RunAsync(_bench.Study);
        var text = File.ReadAllText(_bench.Journal);
        var files = new InstanceFiles(_bench.Write("shop.fjs", Shop.Replace('9', '8')))
        {
            Objectives = ["makespan"],
            Preference = new LexicographicPreference("makespan"),
        };

        var message = await _bench.RefusalAsync(_bench.Study with { Instances = files.Read(), Evaluations = 301 });

        Assert.Contains("evaluations: 300 in its runs, but 301 now.", message);
        Assert.Contains("shop.fjs' has changed", message);
        Assert.Matches("objectives: makespan,.* but makespan now.\n.*preference: none in its runs", message);
        Assert.Equal(text, File.ReadAllText(_bench.Journal));
    }

    [Fact]
    public async Task A_problem_made_in_code_is_told_by_its_revision()
    {
        var instance = new Instance("shop", ProblemReader.Read(_bench.PathOf("shop.fjs"))) { Revision = "a" };
        await _bench.RunAsync(_bench.Study with { Instances = [instance] });

        var message = await _bench.RefusalAsync(_bench.Study with { Instances = [instance with { Revision = "b" }] });

        Assert.Contains("shop: revision: a in its runs, but b now.", message);
    }

    [Fact]
    public async Task A_file_that_has_moved_keeps_its_runs()
    {
        await _bench.RunAsync(_bench.Study);
        var moved = _bench.Study with { Instances = new InstanceFiles(_bench.Write("there/shop.fjs", Shop)).Read() };

        Assert.Empty(await _bench.RunAsync(moved));
        Assert.Equal(_bench.Study.FolderName(), moved.FolderName());
    }

    [Fact]
    public async Task A_folder_in_use_is_refused()
    {
        using var other = Journal.Open(_bench.Folder, _bench.Study);

        Assert.Contains("Another process is using it", await _bench.RefusalAsync(_bench.Study));
    }

    [Fact]
    public async Task Tables_that_are_not_a_studys_are_left_alone()
    {
        var table = _bench.Write("study/summary.csv", "mine");

        Assert.Contains("summary.csv would be replaced", await _bench.RefusalAsync(_bench.Study));
        Assert.Equal("mine", File.ReadAllText(table));
    }

    public void Dispose() => _bench.Dispose();
}
