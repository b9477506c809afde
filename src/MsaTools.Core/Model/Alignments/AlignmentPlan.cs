namespace MsaTools;

/// <summary>The ways to an alignment among which the planner chooses.</summary>
public enum AlignmentRoute
{
    /// <summary>There is one distinct whole sequence, and nothing to join.</summary>
    OneSequence,

    /// <summary>Nucleotides are aligned up a tree, between exact seeds.</summary>
    Seeded,

    /// <summary>Profiles are joined up a guide tree.</summary>
    Progressive,

    /// <summary>Clusters are aligned up the tree, and then joined by consistent match probabilities.</summary>
    Consistency,

    /// <summary>Consistency, with matches between bases that pair alike weighing more.</summary>
    FoldedRna,

    /// <summary>A sample is aligned, and the other sequences are placed on it.</summary>
    Backbone,

    /// <summary>Only segments that are surely related are aligned.</summary>
    Segments,

    /// <summary>Alignments of nucleotides are joined between exact seeds.</summary>
    SeededMerge,

    /// <summary>Alignments are joined as profiles.</summary>
    ProfileMerge,

    /// <summary>Each join of two alignments has the best sum of pairs.</summary>
    ExactMerge,

    /// <summary>A heuristic alignment starts the search for the optimum.</summary>
    Exact,

    /// <summary>Near copies are aligned with one of them, and then with each other around their gaps.</summary>
    Anchored,
}

/// <summary>The route that an alignment took, and why.</summary>
public sealed record AlignmentPlan
{
    internal AlignmentPlan(AlignmentRoute route, IEnumerable<string> reasons)
    {
        Route = route;
        Reasons = reasons.ToList().ToValueList();
    }

    public AlignmentRoute Route { get; }

    /// <summary>One sentence for each choice.</summary>
    public IReadOnlyList<string> Reasons { get; }

    public override string ToString() => Route.ToString();
}
