using System.Text.Json.Nodes;
using Moo.Scheduling.Mpi.Tests.Rigs;

namespace Moo.Scheduling.Mpi.Tests;

/// <summary><c>moo solve --mpi</c> and the sample, on real ranks.</summary>
public sealed class ToolTests
{
    private const string Repeatable = "moo solve line.json --evaluations 5000 --json";
    private const string Endless = "moo solve zdt1 --format zdt --mpi --seconds 9999 --checkpoint kept.json";

    [Fact]
    public async Task Two_ranks_or_one_without_a_launcher_print_what_two_threads_print()
    {
        using var threads = Job.Alone($"{Repeatable} --threads 2");
        using var ranks = Job.OnRanks(2, $"{Repeatable} --threads 1 --mpi");
        using var single = Job.Alone($"{Repeatable} --threads 2 --mpi");
        var expected = Cases.Timeless((await threads.EndAsync()).Output);

        foreach (var (code, output, messages) in new[] { await ranks.EndAsync(), await single.EndAsync() })
        {
            Assert.Equal((0, ""), (code, messages));
            Assert.Equal(expected, Cases.Timeless(output));
        }
    }

    // One evaluation on each rank proves nothing, so the proof is CP-SAT's.
    [Fact]
    public async Task Rank_0_proves_the_front_after_all_have_searched()
    {
        using var job = Job.OnRanks(2, "moo solve line.json --mpi --prove --evaluations 2 --seconds 9999 --json");

        var (code, output, messages) = await job.EndAsync();

        Assert.Equal((0, ""), (code, messages));
        Assert.True((bool)JsonNode.Parse(output)!["proven"]!);
    }

    [Fact]
    public async Task The_sample_is_the_manuals_example_and_prints_once()
    {
        using var job = Job.OnRanks(2, "Cluster line.json");

        Assert.Matches(@"^\d+ trade-offs\. .*\n$", (await job.EndAsync()).Output);
        Assert.Contains(File.ReadAllText(Job.Beside("Cluster.cs.txt")), File.ReadAllText(Job.Beside("clusters.md")));
    }

    [Theory]
    [InlineData("none.json", @"none\.json: There is no such file\..*")]
    [InlineData("line.json --format fjs", @"line\.json: The file holds no data\..*")]
    [InlineData("line.json --seconds soon", "--seconds: 'soon' will not do.*\nSee 'moo solve --help'.")]
    [InlineData("line.json --engine nsga2", "engine nsga2: It cannot run on MPI ranks.*")]
    [InlineData("line.json --checkpoint none/kept.json", "--checkpoint: 'none/kept.json' cannot be written.*")]
    public async Task Bad_input_is_reported_once(string arguments, string message)
    {
        using var job = Job.OnRanks(2, $"moo solve {arguments} --mpi");

        var (code, output, messages) = await job.EndAsync();

        Assert.Equal((2, ""), (code, output));
        Assert.Matches($"^{message}\n$", messages);
    }

    [Theory]
    [InlineData("MOO_MPI_LIBRARY=libabsent.so", "libabsent.so was not found.*apt install mpich")]
    [InlineData("MOO_MPI_LIBRARY=libc.so.6", "libc.so.6 is not MPICH.*apt install mpich")]
    [InlineData("OMPI_COMM_WORLD_SIZE=2", "Open MPI has started this job.*apt install mpich")]
    [InlineData("SLURM_STEP_NUM_TASKS=4", "4 processes were started, but MPICH has not connected them")]
    [InlineData("MOO_MPI_SILENCE=long", "MOO_MPI_SILENCE: Give whole seconds")]
    public async Task An_unfit_installation_is_told_its_mend(string setting, string message)
    {
        using var job = Job.Alone("moo solve line.json --mpi", setting);

        var (code, output, messages) = await job.EndAsync();

        Assert.Equal((2, ""), (code, output));
        Assert.Matches($"^.*{message}.*\n$", messages);
    }

    [Theory]
    [InlineData("--threads none", "--threads: 'none' will not do")]
    [InlineData("--engine none", "engine: 'none' is no engine")]
    public async Task Another_ranks_bad_option_is_reported_by_rank_0(string option, string message)
    {
        using var job = Job.OfUnlike(Endless, $"{Endless} {option}");

        var (code, output, messages) = await job.EndAsync();

        Assert.Equal((2, ""), (code, output));
        Assert.Matches($@"^{message}.*\(On rank 1\.\)\n$", messages);
    }

    [Fact]
    public async Task A_rank_that_leaves_alone_is_named_once()
    {
        using var job = Job.OfUnlike(Endless, $"{Endless} --help");

        Assert.Equal((3, "", "Rank 1 has left the job, while the others went on.\n"), await job.EndAsync());
    }

    [Fact]
    public async Task A_file_named_like_a_test_function_is_read_though_only_rank_0_has_it()
    {
        using var job = Job.Apart("moo solve zdt1 --mpi --evaluations 100 --json", sample: "zdt1");

        var (code, output, messages) = await job.EndAsync();

        Assert.Equal((0, ""), (code, messages));
        Assert.Contains("blender", output);
    }

    [Fact]
    public async Task A_time_limit_ends_the_job()
    {
        using var job = Job.OnRanks(2, "moo solve zdt1 --format zdt --mpi --seconds 0.5");

        var (code, output, messages) = await job.EndAsync();

        Assert.Equal((0, ""), (code, messages));
        Assert.Contains("The budget was used up.", output);
    }

    // Ctrl+C goes to the launcher, and a batch system's notice to the ranks, perhaps twice.
    [Theory]
    [InlineData("INT", null, 1)]
    [InlineData("TERM", 1, 1)]
    [InlineData("TERM", 0, 2)]
    public async Task An_interruption_gives_the_best_so_far(string signal, int? rank, int times)
    {
        using var job = Job.OnRanks(2, $"{Endless} --out last.json");
        await job.UntilThereIsAsync("kept.json");

        for (var sent = 0; sent < times; sent++)
        {
            job.Signal(signal, rank);
        }

        var (code, output, messages) = await job.EndAsync();
        Assert.Equal((0, ""), (code, messages));
        Assert.Contains("trade-off", output);
        Assert.Equal(File.ReadAllText(job.PathOf("last.json")), File.ReadAllText(job.PathOf("kept.json")));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public async Task A_killed_rank_ends_the_job_and_the_checkpoint_stays(int rank)
    {
        using var job = Job.OnRanks(2, Endless);
        await job.UntilThereIsAsync("kept.json");

        job.Signal("KILL", rank);

        var (code, output, _) = await job.EndAsync();
        Assert.NotEqual(0, code);
        Assert.Contains("BAD TERMINATION", output);
        Assert.NotEmpty(InputFile.Read(job.PathOf("kept.json"), SavedResult.Parse).Front);
    }

    [Fact]
    public async Task A_frozen_rank_is_named_and_ends_the_job()
    {
        using var job = Job.OnRanks(2, Endless, "MOO_MPI_SILENCE=4");
        await job.UntilThereIsAsync("kept.json");

        job.Signal("STOP", rank: 1);

        var (code, _, messages) = await job.EndAsync();
        Assert.Equal(3, code);
        Assert.StartsWith("Rank 1 has been silent for 4 s, so the job ends.", messages);
    }
}
