using System.Text;
using Moo.Integration.Intake;

namespace Moo.Integration.Mqtt;

/// <summary>One plant's topics.</summary>
internal sealed class Topics(string root, string plantId)
{
    private static readonly string[] Outputs = ["receipts", "schedules", "dispatch", "outlook", "b2mml", "status"];

    // Percent-encoding keeps a slash, a plus or a hash in the id from meaning anything to the broker.
    public string Root { get; } = root.TrimEnd('/')
        .Replace("{plant}", Uri.EscapeDataString(plantId), StringComparison.Ordinal);

    public string Orders => Of("orders");

    public string Receipts => Of("receipts");

    public string Schedules => Of("schedules");

    public string B2mml => Of("b2mml");

    public string Status => Of("status");

    /// <summary>Filters for the retained topics that no summary lists.</summary>
    public string[] Unlisted => [Of("dispatch/+"), Of("outlook/#"), B2mml];

    /// <summary>Whether brokers take it as a message's topic. Mosquitto hangs up over most that they do not.</summary>
    public static bool CanPublishTo(string? topic) =>
        topic is [not '$', ..] and { Length: < 1000 } && topic.Count('/') < 100
            && !topic.EnumerateRunes().Any(IsBarred);

    public string Of(string name) => $"{Root}/{name}";

    /// <summary>The name of one of the desk's topics; null for any other.</summary>
    public string? InputOf(string topic) => Below(topic) is { } name && Desk.Topics.Contains(name) ? name : null;

    /// <summary>Whether only the service may publish there.</summary>
    public bool IsOutput(string topic) => Outputs.Contains(Below(topic)?.Split('/', 2)[0]);

    public bool IsUsed(string topic) => IsOutput(topic) || InputOf(topic) is not null;

    public bool IsUnlisted(string topic) => Below(topic)?.Split('/', 2)[0] is "dispatch" or "outlook" or "b2mml";

    public string Dispatch(string machine) => Of($"dispatch/{Uri.EscapeDataString(machine)}");

    public string Outlook(int page) => Of(page == 1 ? "outlook" : $"outlook/{page}");

    public string Page(int rank, int page) => page == 1 ? $"{Schedules}/{rank}" : $"{Schedules}/{rank}/{page}";

    private static bool IsBarred(Rune rune) =>
        rune.Value is '+' or '#' or (>= 0xFDD0 and <= 0xFDEF) || (rune.Value & 0xFFFE) == 0xFFFE
            || Rune.IsControl(rune);

    private string? Below(string topic) =>
        topic.StartsWith(Root, StringComparison.Ordinal) && topic.AsSpan(Root.Length) is ['/', .. var rest]
            ? new(rest)
            : null;
}
