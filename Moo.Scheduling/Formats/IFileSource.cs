namespace Moo.Scheduling.Formats;

/// <summary>What stands in for the disk. It answers all that a reader may ask of one.</summary>
internal interface IFileSource
{
    bool Exists(string path);

    /// <exception cref="Preferences.InvalidInputException">The file cannot be read.</exception>
    ReadOnlyMemory<byte> Load(string path);
}
