namespace Moo.Scheduling.Formats.Research;

/// <summary>What a flow shop file may say of a job besides its times.</summary>
internal sealed record JobTerms(int? Due, int? Release = null, int? Weight = null)
{
    public Order ApplyTo(Order order) => order with
    {
        Due = Due is { } due ? Numbered.Time(due) : null,
        Release = Release is { } release ? Numbered.Time(release) : null,
        Priority = Weight ?? 1,
    };
}
