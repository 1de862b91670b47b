using Google.OrTools.Sat;
using Google.OrTools.Util;

namespace Moo.Scheduling.OrTools.Models.Shops;

/// <summary>The span of a step or a changeover, pauses included.</summary>
internal sealed class Stint
{
    private readonly CpModel _sat;

    /// <param name="sat">The model.</param>
    /// <param name="earliest">Its first possible start.</param>
    /// <param name="horizon">Its last possible end.</param>
    /// <param name="lengths">The lengths that it can have.</param>
    public Stint(CpModel sat, long earliest, long horizon, IEnumerable<long> lengths)
    {
        (_sat, Start, End) = (sat, sat.Between(earliest, horizon), sat.Between(earliest, horizon));
        Length = sat.NewIntVarFromDomain(Domain.FromValues([.. lengths]), "");
        sat.Add(Start + Length == End);
    }

    public IntVar Start { get; }

    public IntVar Length { get; }

    public IntVar End { get; }

    /// <summary>If a flag is set, it has one of some lengths, and a start that gives that length.</summary>
    public IntervalVar Place(BoolVar isTaken, List<(long Length, Domain Starts)> lengths)
    {
        var cases = lengths.ConvertAll(_ => lengths.Count == 1 ? isTaken : _sat.Flag());
        if (lengths.Count != 1)
        {
            _sat.AddExactlyOne([isTaken.Not(), .. cases]);
        }

        foreach (var ((length, starts), applies) in lengths.Zip(cases))
        {
            _sat.AddLinearExpressionInDomain(Start, starts).OnlyEnforceIf(applies);
            _sat.When(applies, Length == length);
        }

        return lengths is [var (only, _)]
            ? _sat.NewOptionalFixedSizeIntervalVar(Start, only, isTaken, "")
            : _sat.NewOptionalIntervalVar(Start, Length, End, isTaken, "");
    }
}
