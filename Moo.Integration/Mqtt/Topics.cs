namespace Moo.Integration.Mqtt;

/// <summary>One plant's topics.</summary>
internal sealed class Topics(string root, string plantId)
{
    // Percent-encoding keeps a slash, a plus or a hash in the id from meaning anything to the broker.
    private readonly string _root = root.TrimEnd('/')
        .Replace("{plant}", Uri.EscapeDataString(plantId), StringComparison.Ordinal);

    public string Orders => Of("orders");

    public string Receipts => Of("receipts");

    public string Schedules => Of("schedules");

    public string Status => Of("status");

    /// <summary>Filters for the retained topics that no summary lists.</summary>
    public string[] Unlisted => [Of("dispatch/+"), Of("outlook/#")];

    public static bool IsValidRoot(string? root) =>
        root?.TrimEnd('/') is [not '$', ..] and { Length: < 1000 } && !root.AsSpan().ContainsAny('+', '#', '\0');

    public string Of(string name) => $"{_root}/{name}";

    public bool IsUnlisted(string topic) =>
        topic.StartsWith(Of("dispatch/"), StringComparison.Ordinal)
            || topic.StartsWith(Of("outlook"), StringComparison.Ordinal);

    public string Dispatch(string machine) => Of($"dispatch/{Uri.EscapeDataString(machine)}");

    public string Outlook(int page) => Of(page == 1 ? "outlook" : $"outlook/{page}");

    public string Page(int rank, int page) => page == 1 ? $"{Schedules}/{rank}" : $"{Schedules}/{rank}/{page}";
}
