using MsaTools.Comparison.Anchoring;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Star;

/// <summary>
/// A multiple alignment in which every edge of a tree over the sequences is aligned optimally (Gusfield, theorem
/// 14.6.1).
/// </summary>
internal static class TreeConsistent
{
    private const int UsualRunsStored = 1 << 22;

    /// <summary>A path takes as long as the costs of so many pairs.</summary>
    private const long PairsPerPath = 4;

    public static Layout Align(EncodedSet set, int[] parents, Work work, int mostRunsStored = UsualRunsStored) =>
        Align(set.Codes, set.Costs, parents, work, mostRunsStored);

    /// <param name="codes">The sequences.</param>
    /// <param name="costs">Their costs.</param>
    /// <param name="parents">Each sequence's parent; −1 for the root.</param>
    /// <param name="work">How to run.</param>
    /// <param name="mostRunsStored">
    /// Past this many gap runs below one node, its rows keep only their own pair's gaps, and derive the rest.
    /// </param>
    /// <remarks>
    /// Bottom up, each node merges its children's blocks and the edge to its parent on its own residues. Rows are
    /// placed only afterwards, top down, so a deep tree costs no more than a flat one.
    /// </remarks>
    public static Layout Align(
        ushort[][] codes,
        CostTable costs,
        int[] parents,
        Work work,
        int mostRunsStored = UsualRunsStored
    )
    {
        var edges = AlignEdges(codes, costs, parents, work);
        var children = Enumerable.Range(0, codes.Length).ToLookup(node => parents[node]);
        var order = children[-1].ToList();
        for (int i = 0; i < order.Count; i++)
        {
            order.AddRange(children[order[i]]);
        }

        Gaps[] own = new Gaps[codes.Length];
        Gaps[] parentRow = new Gaps[codes.Length];
        Gaps[] toParent = new Gaps[codes.Length];
        foreach (int node in Enumerable.Reverse(order))
        {
            int[] below = [.. children[node]];
            if (below.Length == 0)
            {
                (own[node], parentRow[node]) = edges[node] ?? (Gaps.None, Gaps.None);
                continue;
            }
            (own[node], var gained) = AnchorMerge.Merge(
                codes[node].Length,
                [.. below.Select(child => parentRow[child]), edges[node]?.Child ?? Gaps.None]
            );
            bool isLarge = (long)below.Length * own[node].Runs.Length > mostRunsStored;
            work.For(below.Length, null, i =>
                toParent[below[i]] = isLarge
                    ? new Gaps(own[node].Total - parentRow[below[i]].Total, () => gained(i))
                    : gained(i)
            );
            parentRow[node] = edges[node]?.Parent.Within(gained(below.Length)) ?? Gaps.None;
        }
        foreach (int node in order)
        {
            work.ThrowIfStopped();
            var toRoot = parents[node] < 0 ? Gaps.None : toParent[node].Within(toParent[parents[node]]);
            var row = own[node];
            own[node] = toRoot.IsDerived
                ? new Gaps(row.Total + toRoot.Total, () => row.Within(toRoot))
                : row.Within(toRoot);
            toParent[node] = children.Contains(node) ? toRoot : Gaps.None;
        }
        return new Layout(codes[0].Length + own[0].Total, own);
    }

    private static (Gaps Child, Gaps Parent)?[] AlignEdges(ushort[][] codes, CostTable costs, int[] parents, Work work)
    {
        var edges = new (Gaps, Gaps)?[codes.Length];
        var anchored = AnchoredSet.Of(codes, costs, PairsPerPath * codes.Length, work);
        using var pieces = new PerWorker<AnchoredPairs>(work, () => new AnchoredPairs(anchored!, work.Inner));
        using var aligners = new PerWorker<PairAligner>(work, () => new PairAligner(costs, work.Inner));
        work.For(codes.Length, "Aligning pairs", (node, worker) =>
        {
            if (parents[node] is int parent and >= 0)
            {
                var (first, second) = (Math.Min(node, parent), Math.Max(node, parent));
                var path = anchored is null
                    ? aligners[worker].Align(codes[first], codes[second]).Path
                    : pieces[worker].Align(first, second);
                edges[node] = node < parent ? (path.Rows[0], path.Rows[1]) : (path.Rows[1], path.Rows[0]);
            }
        });
        return edges;
    }
}
