using Google.OrTools.Sat;
using Moo.Scheduling.OrTools.Native;
using Moo.Scheduling.Solving;

namespace Moo.Scheduling.OrTools.Models;

/// <summary>A problem as CP-SAT's variables and constraints.</summary>
internal interface IModel
{
    CpModel Sat { get; }

    /// <summary>For each objective, a variable that is at least its value in ticks.</summary>
    /// <remarks>Unless the model is exact, it must be free to be more, as a known bound is laid under it.</remarks>
    ImmutableArray<IntVar> Objectives { get; }

    /// <summary>Real solutions that follow one of the model's, valued by Moo itself. The tidiest come first.</summary>
    IEnumerable<TradeOff> Realise(Reply reply);
}
