namespace MsaTools;

/// <summary>Aligned sequences at the leaves of a tree, and the best ancestors for their columns.</summary>
public sealed record TreeAlignment
{
    internal TreeAlignment(Alignment alignment, IEnumerable<AlignedRow> ancestors, GuideTree tree, double score)
    {
        Alignment = alignment;
        Ancestors = ancestors.ToValueList();
        Tree = tree;
        Score = score;
    }

    public string? Source => Alignment.Source;

    /// <summary>The sum, over the tree's edges, of the score of the two rows at their ends.</summary>
    public double Score { get; }

    /// <summary>No alignment and ancestors score better on this tree. Null where no theorem says so.</summary>
    public double? Bound { get; internal init; }

    public bool IsOptimal => Score == Bound;

    /// <summary>The score is at most this many times the optimum. Null where no theorem says so.</summary>
    public double? Guarantee { get; internal init; }

    /// <summary>The leaves' rows. Its own score is their sum of pairs.</summary>
    public Alignment Alignment { get; internal init; }

    /// <summary>A row in the same columns for each inner node, the root first.</summary>
    public IReadOnlyList<AlignedRow> Ancestors { get; }

    /// <summary>The tree, with the ancestors' names on its inner nodes.</summary>
    public GuideTree Tree { get; }

    public override string ToString() =>
        $"{Alignment.Count.Text()} leaves, {Ancestors.Count.Text()} ancestors, tree score {Score.Text()}";
}
