using System.Numerics;
using System.Runtime.CompilerServices;

namespace Moo.Preferences.Learning;

/// <summary>
/// The chosen alternative's lead in each comparison under one model, and each criterion's part in it. A change to one
/// criterion is so tried without a look at the others.
/// </summary>
internal sealed class Tally
{
    private readonly Evidence _evidence;
    private readonly Vector<int>[][] _parts;
    private Vector<int>[] _leads;
    private Vector<int>[] _triedLeads;
    private Vector<int>[] _triedPart;

    public Tally(Evidence evidence)
    {
        _evidence = evidence;
        _parts = Array.ConvertAll(evidence.Chosen.Columns, _ => evidence.Chosen.Column());
        (_leads, _triedLeads, _triedPart) =
            (evidence.Chosen.Column(), evidence.Chosen.Column(), evidence.Chosen.Column());
    }

    /// <summary>Takes up a model, whichever it held before, and sets that one's misfit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Load(Hypothesis model)
    {
        for (var i = 0; i < _parts.Length; i++)
        {
            Keep(model, i, Try(model, i));
        }

        return model.Misfit;
    }

    /// <summary>The misfit of the loaded model, now that one criterion's levels or weight have changed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Try(Hypothesis model, int criterion)
    {
        var (ladder, evidence, misfit) = (model.Ladder(criterion), _evidence, Vector<int>.Zero);
        var (chosen, others) = (evidence.Chosen.Columns[criterion], evidence.Others.Columns[criterion]);
        var (part, leads, triedPart, triedLeads) = (_parts[criterion], _leads, _triedPart, _triedLeads);
        for (var v = 0; v < leads.Length; v++)
        {
            var tried = triedPart[v] = ladder.Score(chosen[v]) - ladder.Score(others[v]);
            misfit += evidence.Misfit(v, triedLeads[v] = leads[v] - part[v] + tried);
        }

        return Vector.Sum(misfit);
    }

    /// <summary>Keeps the change that was last tried.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Keep(Hypothesis model, int criterion, int misfit)
    {
        (_parts[criterion], _triedPart) = (_triedPart, _parts[criterion]);
        (_leads, _triedLeads) = (_triedLeads, _leads);
        model.Misfit = misfit;
    }
}
