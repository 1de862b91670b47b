namespace Moo.Integration;

/// <summary>A column of a sheet, and what it was taken as.</summary>
/// <param name="Letter">Its place, such as <c>D</c>.</param>
/// <param name="Header">Its name in the sheet.</param>
/// <param name="Field">Its field, such as <c>due</c>; null if it is not read.</param>
public sealed record SheetColumn(string Letter, string Header, string? Field);
