using Moo.Integration.Sheets.Tables;
using Moo.Integration.Sheets.Values;

namespace Moo.Integration.Sheets.Orders;

/// <summary>Sorts a routing's rows into steps: by their sequence, else by their numbers, else as they stand.</summary>
internal sealed class StepSequence(Table table)
{
    public List<(string Id, Row[] Rows)> Of(Row[] rows)
    {
        var marks = Marks(rows);
        var isNumbered = marks.TrueForAll(mark => mark.Number is not null);
        var steps = marks.GroupBy(mark => (mark.Name, mark.Number)).Select(step => step.ToArray()).ToList();
        if (isNumbered)
        {
            steps = [.. steps.OrderBy(step => step[0].Number)];
            MentionTies(steps);
        }
        else
        {
            steps.ForEach(RequireTogether);
        }

        // A name may come twice, as an inspection does, but ids may not.
        var uses = steps.CountBy(step => step[0].Name).ToDictionary();
        return steps.ConvertAll(step => (
            uses[step[0].Name] > 1 ? $"{step[0].Name} {step[0].Row[StepFields.Sequence].Cell.Text}" : step[0].Name,
            Array.ConvertAll(step, mark => mark.Row)));
    }

    private List<Mark> Marks(Row[] rows)
    {
        var (marks, isSequenced) = (new List<Mark>(), rows.Any(row => !row[StepFields.Sequence].IsBlank));
        foreach (var (i, row) in rows.Index())
        {
            var (step, sequence) = (row[StepFields.Step], row[StepFields.Sequence]);
            var name = step.Id() ?? sequence.Text();
            if (name is null && (table.Has(StepFields.Step) || table.Has(StepFields.Sequence)) && rows.Length > 1)
            {
                (table.Has(StepFields.Step) ? step : sequence).Required(
                    "Name the step. For another machine of the step above, repeat its name.");
            }

            if (isSequenced && rows.Length > 1)
            {
                sequence.Required("Number this step too.");
            }

            name ??= $"{i + 1}";
            var number = sequence.Number() ?? (Numeral.Of(name).WithPoint is { } own && own % 1 == 0 ? own : null);
            marks.Add(new(row, i, name, number));
        }

        return marks;
    }

    private static void RequireTogether(Mark[] step)
    {
        if (step[^1].Index - step[0].Index >= step.Length)
        {
            var (first, last) = (step[0].Row[StepFields.Step], step[^1].Row[StepFields.Step]);
            last.Refuse(
                $"{last.Shown} is also in {first.Place}, with other steps between. If it is another machine for that "
                + "step, move it next to it. If it is a further step, rename it, or add a column 'Sequence'.");
        }
    }

    private void MentionTies(List<Mark[]> steps)
    {
        if (steps.Zip(steps.Skip(1)).FirstOrDefault(pair => pair.First[0].Number == pair.Second[0].Number) is
            { Second: [var tied, ..] })
        {
            table.Transcript.Warn(
                $"{tied.Row[StepFields.Sequence].Place}: Steps with the same number run in the order of their rows.",
                "tied steps");
        }
    }

    private sealed record Mark(Row Row, int Index, string Name, decimal? Number);
}
