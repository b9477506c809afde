namespace MsaTools;

/// <summary>What every aligner by score takes.</summary>
public record AlignerOptions
{
    public ScoringScheme? Scoring { get; init; }

    public Reorientation Reorient { get; init; }
}

/// <summary>Options of <see cref="Msa.AlignStar"/>.</summary>
public sealed record StarOptions : AlignerOptions
{
    /// <summary>The index of the sequence to take as the center.</summary>
    public int? Center { get; init; }

    public CenterSelection CenterSelection { get; init; }

    /// <summary>From 2 to 4. Larger cliques tighten the guarantee, and take far longer.</summary>
    public int CliqueSize { get; init; } = 2;
}

/// <summary>
/// Options of <see cref="Msa.AlignEdges"/>. Without a tree or edges, a minimum spanning tree is taken.
/// </summary>
public sealed record EdgeOptions : AlignerOptions
{
    public GuideTree? Tree { get; init; }

    /// <summary>Pairs of indexes that connect all sequences without a cycle.</summary>
    public IReadOnlyList<(int First, int Second)>? Edges { get; init; }
}

/// <summary>Options of <see cref="Msa.Merge"/>.</summary>
public sealed record MergeOptions
{
    public Alphabet Alphabet { get; init; }

    /// <summary>Null for the fitted model, or for the scheme that was chosen for the first alignment.</summary>
    public ScoringScheme? Scoring { get; init; }

    /// <summary>Whether residues that fit no column of the first alignment are dropped.</summary>
    public bool KeepLength { get; init; }

    /// <summary>Whether each join has the best sum of pairs.</summary>
    public bool Exact { get; init; }

    /// <summary>Whether what runs against the first alignment is reverse-complemented.</summary>
    public bool AdjustDirection { get; init; }

    /// <summary>How many diagonals a join may stray.</summary>
    public int? Band { get; init; }

    /// <summary>Motifs whose occurrences must be aligned with each other.</summary>
    public IReadOnlyList<string> Patterns { get; init; } = [];
}
