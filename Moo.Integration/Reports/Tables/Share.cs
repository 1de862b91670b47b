namespace Moo.Integration.Reports.Tables;

/// <summary>A cell that holds a part of a whole, from 0 to 1.</summary>
internal sealed record Share(double Value);
