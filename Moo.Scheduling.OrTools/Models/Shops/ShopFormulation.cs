using Google.OrTools.Sat;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>A job shop or a flow shop. More detail follows its calendars further.</summary>
internal sealed class ShopFormulation : IFormulation
{
    private readonly CompiledShop _compiled;
    private readonly Shop _shop;

    /// <exception cref="Preferences.InvalidInputException">An objective cannot be stated exactly.</exception>
    public ShopFormulation(CompiledShop compiled)
    {
        (_compiled, _shop) = (compiled, new(compiled.State, compiled.LeftOut));
        Scales = [.. _shop.Objectives.Select(new ShopScales(_shop).Of)];
    }

    public ImmutableArray<Scale> Scales { get; }

    /// <summary>One for each way to run a step, and one for each pair whose sequence needs a flag.</summary>
    public long Decisions
    {
        get
        {
            var lanes = _shop.Orders
                .SelectMany(order => order.Steps.SelectMany(step => _shop.State.OptionsOf(order, step)))
                .CountBy(option => _shop.State.MachineIndex[option.Machine]);
            var everyPair = _shop.IsLine || _shop.Objectives.Contains(Objective.PlanChanges);
            return lanes.Sum(lane =>
                lane.Value * (everyPair || _shop.LongestChangeover[lane.Key] > 0 ? lane.Value : 1L));
        }
    }

    public int MostDetail => _shop.HasCalendars ? Hours.MostDetail : 0;

    public IModel Build(int detail) => new ShopModel(_shop, new(_shop, detail), Scales, _compiled);

    public bool IsLatestEnd(int objective) =>
        _shop.Objectives[objective] is Objective { Measure: Measure.Makespan or Measure.MaxTardiness };

    public Func<CpModel>? Relaxation(int objective, long limit) =>
        _shop.Objectives[objective] == Objective.Makespan && Timetable.IsSmall(_shop, limit)
            ? () => Timetable.Of(_shop, limit)
            : null;
}
