using MsaTools.Comparison.Blocks;

namespace MsaTools.Analysis.Auditing;

/// <summary>Evidence against a stretch of one row, before it is mended or put into words.</summary>
/// <param name="Kind">The kind of evidence.</param>
/// <param name="Row">The row's index.</param>
/// <param name="Residues">The stretch.</param>
/// <param name="Nats">How much a better alignment could gain there; 0 where none could.</param>
internal sealed record SuspectRange(FindingKind Kind, int Row, Interval Residues, float Nats)
{
    /// <summary>Whether it is worth a finding. A fainter one is only a reason to try another alignment.</summary>
    public required bool IsSure { get; init; }

    /// <summary>What the stretch matches elsewhere.</summary>
    public PartnerRange? Partner { get; init; }

    /// <summary>Whether refinement took the stretch out of the others' columns.</summary>
    public bool IsSetApart { get; init; }
}

/// <summary>A stretch of another row, and the share of a match with it that is identical.</summary>
internal sealed record PartnerRange(int Row, Interval Residues, double Identity);
