using System.Runtime.CompilerServices;
using Moo.Scheduling.Mpi.Links;
using Moo.Scheduling.Mpi.Rounds;
using Moo.Scheduling.Search.Teams;
using Moo.Scheduling.Search.Workers;

namespace Moo.Scheduling.Mpi.Solving;

/// <summary>One rank's part in each call of <see cref="Cluster"/>, on any link.</summary>
internal sealed class Participant(ILink link, Host host, TimeProvider time)
{
    private readonly Solver _solver = new(time: time);
    private readonly Turn _turn = new();
    private int _solves;

    public Conference Conference { get; } = new(link);

    public int Rank => link.Rank;

    public T Read<T>(Func<T> read)
    {
        _turn.RequireFree();
        return Conference.Together(() =>
        {
            var value = InputFile.From(path => Share(() => InputFile.Load(path)), read);
            Conference.Exchange(Topic.EndOfInput);
            return value;
        });
    }

    public ReadOnlyMemory<byte> Share(Func<ReadOnlyMemory<byte>> fetch)
    {
        using var turn = _turn.Take();
        return Conference.Together(() =>
        {
            var content = Rank == 0 ? InputFile.From(InputFile.Load, fetch) : default;
            Conference.Exchange(
                Topic.Input,
                writer => writer.WriteBlock(content.Span),
                (rank, reader) => content = rank == 0 ? reader.ReadBlock() : content);
            return content;
        });
    }

    public async Task<Result?> SolveAsync(
        Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        using var turn = _turn.Take();
        var solve = new JointSolve(link, Conference, ++_solves, cancellation);
        await using (solve.ConfigureAwait(false))
        {
            (problem, options) = await AgreeAsync(solve, problem, options).ConfigureAwait(false);
            var result = await solve
                .RunAsync(() => _solver.SolveAsync(problem, options, Rank == 0 ? progress : null, solve.Stop))
                .ConfigureAwait(false);
            return Rank == 0 ? result : null;
        }
    }

    public async IAsyncEnumerable<Result> StreamAsync(
        Problem problem, SolveOptions options, [EnumeratorCancellation] CancellationToken cancellation)
    {
        if (Rank > 0)
        {
            await SolveAsync(problem, options, progress: null, cancellation).ConfigureAwait(false);
            yield break;
        }

        using var turn = _turn.Take();
        var solve = new JointSolve(link, Conference, ++_solves, cancellation);
        await using (solve.ConfigureAwait(false))
        {
            (problem, options) = await AgreeAsync(solve, problem, options).ConfigureAwait(false);
            var results = _solver.StreamAsync(problem, options, solve.Stop).GetAsyncEnumerator(CancellationToken.None);
            try
            {
                while (await solve.RunAsync(() => results.MoveNextAsync().AsTask()).ConfigureAwait(false))
                {
                    yield return results.Current;
                }
            }
            finally
            {
                solve.Interrupt();
                await results.DisposeAsync().ConfigureAwait(false);
            }
        }
    }

    public void Leave() => Conference.Leave();

    private Task<(Problem, SolveOptions)> AgreeAsync(JointSolve solve, Problem problem, SolveOptions options) =>
        solve.RunAsync(() => OwnThread.Run(() => new Agreement(Conference, host, time).Reach(problem, options)));
}
