namespace Moo.Integration;

/// <summary>A plant's running service, as its host sees it. One that has a name is keyed by it.</summary>
public interface IMooService
{
    /// <summary>Completes once orders can be sent. It gives the broker's address, without any credentials.</summary>
    Task<Uri> Online { get; }
}
