using System.Runtime.CompilerServices;
using Moo.Scheduling.Vectors;

namespace Moo.Scheduling.FlowShops.Plain.Beams;

/// <summary>
/// Grows a sequence at its front, for flow time or total tardiness. Early on it looks at the machines' idle time, and
/// later at the sum so far. An order counts there as complete no sooner than it is due, so that urgent ones go first.
/// </summary>
/// <remarks>The numbers are when each machine is free, the sum, and the idle time of all machines together.</remarks>
internal sealed class SumGuide<TVector> : IGuide
    where TVector : struct, IVector<TVector, float>
{
    private readonly Catalogue _catalogue;
    private readonly Grid<float> _due;
    private readonly int _machines;
    private readonly float _thrift;
    private readonly float _haste;

    /// <param name="catalogue">The line.</param>
    /// <param name="measure">The sum.</param>
    /// <param name="thrift">The weight of idle time at first, about 1.</param>
    /// <param name="haste">The share of that weight that stays to the end, which favours the makespan.</param>
    public SumGuide(Catalogue catalogue, Lateness measure, float thrift, float haste)
    {
        (_catalogue, _machines, _due) = (catalogue, catalogue.Line.Machines, new(1, catalogue.Orders.Length));
        (_thrift, _haste) = (thrift * (1 + (_machines / 2f)), haste);
        foreach (var (column, order) in catalogue.Orders.Index())
        {
            _due[0][column] = Math.Min(measure.Due[order], catalogue.Line.Horizon) - catalogue.Start;
        }
    }

    public int Numbers => _machines + 2;

    public double Work => 0.03;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Judge(Row<float> partial, int count, Columns left, Row<float> guides)
    {
        var (times, machines, orders) = (_catalogue.Times, _machines, _catalogue.Orders.Length);
        var progress = (count + 1f) / orders;
        var idlePrice = TVector.All(_thrift * (1 - progress + _haste) / progress);
        for (var first = 0; first < orders; first += TVector.Count)
        {
            if (left.From(first, TVector.Count) != 0)
            {
                var (end, idle) = (_catalogue.Releases[0].Load<TVector>(first), TVector.All(partial[machines + 1]));
                for (var machine = 0; machine < machines; machine++)
                {
                    var free = TVector.All(partial[machine]);
                    var start = TVector.Max(end, free);
                    idle += start - free;
                    end = start + times[machine].Load<TVector>(first);
                }

                var sum = TVector.All(partial[machines]) + TVector.Max(end, _due[0].Load<TVector>(first));
                guides.Store(first, sum + (idlePrice * idle));
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Span<float> partial, int column, bool atBack)
    {
        var times = _catalogue.Line.TimesOf(_catalogue.Orders[column]);
        var (end, idle) = (_catalogue.Releases[0][column], 0f);
        for (var machine = 0; machine < times.Length; machine++)
        {
            var start = float.MaxNative(end, partial[machine]);
            idle += start - partial[machine];
            partial[machine] = end = start + times[machine];
        }

        partial[_machines] += float.MaxNative(end, _due[0][column]);
        partial[_machines + 1] += idle;
    }
}
