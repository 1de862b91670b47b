using Moo.Preferences;

namespace Moo.Cli.Terminal;

/// <summary>
/// The file that a result will go to. A draft beside it is tried before the search, so that a bad path costs no search,
/// and a draft takes its place only when whole, so that a failure costs no earlier result.
/// </summary>
internal sealed class OutputFile
{
    private readonly string _option;
    private readonly string _path;

    private OutputFile(string option, string path) => (_option, _path) = (option, path);

    public static OutputFile Reserve(string option, string path, IEnumerable<string> inputs, string? other = null)
    {
        if (!new[] { ".json", other }.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
            || Directory.Exists(path))
        {
            var kinds = other is null ? "no .json file" : $"no .json file and no {other} file";
            throw new InvalidInputException(new Fault(option, $"'{path}' is {kinds}. Name one."));
        }

        if (inputs.Any(input => Path.GetRelativePath(input, path) == "."))
        {
            throw new InvalidInputException(new Fault(option, $"'{path}' is one of the inputs. Name another file."));
        }

        var file = new OutputFile(option, path);
        file.WithDraft(_ => { });
        return file;
    }

    public void Save(Action<Stream> write) => WithDraft(draft =>
    {
        write(draft);
        draft.WriteByte((byte)'\n');
        draft.Flush(flushToDisk: true);
        draft.Dispose();
        File.Move(draft.Name, _path, overwrite: true);
    });

    private void WithDraft(Action<FileStream> use)
    {
        try
        {
            // Unbuffered, so that a full disk fails a write and not the closing.
            var draft = new FileStream(
                $"{_path}.{Path.GetRandomFileName()}", FileMode.CreateNew, FileAccess.Write, FileShare.None, 0);
            try
            {
                use(draft);
            }
            finally
            {
                draft.Dispose();
                File.Delete(draft.Name);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            var reason = failure is DirectoryNotFoundException
                ? "Its folder does not exist. Create it first."
                : failure.Message;
            throw new InvalidInputException(new Fault(_option, $"'{_path}' cannot be written. {reason}"));
        }
    }
}
