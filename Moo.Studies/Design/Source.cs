using System.Security.Cryptography;
using Moo.Preferences;
using Moo.Scheduling;

namespace Moo.Studies.Design;

/// <summary>An input file, and what it held when it was read.</summary>
internal sealed record Source(string Path, string Sha256)
{
    /// <summary>Null where there is no such file, as for the name of a test function.</summary>
    public static Source? Of(string path) =>
        !File.Exists(path) ? null
        : IsPipe(path) ? throw new InvalidInputException(
            new Fault(path, "A study reads its inputs again to resume, and this is a pipe. Save it in a file."))
        : new(System.IO.Path.GetFullPath(path), InputFile.Read(path, bytes => Digest(bytes.Span)));

    public static string Digest(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private static bool IsPipe(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            return !file.CanSeek;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Reading it fails too, and says why.
            return false;
        }
    }
}
