using Moo.Scheduling;
using Moo.Scheduling.Situation;

namespace Moo.Integration.Book;

/// <summary>Moves what is over from the book to its archive, so that what is left makes the same plans.</summary>
/// <param name="state">The book as it stood before.</param>
/// <param name="orders">Its orders.</param>
/// <param name="events">Its events.</param>
/// <param name="archive">Its archive.</param>
internal sealed class Clearance(ShopState state, OrderShelf orders, EventLog events, Archive archive)
{
    /// <summary>Lets go of what has been over for long enough.</summary>
    /// <param name="kept">How long a finished order stays whole, and can be corrected.</param>
    /// <param name="remembered">How long its id is known after that, and how long a cancelled order stays.</param>
    public void Age(TimeSpan kept, TimeSpan remembered)
    {
        var lastReports = state.Reports.ToLookup(report => report.Order.Id, report => report.Finished ?? report.Since);
        var (recent, known) = (state.Now - kept, state.Now - remembered);
        Remove(held => held.Order.Cancelled
            ? held.Changed < known && !orders.Awaited.Contains(held.Order.Id)
            : IsFinished(held) && lastReports[held.Order.Id].All(report => report < recent));
        archive.Forget(known, orders.Awaited);

        // A running step has paused over the downtimes since its start, so those still count.
        var starts = state.Reports.Where(step => step.Finished is null).Select(step => step.Since);
        RemoveDowntimes(starts.Append(recent).Min());
    }

    /// <summary>
    /// Saves what must outlive the plant. Events are read against the routings, so a new plant could reopen a finished
    /// order, or forget the step that a machine is running.
    /// </summary>
    public void HandOver()
    {
        Remove(IsFinished);
        var ends = state.Running(new(state, Calendars.Year)).ToDictionary(
            entry => state.Plant.Machines[entry.Step.Machine].Id,
            entry => state.At(Math.Min(entry.End, Calendars.Year)));
        foreach (var machine in state.Log.LastOn.Keys)
        {
            var last = state.LastUseOf(machine)!;
            archive.Add(machine, last with { Until = ends.GetValueOrDefault(machine, last.Until) });
        }
    }

    private bool IsFinished(HeldOrder held) => state.Completion(held.Order.Id) is not null;

    private void Remove(Func<HeldOrder, bool> isOver)
    {
        var leaving = orders.Held.Where(isOver).ToDictionary(held => held.Order.Id, held => held.Order);
        foreach (var order in leaving.Values.Where(order => !order.Cancelled))
        {
            archive.Add(order, state.At(state.Completion(order.Id)!.Value), state.Now);
        }

        KeepWhatTheyProve(leaving);
        events.Remove(happening => EventLog.OrderOf(happening) is { } order && leaving.ContainsKey(order));
        orders.Remove(leaving.Keys);
    }

    // Their reports tell what each machine ran last, and that the step before theirs on it has ended.
    private void KeepWhatTheyProve(Dictionary<string, Order> leaving)
    {
        foreach (var (machine, _) in state.Log.LastOn.Where(last => leaving.ContainsKey(last.Value.Order.Id)))
        {
            archive.Add(machine, state.LastUseOf(machine)!);
        }

        foreach (var (done, _) in state.Log.Inferred.Where(entry => leaving.ContainsKey(entry.Next.Order.Id)))
        {
            var end = new OperationFinished(done.Order.Id, done.Step.Id, done.Finished!.Value);
            events.Put(end, done.Machine, state.Now);
            orders.Review(done.Order.Id);
        }
    }

    // A machine's last return stays, so that an old breakdown that is sent again is still ended by it.
    private void RemoveDowntimes(DateTimeOffset before)
    {
        var lastUp = events.All.OfType<MachineUp>().Where(up => up.At < before)
            .GroupBy(up => up.Machine, up => up.At)
            .ToDictionary(ups => ups.Key, ups => ups.Max());
        events.Remove(happening => happening switch
        {
            MachineDown down => down.Until < before || down.At <= lastUp.GetValueOrDefault(down.Machine),
            MachineUp up => up.At < lastUp.GetValueOrDefault(up.Machine),
            _ => false,
        });
    }
}
