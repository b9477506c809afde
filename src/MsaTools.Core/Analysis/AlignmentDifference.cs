using MsaTools.Comparison.Blocks;

namespace MsaTools;

public enum DifferenceKind
{
    Substitution,
    Insertion,
    Deletion,

    /// <summary>A stretch that is the reverse complement of the reference's.</summary>
    Inversion,

    /// <summary>A stretch that is no more like the reference than chance, such as an adapter.</summary>
    Unaligned,
}

/// <summary>One place where a row differs from a reference.</summary>
public sealed record AlignmentDifference
{
    internal AlignmentDifference(string name, string reference, string observed)
    {
        Name = name;
        Reference = reference;
        Observed = observed;
    }

    /// <summary>The row's name.</summary>
    public string Name { get; }

    public DifferenceKind Kind { get; internal init; }

    /// <summary>In the reference, from 1. For an insertion or a foreign end, the position before it.</summary>
    public int Position { get; internal init; }

    /// <summary>
    /// In the row itself, from 1, such as a file's line number. For a deletion, the position before it.
    /// </summary>
    public int RowPosition { get; internal init; }

    /// <summary>The first column of the difference, from 1.</summary>
    public int Column { get; internal init; }

    /// <summary>What the reference has; empty for an insertion.</summary>
    public string Reference { get; }

    /// <summary>What the row has; empty for a deletion.</summary>
    public string Observed { get; }

    public string? Source { get; internal init; }

    /// <summary>
    /// For an inversion or an unaligned stretch, the reference's residues of which the row says nothing.
    /// </summary>
    internal Interval? Uncalled { get; init; }

    public override string ToString() =>
        Kind switch
        {
            DifferenceKind.Substitution => $"{Name}: '{Observed}' for '{Reference}' at {Position.Text()}",
            DifferenceKind.Insertion => $"{Name}: extra '{Observed}' after {Position.Text()}",
            DifferenceKind.Inversion => $"{Name}: {Reference.Length.Text()} bases inverted from {Position.Text()}",
            DifferenceKind.Unaligned => $"{Name}: {Observed.Length.Text()} residues unaligned at {Position.Text()}",
            _ => $"{Name}: lacks '{Reference}' at {Position.Text()}",
        };
}
