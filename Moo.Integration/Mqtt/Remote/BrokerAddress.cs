namespace Moo.Integration.Mqtt.Remote;

/// <summary>What a broker's URL says.</summary>
internal static class BrokerAddress
{
    public static bool IsValid(Uri address) =>
        address is { IsAbsoluteUri: true, Scheme: "mqtt" or "mqtts" or "ws" or "wss", Host.Length: > 0 }

        // A password with a bare slash, hash or question mark in it would pass for the host and the path.
        && !$"{address.PathAndQuery}{address.Fragment}".Contains('@', StringComparison.Ordinal);

    public static bool IsSecure(Uri address) => address.Scheme is "mqtts" or "wss";

    /// <summary>The address as a log may show it.</summary>
    public static Uri WithoutSecrets(Uri address) =>
        new(address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped));

    public static (string? User, string? Password) Credentials(Uri address) =>
        address.UserInfo.Split(':', 2) is [{ Length: > 0 } user, .. var password]
            ? (Uri.UnescapeDataString(user), password.Select(Uri.UnescapeDataString).FirstOrDefault())
            : default;
}
