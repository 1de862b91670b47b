namespace Moo.Integration.Reports.Tables;

/// <summary>A column of a <see cref="Table"/>, which gives its cell in any row.</summary>
internal sealed record Column(string Heading, Func<int, object?> Cell);
