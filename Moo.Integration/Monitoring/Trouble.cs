namespace Moo.Integration.Monitoring;

/// <summary>A failure that still lasts.</summary>
internal sealed record Trouble(Part Part, string Message, DateTimeOffset Since);
