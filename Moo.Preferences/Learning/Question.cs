namespace Moo.Preferences;

/// <summary>Asks which of two alternatives is better.</summary>
/// <param name="First">The index of one in the front.</param>
/// <param name="Second">The index of the other.</param>
public sealed record Question(int First, int Second);
