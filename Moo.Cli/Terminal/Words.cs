using System.Globalization;
using Moo.Preferences;

namespace Moo.Cli.Terminal;

/// <summary>Numbers as the tool prints them for people.</summary>
internal static class Words
{
    /// <summary>With two decimals, or four below 1, where test functions have their values.</summary>
    public static string Number(double value) =>
        value.ToString(Math.Abs(value) < 1 ? "0.####" : "0.##", CultureInfo.InvariantCulture);

    public static string Heading(Criterion objective) =>
        objective.Unit is null ? objective.Name : $"{objective.Name} ({objective.Unit})";

    public static string Count(long count, string thing) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {thing}{(count == 1 ? "" : "s")}");
}
