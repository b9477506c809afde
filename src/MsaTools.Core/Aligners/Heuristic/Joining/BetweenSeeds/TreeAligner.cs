using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>Aligns nucleotide sequences up a guide tree, one pair of ancestors at a time.</summary>
internal static class TreeAligner
{
    /// <summary>Neither child's branch is less than this share of their distance.</summary>
    private const float LeastShare = 0.15f;

    public static Layout Align(byte[][] sets, Dendrogram tree, BaseModel model, Work work)
    {
        var inner = work.Inner;
        var depths = new float[tree.Root + 1];
        (Ancestor, Layout) Join(Ancestor first, Ancestor second, int node, int worker)
        {
            var (path, distance) = SeededProfileAligner.Join(first, second, Ends.Free, model, inner);

            // A clock is assumed, within bounds: the shallower child has the longer branch.
            var (left, right) = tree[node];
            float share = (distance + depths[right] - depths[left]) / (2 * distance);
            float toLeft = distance * Math.Clamp(share, LeastShare, 1 - LeastShare);
            depths[node] = (depths[left] + depths[right] + distance) / 2;
            var parent = Ancestor.Join(first, toLeft, second, distance - toLeft, path, model);
            first.Recycle();
            second.Recycle();
            return (parent, path);
        }
        var (_, leaves, layout) = TreeWalk.Align(
            tree,
            [tree.Root],
            row => (new Ancestor(sets[row], model), sets[row].Length),
            Join,
            work
        )[0];
        return layout.Reorder(leaves);
    }
}
