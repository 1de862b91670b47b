namespace Moo.Scheduling.Search.Workers;

/// <summary>A worker as its pool sees it between epochs, whether it runs in this process or in another.</summary>
internal interface IMember<T>
{
    long Evaluations { get; }

    /// <summary>Whether its engine has returned.</summary>
    bool HasLeft { get; }

    /// <summary>What it found in the last epoch.</summary>
    Candidate<T>[] Finds { get; }

    /// <summary>What it sent to the other workers in the last epoch.</summary>
    Migrant<T>[] Migrants { get; }

    /// <summary>What it has handed to a gathering that is not yet complete.</summary>
    Candidate<T>[]? Handed { get; set; }

    /// <summary>Its population, for an engine whose result is that and not all finds.</summary>
    IEnumerable<Candidate<T>>? Shown { get; }
}
