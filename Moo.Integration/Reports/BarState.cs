namespace Moo.Integration.Reports;

/// <summary>What holds an operation in its place.</summary>
internal enum BarState
{
    Planned,
    Running,
    Frozen,
    Pinned,
}
