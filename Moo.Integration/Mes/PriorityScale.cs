namespace Moo.Integration.Mes;

/// <summary>Turns an MES's priority into a weight. See <see cref="MesOptions.LeastUrgentPriority"/>.</summary>
internal readonly record struct PriorityScale(int? LeastUrgent)
{
    public decimal Weigh(decimal priority, Action<string> report)
    {
        if (LeastUrgent is not { } least)
        {
            return priority;
        }

        if (priority >= 0 && priority <= least)
        {
            return least + 1 - priority;
        }

        report($"Give a priority from 0 to {least}, or change {nameof(MesOptions.LeastUrgentPriority)}.");
        return 1;
    }
}
