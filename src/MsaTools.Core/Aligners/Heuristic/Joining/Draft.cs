namespace MsaTools.Aligners.Heuristic.Joining;

/// <summary>What one stage of the everyday aligner hands to the next.</summary>
internal sealed record Draft(Layout Layout)
{
    /// <summary>For each column, if match probabilities gave it.</summary>
    public double[]? Confidence { get; init; }

    public bool IsClustered { get; init; }

    /// <summary>What a stage did that the plan could not foresee.</summary>
    public string? Reason { get; init; }

    /// <summary>The draft once rows have been added. The columns that it gained have no confidence.</summary>
    public Draft Widened(Layout layout, Gaps gained) =>
        this with
        {
            Layout = layout,
            Confidence = Confidence is null ? null : gained.Spread(Confidence, 0),
        };
}
