using Microsoft.Extensions.Logging;
using Moo.Integration.Messages;
using Moo.Integration.Planning;

namespace Moo.Integration.Mqtt;

/// <summary>
/// Publishes the plan in force as B2MML. That has no pages, so it may outgrow the broker, which then hangs up. After
/// two such tries in a row, a plan of that size clears the topic instead.
/// </summary>
internal sealed partial class B2mmlCopy(string topic, ILogger logger)
{
    private int _failures;
    private int _tooLarge = int.MaxValue;

    public async Task ShowAsync(Edition edition, Outgoing outgoing, CancellationToken cancellation)
    {
        var xml = Payloads.B2mml(edition);
        if (xml.Length < _tooLarge && ++_failures > 2)
        {
            LogTooLarge(topic, _tooLarge = xml.Length);
        }

        await outgoing.RetainAsync([(topic, xml.Length < _tooLarge ? xml : [])], cancellation).ConfigureAwait(false);
        _failures = 0;
    }

    [LoggerMessage(
        LogLevel.Warning, "{Topic} stays empty: the broker does not take {Bytes} bytes. Raise its limit, and restart")]
    private partial void LogTooLarge(string topic, int bytes);
}
