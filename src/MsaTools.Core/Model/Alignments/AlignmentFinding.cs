namespace MsaTools;

/// <summary>What the audit of an alignment can find.</summary>
public enum FindingKind
{
    /// <summary>A stretch matches another row closely, but does not stand in the same columns.</summary>
    Misaligned,

    /// <summary>A stretch matches another row on the other strand.</summary>
    Inversion,

    /// <summary>A row, or a stretch of it, is no more like the others than chance.</summary>
    Unrelated,

    /// <summary>The rows fall into two kinds, as reads of two alleles do, and this row is of the rarer.</summary>
    TwoKinds,
}

/// <summary>A stretch of one row in which an alignment should not be trusted.</summary>
public sealed record AlignmentFinding
{
    internal AlignmentFinding(FindingKind kind, string name, int start, int end, string message)
    {
        Kind = kind;
        Name = name;
        Start = start;
        End = end;
        Message = message;
    }

    public FindingKind Kind { get; }

    /// <summary>The row's name.</summary>
    public string Name { get; }

    /// <summary>The stretch's first position in the row, from 1.</summary>
    public int Start { get; }

    /// <summary>Its last position.</summary>
    public int End { get; }

    /// <summary>A sentence that can be read alone.</summary>
    public string Message { get; }

    public override string ToString() => Message;
}
