namespace MsaTools.Aligners.Certified.Exact;

/// <summary>Columns from a start up to an end, and the most that aligning them again by themselves can save.</summary>
internal readonly record struct ColumnGap(int Start, int End, decimal Cost);

/// <summary>
/// The best alignment and the best bound so far, as costs in the scheme's scale. It is valid at every moment, so a
/// search can stop at any.
/// </summary>
internal sealed class Certificate(Layout layout, decimal cost, decimal bound)
{
    public Layout Layout { get; private set; } = layout;

    public decimal Cost { get; private set; } = cost;

    public decimal Bound { get; private set; } = bound;

    /// <summary>Alignments dearer than this are of no interest.</summary>
    public decimal? Ceiling { get; init; }

    public long Nodes { get; set; }

    public bool IsSettled => Bound >= Cost || Bound > Ceiling;

    /// <summary>Where in <see cref="Layout"/> the gap lies. Null if that is not known.</summary>
    public IReadOnlyList<ColumnGap>? Unsettled { get; private set; }

    /// <summary>Takes a better alignment, or one as good whose gap has been located.</summary>
    public void Offer(Layout layout, decimal cost, IReadOnlyList<ColumnGap>? unsettled = null)
    {
        if (cost < Cost || (cost == Cost && unsettled is not null))
        {
            Unsettled = unsettled;
            Layout = layout;
            Cost = cost;
        }
    }

    /// <summary>Records that no alignment beats this bound. One that the known alignment beats is a fault.</summary>
    public void Raise(decimal bound) =>
        Bound =
            bound <= Cost
                ? Math.Max(Bound, bound)
                : throw new InvalidOperationException($"The bound {bound} lies above the known cost {Cost}.");
}
