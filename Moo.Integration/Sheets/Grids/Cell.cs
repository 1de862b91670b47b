using Moo.Integration.Sheets.Values;

namespace Moo.Integration.Sheets.Grids;

/// <summary>A cell, with its text as an id or a message would show it.</summary>
/// <param name="Text">Trimmed, and with composed accents.</param>
/// <param name="Value">
/// Null for text. In a workbook also a <see cref="double"/>, a <see cref="DateOnly"/>, a <see cref="DateTime"/>, a
/// <see cref="TimeSpan"/> or a <see cref="Flaw"/>.
/// </param>
internal readonly record struct Cell(string Text, object? Value = null)
{
    public static Cell Empty { get; } = new("");

    public bool IsEmpty => Text.Length == 0;

    public static Cell Of(string text) => new(Words.Tidy(text));
}

/// <summary>Why a cell has no value, and the mend.</summary>
internal sealed record Flaw(string Message)
{
    public static Cell Uncalculated { get; } = new(
        "=", new Flaw("This formula has no saved value. Open the workbook in Excel, and save it again."));

    public static Cell Error(string code) =>
        new(code, new Flaw($"The cell shows the error {Scheduling.Spelling.Quote(code)}. Mend it, or type a value."));
}
