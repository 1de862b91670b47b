using Google.OrTools.Sat;

namespace Moo.Scheduling.OrTools.Models;

/// <summary>Shorter ways to build a model, whose variables need no names.</summary>
internal static class Building
{
    public static BoolVar Flag(this CpModel sat) => sat.NewBoolVar("");

    public static IntVar Between(this CpModel sat, long least, long greatest) => sat.NewIntVar(least, greatest, "");

    public static void When(this CpModel sat, ILiteral condition, BoundedLinearExpression rule) =>
        sat.Add(rule).OnlyEnforceIf(condition);

    public static LinearExpr Total(this IEnumerable<LinearExpr> terms) => LinearExpr.Sum(terms);
}
