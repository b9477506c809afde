using MsaTools.Trees;

namespace MsaTools.Progressive;

/// <summary>Aligns up a guide tree (Feng and Doolittle).</summary>
/// <remarks>Only paths are kept on the way up, and rows are placed on the way down, so a deep tree costs no more than a flat one.</remarks>
internal static class TreeWalk
{
    /// <summary>Joins everything below each of the tops; nodes of one height run side by side.</summary>
    /// <returns>For each top, what was built there, its leaves, and their layout.</returns>
    public static (T Top, int[] Leaves, Layout Layout)[] Align<T>(
        Dendrogram tree,
        IReadOnlyList<int> tops,
        Func<int, (T Value, int Width)> leaf,
        Func<T, T, int, (T Value, Layout Path)> join,
        Work work
    )
        where T : class
    {
        var (values, paths, heights) = (new T?[tree.Root + 1], new Layout?[tree.Root + 1], new int[tree.Root + 1]);
        var below = tops.Select(tree.Below).ToList();
        int[] inner = [.. below.SelectMany(nodes => nodes).Where(node => node >= tree.Leaves)];
        Array.ForEach(inner, node => heights[node] = 1 + Math.Max(heights[tree[node].Left], heights[tree[node].Right]));
        T Take(int node)
        {
            var value = values[node] ?? leaf(node).Value;
            values[node] = null;
            return value;
        }
        int done = 0;
        foreach (
            int[] level in inner
                .GroupBy(node => heights[node])
                .OrderBy(level => level.Key)
                .Select(level => level.ToArray())
        )
        {
            work.For(level.Length, null, (item, worker) =>
            {
                int node = level[item];
                (values[node], paths[node]) = join(Take(tree[node].Left), Take(tree[node].Right), worker);
                work.Progress("Aligning up the tree", (double)Interlocked.Increment(ref done) / inner.Length);
            });
        }
        var spread = new Gaps[tree.Root + 1];
        return [.. tops.Zip(below, (top, nodes) =>
            {
                spread[top] = Gaps.None;
                foreach (int node in Enumerable.Reverse(nodes).Where(node => node >= tree.Leaves))
                {
                    work.ThrowIfStopped();
                    (spread[tree[node].Left], spread[tree[node].Right]) = (
                        paths[node]!.Rows[0].Within(spread[node]),
                        paths[node]!.Rows[1].Within(spread[node])
                    );
                    spread[node] = Gaps.None;
                }
                int[] leaves = [.. nodes.Where(node => node < tree.Leaves)];
                return (
                    Take(top),
                    leaves,
                    new Layout(paths[top]?.Width ?? leaf(top).Width, [.. leaves.Select(row => spread[row])])
                );
            })];
    }
}
