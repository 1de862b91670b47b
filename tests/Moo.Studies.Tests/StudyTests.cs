using System.Text.RegularExpressions;
using Moo.Preferences;
using Moo.Scheduling;
using static Moo.Studies.Tests.Bench;

namespace Moo.Studies.Tests;

public sealed class StudyTests : IDisposable
{
    private readonly Bench _bench = new();

    [Fact]
    public async Task A_resumed_study_gives_the_tables_of_an_uninterrupted_one()
    {
        var functions = new InstanceFiles("zdt1") { Format = ProblemFormat.Zdt }.Read();
        var study = _bench.Study with { Instances = functions, Engines = Engines("nsga2", "ibea"), Runs = 3 };
        using var interrupt = new CancellationTokenSource();
        var listener = new Listener(progress =>
        {
            if (progress.Done == 4)
            {
                interrupt.Cancel();
            }
        });
        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => study.RunAsync(_bench.Folder, listener, interrupt.Token));

        Assert.Equal(["zdt1, nsga2, seed 3", "zdt1, ibea, seed 3"], await _bench.RunAsync(study));
        await study.RunAsync(_bench.PathOf("whole"));
        Assert.All(
            ["runs.csv", "summary.csv", "tests.csv"],
            table => Assert.Equal(WithoutTimes($"whole/{table}"), WithoutTimes($"study/{table}")));
    }

    [Fact]
    public async Task A_problem_without_a_beginning_gets_the_journals()
    {
        var plant = new Plant("plant", [new("M")], [new("part", new Step("make", new MachineOption("M", 60)))]);
        var due = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
        var problem = new Problem(plant, [new("A", "part") { Due = due }]) { Objectives = [Objective.TotalTardiness] };
        var study = _bench.Study with { Instances = [new("plant", problem)], Engines = Engines("auto"), Runs = 1 };
        await _bench.RunAsync(study);
        var text = Regex.Replace(File.ReadAllText(_bench.Journal), "(?<=\"now\":\")[^\"]*", "2020-01-01T00:30:00Z");
        File.WriteAllText(_bench.Journal, text);

        var report = await (study with { Runs = 2 }).RunAsync(_bench.Folder);

        Assert.Equal(90, report.Instances[0].Engines[0].Runs[1].Run.Front[0][0]);
    }

    [Fact]
    public async Task Under_rmp_a_run_records_its_best_category()
    {
        // One profile on two criteria makes four regions. Only (5, 9, 5) meets both levels, so three are worse.
        var preference = new RmpPreference(new CriterionValues { ["makespan"] = 6, ["total-workload"] = 9 });
        var instances = new InstanceFiles(_bench.PathOf("shop.fjs")) { Preference = preference }.Read();

        var report = await (_bench.Study with { Instances = instances }).RunAsync(_bench.Folder);

        Assert.All(report.Instances[0].Engines.SelectMany(engine => engine.Runs).Select(each => each.Run), run =>
        {
            Assert.Equal((4, 1), (run.BestCategory!.Category, run.BestCategory.Points));
            Assert.InRange(run.BestCategory.Seconds, 0, run.Seconds);
        });
    }

    [Fact]
    public async Task A_warm_up_is_not_recorded()
    {
        await _bench.RunAsync(_bench.Study with { TimeLimit = TimeSpan.FromMinutes(1) });

        Assert.Equal(4, File.ReadLines(_bench.Journal).Count(line => line.Contains("\"type\":\"run\"")));
    }

    [Fact]
    public async Task Every_fault_is_found_before_the_folder_is_made()
    {
        var hall = _bench.Write("hall.dat", "3\n0 1 2\n1 0 3\n2 3 0\n0 4 5\n4 0 6\n5 6 0\n");
        var instances = new InstanceFiles(hall, hall) { Format = ProblemFormat.Qaplib }.Read();

        var message = await _bench.RefusalAsync(
            new(instances, Engines("auto", "moga", "auto")) { Runs = 1001, Seed = long.MaxValue });

        Assert.Matches(
            "^runs: .*\nseed: .*\ninstances: 'hall.dat' is given .*\nengines: 'auto' is given .*\nhall.dat: ", message);
        Assert.False(Directory.Exists(_bench.Folder));
    }

    [Fact]
    public void The_folders_name_depends_on_all_but_the_number_of_runs()
    {
        var study = _bench.Study;
        Study[] different =
        [
            study, study with { Seed = 2 }, study with { Threads = 2 }, study with { Evaluations = null },
            study with { Engines = Engines("auto") },
            study with { Instances = new InstanceFiles(_bench.Write("shop.fjs", Shop.Replace('9', '8'))).Read() },
        ];

        Assert.Distinct(different.Select(each => each.FolderName()));
        Assert.Equal(study.FolderName(), (study with { Runs = 30 }).FolderName());
    }

    public void Dispose() => _bench.Dispose();

    private List<string> WithoutTimes(string table)
    {
        var rows = File.ReadLines(_bench.PathOf(table)).Select(line => line.Split(',')).ToList();
        return rows.ConvertAll(row => string.Join(',', row.Where((_, i) => !rows[0][i].Contains("seconds"))));
    }
}
