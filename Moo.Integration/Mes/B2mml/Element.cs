using Moo.Scheduling;

namespace Moo.Integration.Mes.B2mml;

/// <summary>An XML element, known by its local name, since each version of B2MML has another namespace.</summary>
/// <param name="name">Its local name.</param>
/// <param name="line">Its line in the document.</param>
/// <param name="document">The document's place in its message; empty if it is the message.</param>
internal sealed class Element(string name, int line, string document)
{
    private List<Element>? _children;

    public string Name => name;

    /// <summary>Its own text, trimmed.</summary>
    public string Text { get; set; } = "";

    /// <summary>Its <c>actionCode</c> or <c>OtherValue</c>: the only attributes that bear on an order.</summary>
    public string? Attribute { get; init; }

    /// <summary>Its value from one of B2MML's lists, or the sender's own in place of <c>Other</c>.</summary>
    public string Code => Text.Equals("Other", StringComparison.OrdinalIgnoreCase) ? Attribute ?? Text : Text;

    public IReadOnlyList<Element> Children => _children ?? (IReadOnlyList<Element>)[];

    public string Place => $"{document}{(document == "" ? "" : ", ")}line {line}, {Spelling.Quote(name)[1..^1]}";

    public void Add(Element child) => (_children ??= []).Add(child);

    public bool Is(params ReadOnlySpan<string> names) => names.Contains(name, StringComparer.OrdinalIgnoreCase);

    public IEnumerable<Element> All(params string[] names) => Children.Where(child => child.Is(names));

    /// <summary>The children of these names that are not empty, as a nil element is.</summary>
    public IEnumerable<Element> Filled(params string[] names) =>
        All(names).Where(child => child.Text != "" || child.Children.Count > 0);
}
