using Moo.Cli.Terminal;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Cli.Eliciting;

/// <summary>What an interview shows. All of it goes to standard error, which leaves the output to the file.</summary>
internal sealed class InterviewDisplay(Streams streams, SavedResult result)
{
    private const int TopShown = 3;

    public void Question(int number, int most, IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        streams.Say("");
        streams.Say($"Question {number} of at most {most}. Type = if the two are as good as each other.");
        SideBySide(("1", first), ("2", second));
    }

    public void Model(LearnedPreference learned, Choice[] choices)
    {
        streams.Say("");
        streams.Say($"From {Words.Count(choices.Length, "answer")}, this is how you seem to choose:");
        foreach (var sentence in learned.Description)
        {
            streams.Say($"  {sentence}");
        }

        streams.Say("");
        streams.Say(learned.Contradictions.IsEmpty
            ? "It agrees with every answer."
            : $"It goes against {Words.Count(learned.Contradictions.Length, "answer")}, to fit the others:");
        foreach (var c in learned.Contradictions)
        {
            var verdict = choices[c].IsTie ? "as good as" : "better than";
            streams.Say($"  Question {c + 1}: {Row(choices[c].Chosen)} is {verdict} {Row(choices[c].Others[0])}.");
        }
    }

    public void Top(LearnedPreference learned, IReadOnlyList<double>[] front)
    {
        var top = learned.Preference.Sort(result.Objectives, front).Take(TopShown).Select(i => front[i]).ToArray();
        streams.Say("");
        streams.Say($"It ranks these first, and is about {learned.Confidence * 100:0}% sure that none beats rank 1:");
        SideBySide([.. top.Select((values, i) => ($"Rank {i + 1}", values))]);
        if (!result.Values.Any(values => values.SequenceEqual(top[0])))
        {
            streams.Say("The result holds no schedule for rank 1. Solve again with this preference to get one.");
        }

        streams.Say("");
    }

    private static string Row(ImmutableArray<double> values) => $"({string.Join(", ", values.Select(Words.Number))})";

    private void SideBySide(params (string Heading, IReadOnlyList<double> Values)[] plans)
    {
        string[] names = ["", .. result.Objectives.Select(Words.Heading)];
        var columns = plans.Select(plan => plan.Values.Select(Words.Number).Prepend(plan.Heading).ToArray()).ToArray();
        var (left, width) = (names.Max(name => name.Length), columns.SelectMany(cells => cells).Max(c => c.Length));
        foreach (var (row, name) in names.Index())
        {
            streams.Say($"  {name.PadRight(left)}{string.Concat(columns.Select(c => c[row].PadLeft(width + 3)))}");
        }
    }
}
