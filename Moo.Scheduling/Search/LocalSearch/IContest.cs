namespace Moo.Scheduling.Search.LocalSearch;

/// <summary>Judges whether a neighbour is worth a place in a population.</summary>
internal interface IContest
{
    /// <summary>Takes a new population.</summary>
    void Seat(double[][] members);

    /// <summary>How much each member, and last the newcomer, deserves to leave if the newcomer joins.</summary>
    double[] Losses(double[] newcomer);
}
