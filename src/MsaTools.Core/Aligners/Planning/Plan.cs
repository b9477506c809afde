using MsaTools.Aligners.Heuristic.Codons;

namespace MsaTools.Aligners.Planning;

/// <summary>What the planner decided: a route, its parameters, and the reasons.</summary>
internal sealed record Plan(AlignmentRoute Route, AlignmentStrategy Strategy, AlignerParameters Parameters)
{
    public IReadOnlyList<string> Reasons { get; init; } = [];

    /// <summary>Set where the options could not be followed.</summary>
    public string? Warning { get; init; }

    /// <summary>Rounds of cutting a tree and joining the sides again, which keep what improves the score.</summary>
    public int ScoreRounds { get; init; }

    /// <summary>On the seeded route: whether each row is placed again on the consensus.</summary>
    public bool UsesConsensus { get; init; }

    /// <summary>
    /// On the seeded route: whether the rows are noisy reads, which correct their consensus in turns.
    /// </summary>
    public bool AreReads { get; init; }

    /// <summary>Set where gaps keep the reading frame. The route of consistency then joins the translations.</summary>
    public GeneticCode? Code { get; init; }

    /// <summary>Whether nearly all bases code.</summary>
    public bool IsOfGenes { get; init; }

    /// <summary>On the seeded route: whether regions where gaps crowd are joined again by consistency.</summary>
    public bool RejoinsRegions { get; init; }

    /// <summary>On the seeded route: whether all is joined again, up a tree from the first alignment.</summary>
    public bool StartsOver { get; init; }

    /// <summary>On the seeded route: rounds of realigning across each edge of the tree.</summary>
    public int EdgeRounds { get; init; }

    /// <summary>On the exact route: whether a progressive alignment competes with the star as the start.</summary>
    public bool StartsProgressive { get; init; }

    /// <summary>On the exact route: whether the rows are divided into stretches, rather than searched whole.</summary>
    public bool Divides { get; init; }

    /// <summary>The part that an alignment carries.</summary>
    public AlignmentPlan Public => new(Route, Reasons);

    public Plan Because(FormattableString reason) =>
        this with
        {
            Reasons = [.. Reasons, FormattableString.Invariant(reason)],
        };

    public void Announce(Work work)
    {
        if (Warning is not null)
        {
            work.Warn(MsaWarning.StrategyReplaced, Warning);
        }
        foreach (string reason in Reasons)
        {
            work.Note(reason);
        }
    }
}
