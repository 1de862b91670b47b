using System.CommandLine;
using System.Globalization;
using System.Numerics;
using Moo.Scheduling;

namespace Moo.Cli.Commands;

/// <summary>Makes options whose errors say what is wanted.</summary>
internal static class Parsed
{
    private static readonly string Formats = string.Join(", ", Enum.GetNames<ProblemFormat>()).ToLowerInvariant();

    public static Option<string> Text(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = description };

    public static Option<T?> Whole<T>(string name, T least, T most, string description)
        where T : struct, IBinaryInteger<T> =>
        Value(name, "N", description, $"a whole number from {least} to {most}", text => Within(text, least, most));

    public static Option<ProblemFormat?> Format() => Value<ProblemFormat>(
        "--format",
        "NAME",
        $"The problem's format: {Formats}. By default it is detected.",
        $"one of {Formats}",
        text =>
            text.All(char.IsAsciiLetter) && Enum.TryParse<ProblemFormat>(text, true, out var format) ? format : null);

    public static Option<T?> Choice<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct => Value(
            name,
            string.Join('|', choices.Select(choice => choice.Word)),
            description,
            string.Join(" or ", choices.Select(choice => choice.Word)),
            text => choices.Where(choice => choice.Word.Equals(text, StringComparison.OrdinalIgnoreCase))
                .Select(choice => (T?)choice.Value)
                .FirstOrDefault());

    public static T? Within<T>(string text, T least, T most)
        where T : struct, INumber<T> =>
        T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && value >= least && value <= most
            ? value
            : null;

    public static Option<T?> Value<T>(
        string name, string placeholder, string description, string wanted, Func<string, T?> read)
        where T : struct => new(name)
        {
            HelpName = placeholder,
            Description = description,
            CustomParser = given =>
            {
                var value = read(given.Tokens[0].Value);
                if (value is null)
                {
                    given.AddError($"{name}: '{given.Tokens[0].Value}' will not do. Give {wanted}.");
                }

                return value;
            },
        };
}
