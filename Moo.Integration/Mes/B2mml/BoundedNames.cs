using System.Xml;

namespace Moo.Integration.Mes.B2mml;

/// <summary>
/// Stops an <see cref="XmlReader"/> inside a tag with thousands of attributes, for which its time is quadratic. It has
/// no such limit of its own, but brings each name to this table as it reads.
/// </summary>
internal sealed class BoundedNames : NameTable
{
    private const int MostInTag = 2000;

    private int _count;

    public void StartTag() => _count = 0;

    public override string Add(char[] key, int start, int len) => ++_count <= MostInTag
        ? base.Add(key, start, len)
        : throw new XmlException("An element has too many attributes. Give it a few hundred at most.");
}
