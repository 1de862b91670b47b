namespace Moo.Studies.Storage;

/// <summary>Words for how a stored study differs from the one that is asked for.</summary>
internal static class Difference
{
    public static IEnumerable<string> Among(params (string Name, object? Stored, object? Wanted)[] settings) =>
        settings
            .Where(each => !Equals(each.Stored, each.Wanted))
            .Select(each => FormattableString.Invariant(
                $"{each.Name}: {each.Stored ?? "none"} in its runs, but {each.Wanted ?? "none"} now"));
}
