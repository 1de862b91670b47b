using Moo.Cli.Terminal;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Cli.Eliciting;

/// <summary>The talk with a planner: the questions, what was learned from them, and whether they accept it.</summary>
internal sealed class Interview(Streams streams, SavedResult result)
{
    private readonly RmpLearner _learner = new(result.Objectives);
    private readonly Prompt _prompt = new(streams);
    private readonly InterviewDisplay _display = new(streams, result);

    // A question that was skipped has no choice.
    private readonly List<(Question Question, Choice? Choice)> _turns = [];

    public IReadOnlyList<double>[] Front { get; } =
        [.. (result.Front.IsEmpty ? result.Values : result.Front).Cast<IReadOnlyList<double>>()];

    private Choice[] Choices => [.. _turns.Select(turn => turn.Choice).OfType<Choice>()];

    /// <summary>Asks until there are enough answers, or the planner, the input or the questions give out.</summary>
    public async Task AskAsync(int most, CancellationToken interrupt)
    {
        while (Choices.Length < most && !interrupt.IsCancellationRequested)
        {
            Question[] skipped = [.. _turns.Where(turn => turn.Choice is null).Select(turn => turn.Question)];
            if (_learner.Ask(Choices, Front, skipped, CancellationToken.None) is not { } question)
            {
                streams.Say("");
                streams.Say("Nothing more is worth asking.");
                return;
            }

            _display.Question(Choices.Length + 1, most, Front[question.First], Front[question.Second]);
            var reply = await _prompt.AskAsync("Which is better?", ["1", "2", "=", "skip", "undo", "done"], interrupt);
            if (reply is null or "done")
            {
                return;
            }

            Note(question, reply);
        }
    }

    /// <summary>Learns from the answers so far, and shows what; null if there are none.</summary>
    public RmpPreference? Conclude()
    {
        if (Choices is not [_, ..] choices)
        {
            return null;
        }

        var learned = _learner.Learn(choices, Front);
        _display.Model(learned, choices);
        _display.Top(learned, Front);
        return learned.Preference;
    }

    public async Task<bool> IsAcceptedAsync(CancellationToken interrupt) =>
        await _prompt.AskAsync("Accept this preference?", ["yes", "no"], interrupt) == "yes";

    private void Note(Question question, string reply)
    {
        ImmutableArray<double> first = [.. Front[question.First]], second = [.. Front[question.Second]];
        if (reply != "undo")
        {
            _turns.Add((question, reply switch
            {
                "skip" => null,
                "2" => new(second, first),
                _ => new(first, second) { IsTie = reply == "=" },
            }));
        }
        else if (_turns.Count > 0)
        {
            _turns.RemoveAt(_turns.Count - 1);
        }
        else
        {
            streams.Say("There is nothing to undo.");
        }
    }
}
