namespace Moo.Integration.Monitoring;

/// <summary>A part of the service that can fail, and recover.</summary>
internal enum Part
{
    Broker,
    Storage,
    Planning,
}
