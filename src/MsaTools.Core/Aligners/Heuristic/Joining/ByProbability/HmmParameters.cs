namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>The pair model's weights, in nats. The presets come from tests/MsaTools.Tuning.</summary>
internal sealed record HmmParameters
{
    /// <summary>Nats for a point of the near matrix: BLOSUM62, or identity of bases.</summary>
    public float Near { get; init; } = 0.2f;

    /// <summary>Nats for a point of the far matrix: PFASUM43, or transitions of bases.</summary>
    public float Far { get; init; } = 0.1f;

    /// <summary>Charged for every match.</summary>
    public float Shift { get; init; } = 0.05f;

    public float ShortOpen { get; init; } = 3.3f;
    public float ShortExtend { get; init; } = 0.5f;
    public float LongOpen { get; init; } = 6.5f;
    public float LongExtend { get; init; } = 0.06f;
    public float EndOpen { get; init; } = 1.5f;
    public float EndExtend { get; init; } = 0.04f;

    /// <summary>For a long gap that follows one in the other sequence: a stretch that neither aligns.</summary>
    public float Cross { get; init; } = 1f;

    /// <summary>How much dearer a gap is among hydrophobic residues.</summary>
    public float Buried { get; init; } = 0.3f;

    /// <summary>A match with a column is weighed by the column's occupancy to this power.</summary>
    public float Sparse { get; init; } = 0.3f;

    /// <summary>A column's symbols count for its occupancy to this power; the rest is neutral.</summary>
    public float Trust { get; init; } = 0.3f;

    /// <summary>A gap is discounted by the share of rows that have one there, to this power.</summary>
    public float KnownGap { get; init; } = 0.7f;

    /// <summary>
    /// Columns that fewer of the rows which reach them fill are insertions, and stay out of the model.
    /// </summary>
    public float LeastOccupancy { get; init; } = 0.03f;

    /// <summary>
    /// For that test, at least this share of the rows counts as reaching a column. At 0, a domain that only one row has
    /// stays in.
    /// </summary>
    public float LeastCoverage { get; init; }
}
