using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Moo.Scheduling.Formats.Ids;

/// <summary>The ids of one kind that a reference may spell with its accents composed otherwise.</summary>
internal sealed class DeclaredIds
{
    private readonly Dictionary<string, string> _spellings = [];

    public DeclaredIds(IEnumerable<string?> ids)
    {
        foreach (var id in Accented(ids))
        {
            _spellings[id] = id;
            _spellings.TryAdd(Accents.Compose(id), id);
        }
    }

    /// <summary>Whether all are ASCII, which has one spelling.</summary>
    public bool ArePlain => _spellings.Count == 0;

    /// <summary>The id as it was declared, or else the reference as it is.</summary>
    [return: NotNullIfNotNull(nameof(reference))]
    public string? Find(string? reference) => reference is null || ArePlain
        ? reference
        : _spellings.GetValueOrDefault(reference)
            ?? _spellings.GetValueOrDefault(Accents.Compose(reference), reference);

    /// <summary>Keeps only the first spelling of each id.</summary>
    public static DeclaredIds FirstOfEach(IEnumerable<string?> ids) => new(Accented(ids).DistinctBy(Accents.Compose));

    private static IEnumerable<string> Accented(IEnumerable<string?> ids) =>
        ids.OfType<string>().Where(id => !Ascii.IsValid(id));
}
