namespace MsaTools;

public enum ExactAlgorithm
{
    Auto,
    DynamicProgramming,
    CarrilloLipman,
    AStar,
    Dijkstra,
}

public sealed record ExactOptions
{
    public ExactAlgorithm Algorithm { get; init; }

    /// <summary>Zero for no limit.</summary>
    public double TimeoutSeconds { get; init; } = 60;

    /// <summary>In bytes; by default half of what is free.</summary>
    public long? MemoryLimit { get; init; }

    /// <summary>An alignment of the same sequences to start from.</summary>
    public Alignment? InitialAlignment { get; init; }

    /// <summary>A score that the optimum is known to reach.</summary>
    public double? UpperBound { get; init; }

    /// <summary>Whether an unproven result is an error rather than a warning.</summary>
    public bool RequireOptimal { get; init; }

    public ScoringScheme? Scoring { get; init; }

    /// <summary>One weight a sequence, or a symmetric matrix of pair weights row by row.</summary>
    public IReadOnlyList<double>? Weight { get; init; }

    /// <summary>Schemes for single pairs, by the indexes of their sequences, the lower one first.</summary>
    public IReadOnlyDictionary<(int, int), ScoringScheme>? PairScoring { get; init; }

    public Reorientation Reorient { get; init; }

    /// <summary>The alignment that the sequences came from, which gives whatever is not set here.</summary>
    internal Alignment? Previous { get; init; }

    /// <summary>Nodes that the pairwise bound may spend before triples are worth their tables.</summary>
    internal long NodesBeforeTriples { get; init; } = 100_000;

    /// <summary>For tests: the most triples that share a pair.</summary>
    internal int? MostSharers { get; init; }

    /// <summary>For tests: divides any input, with so many columns on each side of a dispute.</summary>
    internal int? Margin { get; init; }
}
