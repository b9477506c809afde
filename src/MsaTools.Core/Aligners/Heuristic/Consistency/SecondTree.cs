using MsaTools.Aligners.Heuristic.Profiles;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Consistency;

/// <summary>
/// MUSCLE's second stage: a tree from the Kimura distances of a first alignment, and what of that alignment it can
/// keep.
/// </summary>
internal static class SecondTree
{
    public static Dendrogram Of(ushort[][] codes, Layout first, Work work)
    {
        Limits.RequireMemory(
            (4.0 * codes.Length * codes.Length) + (2.0 * codes.Length * first.Width),
            "The distances of all rows",
            "Leave out -RebuildTree."
        );
        return Clustering.Upgma(KimuraDistances.Of(codes, first, work), work);
    }

    /// <summary>For each node of the new tree, whether the old one has the same subtree, branching and all.</summary>
    public static bool[] Unchanged(Dendrogram old, Dendrogram rebuilt)
    {
        const int None = -1;
        int[] parents = old.Parents();
        int[] twins = Numbers.Range(rebuilt.Root + 1);
        for (int node = rebuilt.Leaves; node <= rebuilt.Root; node++)
        {
            int left = twins[rebuilt[node].Left];
            int right = twins[rebuilt[node].Right];
            twins[node] = left != None && right != None && parents[left] == parents[right] ? parents[left] : None;
        }
        return Array.ConvertAll(twins, twin => twin != None);
    }

    /// <summary>
    /// For each unchanged inner node, how the first alignment joins its two children. Null for the other nodes.
    /// </summary>
    public static Layout?[] KeptPaths(Dendrogram rebuilt, bool[] unchanged, Layout first)
    {
        var paths = new Layout?[rebuilt.Root + 1];
        var columns = new int[]?[rebuilt.Root + 1];
        int[] Take(int node) => Interlocked.Exchange(ref columns[node], null) ?? first.Columns(node);
        foreach (int node in rebuilt.Below(rebuilt.Root).Where(node => node >= rebuilt.Leaves && unchanged[node]))
        {
            int[] left = Take(rebuilt[node].Left);
            int[] right = Take(rebuilt[node].Right);
            paths[node] = Layout.FromColumns([left, right], first.Width);
            columns[node] = [.. left.Union(right).Order()];
        }
        return paths;
    }
}
