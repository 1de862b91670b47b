namespace Moo.Scheduling;

/// <summary>The last step that was reported on a machine, apart from its order and its routing.</summary>
/// <param name="Family">What it left the machine set up for.</param>
/// <param name="Since">When it was reported.</param>
/// <param name="Until">When it was expected to end.</param>
internal sealed record LastUse(string? Family, DateTimeOffset Since, DateTimeOffset Until);
