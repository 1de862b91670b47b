using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Options;
using Moo.Scheduling;

namespace Moo.Integration.Hosting;

/// <summary>
/// Reads options from configuration. The binder alone would pass over a misspelt name, take "10" for ten days, and
/// quote a value that it cannot read, though it may hold a password.
/// </summary>
internal static class Settings
{
    public const string Plants = nameof(Plants);

    /// <summary>Binds sections in turn, so that a later one has the last word.</summary>
    /// <exception cref="OptionsValidationException">A setting is unknown, or cannot be read.</exception>
    public static void Bind(MooServiceOptions options, params IConfiguration[] sections)
    {
        string[] faults =
        [
            .. sections.SelectMany((section, depth) => section.GetChildren()
                .Where(setting => depth > 0 || !setting.Key.Equals(Plants, StringComparison.OrdinalIgnoreCase))
                .SelectMany(setting => FaultsOf(setting, typeof(MooServiceOptions)))),
        ];
        if (faults.Length > 0)
        {
            throw new OptionsValidationException("", typeof(MooServiceOptions), faults);
        }

        Array.ForEach(sections, section => section.Bind(options));
    }

    private static IEnumerable<string> FaultsOf(IConfigurationSection setting, Type owner)
    {
        var known = owner.GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property => IsValue(property.PropertyType) || IsGroup(property.PropertyType)
                || property.PropertyType.IsAssignableTo(typeof(IEnumerable<KeyValuePair<string, string>>)))
            .ToDictionary(each => each.Name, each => each.PropertyType, StringComparer.OrdinalIgnoreCase);
        if (!known.TryGetValue(setting.Key, out var type))
        {
            return [$"{setting.Path}: there is no such setting. {Spelling.Suggest(setting.Key, known.Keys)}"];
        }

        return IsValue(type) ? Mend(setting, Nullable.GetUnderlyingType(type) ?? type)
            : setting.Value is { Length: > 0 } ? [$"{setting.Path}: give a group of settings, not one value."]
            : IsGroup(type) ? setting.GetChildren().SelectMany(member => FaultsOf(member, type))
            : [];
    }

    private static bool IsValue(Type type) => TypeDescriptor.GetConverter(type).CanConvertFrom(typeof(string));

    private static bool IsGroup(Type type) => type.Name.EndsWith("Options", StringComparison.Ordinal);

    private static IEnumerable<string> Mend(IConfigurationSection setting, Type type)
    {
        var (isClear, mend) = setting.Value switch
        {
            null => (!setting.GetChildren().Any(), "one value"),
            var text when type == typeof(TimeSpan) => (text.Count(':') == 2, "a time such as 00:00:10"),
            var text when type == typeof(DateTimeOffset) => (
                DateTime.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.RoundtripKind, out var time)
                    && time.Kind != DateTimeKind.Unspecified,
                "a time with its offset, such as 2027-03-22T06:00+01:00"),
            _ when type == typeof(Uri) => (true, "a URL, with any password percent-encoded"),
            _ when type.IsEnum => (true, $"one of {string.Join(", ", Enum.GetNames(type))}"),
            _ => (true, type == typeof(bool) ? "true or false" : "a plain number that fits, with no comma or unit"),
        };
        return isClear && (setting.Value is null || TypeDescriptor.GetConverter(type).IsValid(setting.Value))
            ? []
            : [$"{setting.Path}: give {mend}."];
    }
}
