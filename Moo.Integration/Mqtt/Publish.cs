using MQTTnet;

namespace Moo.Integration.Mqtt;

/// <summary>
/// Hands a message to a broker. Messages leave in the order of the calls, which need not wait for each other.
/// </summary>
/// <returns>A task that completes once the broker has it, and fails if the broker refuses it.</returns>
internal delegate Task Publish(MqttApplicationMessage message, CancellationToken cancellation);
