namespace MsaTools.Aligners.Certified.Exact;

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

    public void Offer(Layout layout, decimal cost)
    {
        if (cost < Cost)
        {
            Layout = layout;
            Cost = cost;
        }
    }

    /// <summary>Records that no alignment beats both the best one and this bound.</summary>
    public void Raise(decimal bound) => Bound = Math.Min(Cost, Math.Max(Bound, bound));
}
