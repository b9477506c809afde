namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// Projections that between them bear every pair's cost <paramref name="Scale"/> times, so that their tables add up to
/// a lower bound.
/// </summary>
/// <remarks>
/// A node's total is its cost so far plus the tables' values there, all times the scale. A column raises the total by
/// the sum of the projections' excesses, none of them negative, so the bound is consistent and a part-built column can
/// be cut off.
/// </remarks>
internal sealed record AdmissibleHeuristic(Lattice Lattice, LatticeProjection[] Projections, int Scale) : IDisposable
{
    public long Start => Projections.Sum(projection => projection.Best);

    /// <summary>The least whole cost that is not below a total.</summary>
    public long CostOf(long total) => (long)Math.Ceiling((decimal)total / Scale);

    /// <summary>Pair projections with no tables: the search is then blind.</summary>
    public static AdmissibleHeuristic Blind(Lattice lattice)
    {
        double largest = lattice.Pairs.Max(pair => pair.LargestCost);
        long quantum = (long)(largest / (ProjectionRegion.Far / 4)) + 1;
        return new AdmissibleHeuristic(
            lattice,
            [.. lattice.Pairs.Select(pair => new LatticeProjection(null, null, pair, 1, quantum))],
            1
        );
    }

    public void Dispose() => Array.ForEach(Projections, projection => projection.Dispose());
}
