using Moo.Preferences;

namespace Moo.Scheduling.Formats.Research;

/// <summary>
/// Reads the numbers of a file in turn. Nothing is allocated for a count before its numbers are there.
/// </summary>
internal sealed class Cursor(List<NumberLine> lines)
{
    private int _line;
    private int _word;

    /// <summary>The line of the next number; null at the end.</summary>
    public NumberLine? Line => _line < lines.Count ? lines[_line] : null;

    /// <summary>The next number, wherever it stands.</summary>
    public long Next(string what, long least, long most)
    {
        var line = Line ?? throw Ended(what);
        var number = line.Read(_word++, what, least, most);
        (_line, _word) = _word == line.Words.Length ? (_line + 1, 0) : (_line, _word);
        return number;
    }

    /// <summary>The next line, which must hold a count of numbers.</summary>
    public NumberLine NextLine(string what, int count)
    {
        var line = NextLine(what);
        var wanted = count == 1 ? "1 number" : $"{count} numbers";
        return line.Words.Length == count
            ? line
            : throw line.Refusal(
                $"Expected {what}: {wanted}, but the line has {line.Words.Length}. Mend it, or the header's counts.");
    }

    public NumberLine NextLine(string what) => Line is null ? throw Ended(what) : lines[_line++];

    /// <summary>A line with a time for each of some things.</summary>
    public int[] NextTimes(string what, int count)
    {
        var line = NextLine(what, count);
        return [.. Enumerable.Range(0, count).Select(i => ShopSheet.ReadTime(line, i))];
    }

    /// <summary>A square matrix, whose rows may wrap over lines in any way.</summary>
    public ImmutableArray<ImmutableArray<double>> NextMatrix(string name, int size) =>
        [.. Enumerable.Range(1, size).Select(row => NextRow($"row {row} of {name}", size))];

    /// <summary>Passes the next line if it begins with a word, in any letter case.</summary>
    public bool Skip(string word)
    {
        var isThere = Line?.Begins(word) == true;
        _line += isThere ? 1 : 0;
        return isThere;
    }

    public void ExpectEnd(string whole)
    {
        if (Line is { } line)
        {
            throw line.Refusal($"Data goes on after {whole}. Mend the counts in the header, or remove the rest.");
        }
    }

    private ImmutableArray<double> NextRow(string what, int size)
    {
        var (row, entry) = (ImmutableArray.CreateBuilder<double>(size), $"an entry of {what}, which has {size},");
        while (row.Count < size)
        {
            row.Add(Next(entry, 0, Limits.Magnitude));
        }

        return row.MoveToImmutable();
    }

    private InvalidInputException Ended(string what) =>
        lines is [.., var last]
            ? last.Refusal(
                $"The file ends where {what} should follow. It is cut short, or a count in its header is too high.")
            : new(new Fault("", $"The file holds no data. It should begin with {what}."));
}
