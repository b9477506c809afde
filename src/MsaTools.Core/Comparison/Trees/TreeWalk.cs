namespace MsaTools.Comparison.Trees;

/// <summary>Aligns up a guide tree (Feng and Doolittle).</summary>
/// <remarks>
/// Only paths are kept on the way up, and rows are placed on the way down, so a deep tree costs no more than a flat
/// one.
/// </remarks>
internal static class TreeWalk
{
    /// <summary>Aligns what was built for the two children of a node, on one of the work's threads.</summary>
    public delegate (T Value, Layout Path) Join<T>(T first, T second, int node, int worker);

    /// <summary>
    /// Joins everything below each of the tops. The thread that finishes a node's last child goes on to that node, and
    /// the longest ways up are started first.
    /// </summary>
    /// <returns>For each top, what was built there, its leaves, and their layout.</returns>
    public static (T Top, int[] Leaves, Layout Layout)[] Align<T>(
        Dendrogram tree,
        IReadOnlyList<int> tops,
        Func<int, (T Value, int Width)> leaf,
        Join<T> join,
        Work work
    )
        where T : class
    {
        var values = new T?[tree.Root + 1];
        var paths = new Layout?[tree.Root + 1];
        int[] inner = [.. tops.SelectMany(tree.Below).Where(node => node >= tree.Leaves)];
        T Take(int node)
        {
            var value = values[node] ?? leaf(node).Value;
            values[node] = null;
            return value;
        }
        int done = 0;
        int[] parents = tree.Parents();
        tops.ToList().ForEach(top => parents[top] = -1);
        var waiting = new int[tree.Root + 1];
        Array.ForEach(inner, node =>
            waiting[node] = (tree[node].Left < tree.Leaves ? 0 : 1) + (tree[node].Right < tree.Leaves ? 0 : 1)
        );
        var depths = new int[tree.Root + 1];
        foreach (int node in inner.Reverse())
        {
            depths[node] = parents[node] < 0 ? 0 : depths[parents[node]] + 1;
        }
        int[] starts =
        [
            .. inner.Where(node => waiting[node] == 0).OrderByDescending(node => work.Threads > 1 ? depths[node] : 0),
        ];
        work.For(starts.Length, null, (item, worker) =>
        {
            int node = starts[item];
            do
            {
                work.ThrowIfStopped();
                (values[node], paths[node]) = join(Take(tree[node].Left), Take(tree[node].Right), node, worker);
                work.Progress("Aligning up the tree", (double)Interlocked.Increment(ref done) / inner.Length);
                node = parents[node];
            } while (node >= 0 && Interlocked.Decrement(ref waiting[node]) == 0);
        });
        return
        [
            .. tops.Select(top =>
            {
                var (leaves, rows) = Spread(tree, top, paths, work);
                return (Take(top), leaves, new Layout(paths[top]?.Width ?? leaf(top).Width, rows));
            }),
        ];
    }

    /// <summary>
    /// The leaves below a node and their gaps, from the path that joins the children of each inner node.
    /// </summary>
    public static (int[] Leaves, Gaps[] Rows) Spread(Dendrogram tree, int top, Layout?[] paths, Work work)
    {
        var leaves = new List<int>();
        var rows = new List<Gaps>();
        var pending = new Stack<(int Node, Gaps Gaps)>([(top, Gaps.None)]);
        while (pending.TryPop(out var next))
        {
            work.ThrowIfStopped();
            if (next.Node < tree.Leaves)
            {
                leaves.Add(next.Node);
                rows.Add(next.Gaps);
                continue;
            }
            var path = paths[next.Node]!;
            pending.Push((tree[next.Node].Right, path.Rows[1].Within(next.Gaps)));
            pending.Push((tree[next.Node].Left, path.Rows[0].Within(next.Gaps)));
        }
        return ([.. leaves], [.. rows]);
    }
}
