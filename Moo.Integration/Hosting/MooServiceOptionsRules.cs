using System.Net;
using Microsoft.Extensions.Options;
using Moo.Integration.Mes;
using Moo.Integration.Mqtt;
using Moo.Integration.Mqtt.Remote;
using Moo.Scheduling;
using Moo.Scheduling.Solving;
using Rule = (bool Holds, string Message);

namespace Moo.Integration.Hosting;

/// <summary>What options must hold. No message repeats a value, since it could be a secret.</summary>
internal sealed class MooServiceOptionsRules : IValidateOptions<MooServiceOptions>
{
    private const int MostDays = 365 * 100;

    public ValidateOptionsResult Validate(string? name, MooServiceOptions options)
    {
        Rule[] rules =
        [
            .. OfService(options),
            .. OfLimits(options),
            .. OfCredentials(options.Mqtt),
            .. options.Broker is { } broker ? OfRemote(broker, options.Mqtt) : OfEmbedded(options.Mqtt),
        ];
        string[] failures =
        [
            .. rules.Where(rule => !rule.Holds).Select(rule => rule.Message),
            .. MesOptionsRules.Check(options.Mes),
            .. SolveOptionsRules.Check(options.Solve).Select(fault => $"Solve.{fault}"),
            .. options.Problem is { } problem ? Validator.Validate(problem).Select(fault => $"Problem.{fault}") : [],
        ];
        return failures.Length == 0
            ? ValidateOptionsResult.Success
            : ValidateOptionsResult.Fail(name is null or "" ? failures : failures.Select(each => $"{name}: {each}"));
    }

    private static Rule[] OfService(MooServiceOptions options) =>
    [
        (options.Problem is null != options.PlantFile is null, "Give either Problem or PlantFile."),
        (options.MqttPort is >= 0 and <= ushort.MaxValue, "MqttPort: give 1 to 65535, or 0 for a free port."),
        (Topics.CanPublishTo(options.TopicRoot?.TrimEnd('/')),
            "TopicRoot: give a topic without wildcards, such as moo/{plant}."),
        (!string.IsNullOrWhiteSpace(options.DataFolder), "DataFolder: name a folder."),
        (options.PageToken is not { } token
            || (token.Length >= 16 && !token.AsSpan().ContainsAnyExceptInRange('!', '~')),
            "PageToken: give at least 16 random letters and digits, without spaces or accents."),
        (options.Now is null or { Year: >= 1900 and <= 9000 }, "Now: give a time in the years 1900 to 9000."),
        (options.MinimumGain is >= 0 and < 1, "MinimumGain: give a share from 0 and below 1, such as 0.01 for 1%."),
    ];

    private static Rule[] OfLimits(MooServiceOptions options) =>
    [
        (options.MaxPayloadBytes > 0, "MaxPayloadBytes: give a number above 0."),
        (options.MaxJsonDepth > 0 && options.MaxJsonDepth <= Limits.JsonDepth,
            $"MaxJsonDepth: give 1 to {Limits.JsonDepth}."),
        (options.MaxMessageItems > 0, "MaxMessageItems: give a number above 0."),
        (options.MaxOrders > 0, "MaxOrders: give a number above 0."),
        (options.HorizonDays is > 0 and <= MostDays, $"HorizonDays: give 1 to {MostDays}."),
        (options.KeepFinishedDays is >= 0 and <= MostDays, $"KeepFinishedDays: give 0 to {MostDays}."),
        (options.RememberFinishedDays is >= 0 and <= MostDays, $"RememberFinishedDays: give 0 to {MostDays}."),
    ];

    private static Rule[] OfCredentials(MqttOptions mqtt) =>
    [
        (mqtt.KeyFile is null || mqtt.CertificateFile is not null, "Mqtt:KeyFile: give its CertificateFile too."),
        (mqtt.Version is null or "5" or "3.1.1", "Mqtt:Version: give 5 or 3.1.1, or leave it out."),
        (mqtt.ClientId is not "", "Mqtt:ClientId: give an id, or leave it out."),
    ];

    private static Rule[] OfRemote(Uri broker, MqttOptions mqtt) => BrokerAddress.IsValid(broker)
        ?
        [
            (BrokerAddress.IsSecure(broker) || (mqtt.CaFile ?? mqtt.CertificateFile) is null,
                "Broker: certificates need TLS. Write it with mqtts or wss."),
            (mqtt.Password is null || (mqtt.User ?? BrokerAddress.Credentials(broker).User) is not null,
                "Mqtt:Password: give its User too."),
        ]
        : [(false, "Broker: write it as mqtt://HOST:PORT, or with mqtts, ws or wss, and percent-encode any password.")];

    private static Rule[] OfEmbedded(MqttOptions mqtt) =>
    [
        (IPAddress.TryParse(mqtt.Bind, out var address), "Mqtt:Bind: give an IP address, such as 127.0.0.1."),
        (address is null || IPAddress.IsLoopback(address) || (mqtt.User ?? mqtt.CaFile) is not null,
            "Mqtt:Bind: beyond loopback, the embedded broker needs credentials. Give Mqtt:User and Mqtt:Password, or "
            + "Mqtt:CaFile for client certificates."),
        ((mqtt.User, mqtt.Password) is (null, null) or ({ Length: > 0 }, { Length: > 0 }),
            "Mqtt:User and Mqtt:Password: the embedded broker needs both, or neither."),
        (mqtt.CaFile is null || mqtt.CertificateFile is not null,
            "Mqtt:CaFile: client certificates need TLS. Give the embedded broker a CertificateFile."),
    ];
}
