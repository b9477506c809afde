using MsaTools.Aligners.Planning;

namespace MsaTools;

public enum AlignmentStrategy
{
    Auto,
    Fast,
    Accurate,
    Segment,
}

public sealed record ProgressiveOptions
{
    public AlignmentStrategy Strategy { get; init; }
    public Alphabet Alphabet { get; init; }

    /// <summary>Null for the fitted model of the alphabet.</summary>
    public ScoringScheme? Scoring { get; init; }

    public GuideTree? GuideTree { get; init; }

    /// <summary>The most rounds of each improving stage; 0 for a single pass.</summary>
    public int? MaxIterations { get; init; }

    /// <summary>How many diagonals a join may stray.</summary>
    public int? Band { get; init; }

    public IReadOnlyList<string> Patterns { get; init; } = [];

    /// <summary>Whether a second tree is built from the first alignment, and what changed is aligned again.</summary>
    public bool RebuildTree { get; init; }

    public Reorientation Reorient { get; init; }

    /// <summary>NCBI's number of a genetic code, such as 1. If set, genes are aligned by codons.</summary>
    public int? GeneticCode { get; init; }

    /// <summary>In merging, whether each join has the best sum of pairs.</summary>
    internal bool IsExact { get; init; }

    /// <summary>Whether the proteins are translations of genes that are aligned by codons.</summary>
    internal bool AreTranslations { get; init; }

    internal bool HasConstraints => Band is not null || Patterns.Count > 0;

    internal Func<AlignerParameters, AlignerParameters> Tune { get; init; } = static parameters => parameters;
}
