namespace MsaTools.Comparison.Trees;

/// <summary>
/// Trees from distances. The matrix methods overwrite their matrix, and the earliest pair wins a tie.
/// </summary>
internal static class Clustering
{
    public static Dendrogram By(TreeMethod method, double[][] distances, Work work) =>
        method switch
        {
            TreeMethod.UPGMA => Upgma(distances, work),
            TreeMethod.NeighborJoining => NeighborJoining.Of(distances, work),
            _ => SingleLinkage(distances.Length, distances),
        };

    /// <summary>UPGMA by chains of nearest neighbours, in O(k²) time.</summary>
    /// <param name="distances">A symmetric matrix.</param>
    /// <param name="work">For stopping.</param>
    /// <param name="nearest">
    /// How far the distance between two clusters leans from the mean towards the least, from 0 to 1.
    /// </param>
    [MethodImpl(Jit.Hot)]
    public static Dendrogram Upgma<T>(T[][] distances, Work work, double nearest = 0)
        where T : struct, System.Numerics.IFloatingPoint<T>
    {
        var tree = new Dendrogram(distances.Length);
        List<int> live = [.. Numbers.Range(distances.Length)];
        List<int> chain = [];
        int[] nodes = Numbers.Range(distances.Length);
        int[] sizes = [.. Enumerable.Repeat(1, distances.Length)];
        while (live.Count > 1)
        {
            work.ThrowIfStopped();
            if (chain.Count == 0)
            {
                chain.Add(live[0]);
            }
            int tip = chain[^1];
            int next = chain.Count > 1 ? chain[^2] : live[live[0] == tip ? 1 : 0];
            T[] row = distances[tip];
            foreach (int other in live)
            {
                next = other != tip && row[other] < row[next] ? other : next;
            }
            if (chain.Count < 2 || next != chain[^2])
            {
                chain.Add(next);
                continue;
            }
            chain.RemoveRange(chain.Count - 2, 2);
            int kept = Math.Min(tip, next);
            int gone = Math.Max(tip, next);
            nodes[kept] = tree.JoinAt(nodes[kept], nodes[gone], double.CreateTruncating(row[next]));
            live.Remove(gone);
            T share = T.CreateTruncating((double)sizes[gone] / (sizes[kept] += sizes[gone]));
            T lean = T.CreateTruncating(nearest);
            foreach (int other in live)
            {
                T a = distances[kept][other];
                T b = distances[gone][other];
                T mean = a + (share * (b - a));
                T least = a < b ? a : b;
                // Rounding must not bring a cluster nearer than either part, or a chain could loop.
                distances[kept][other] = distances[other][kept] = T.Max(least, mean + (lean * (least - mean)));
            }
        }
        return tree;
    }

    /// <summary>
    /// Sibson's SLINK, in O(k) space, from each node's distances to the earlier ones. It overwrites them.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static Dendrogram SingleLinkage<T>(int count, IEnumerable<T[]> rows)
        where T : struct, System.Numerics.IFloatingPointIeee754<T>
    {
        // At its length, each node stops being the last of its cluster, and its parent is then the last.
        var parents = new int[count];
        var lengths = new T[count];
        int newest = 0;
        foreach (T[] row in rows)
        {
            parents[newest] = newest;
            lengths[newest] = T.PositiveInfinity;
            for (int node = 0; node < newest; node++)
            {
                int parent = parents[node];
                var passed = row[node];
                if (lengths[node] >= passed)
                {
                    (passed, lengths[node]) = (lengths[node], passed);
                    parents[node] = newest;
                }
                if (passed < row[parent])
                {
                    row[parent] = passed;
                }
            }
            for (int node = 0; node < newest; node++)
            {
                parents[node] = lengths[node] >= lengths[parents[node]] ? newest : parents[node];
            }
            newest++;
        }
        return Linked(
            count,
            [
                .. Numbers
                    .Range(count - 1)
                    .Select(child => new Link(child, parents[child], double.CreateTruncating(lengths[child]))),
            ]
        );
    }

    /// <summary>Single linkage from links that connect all leaves, by Kruskal's method.</summary>
    public static Dendrogram Linked(int count, Link[] links)
    {
        var tree = new Dendrogram(count);
        int[] leader = Numbers.Range((2 * count) - 1);
        int Top(int node)
        {
            while (leader[node] != node)
            {
                node = leader[node] = leader[leader[node]];
            }
            return node;
        }
        foreach (var link in links.OrderBy(link => link.Distance))
        {
            var (left, right) = (Top(link.Other), Top(link.Row));
            if (left != right)
            {
                leader[left] = leader[right] = tree.JoinAt(left, right, link.Distance);
            }
        }
        return tree;
    }

    /// <summary>Prim's method from node 0: each node's parent.</summary>
    [MethodImpl(Jit.Hot)]
    public static int[] SpanningTree(int count, Func<int, int, double> distance, Work work)
    {
        int[] parents = [.. Enumerable.Repeat(-1, count)];
        double[] lengths = [.. Enumerable.Repeat(double.MaxValue, count)];
        var outside = Enumerable.Range(1, count - 1).ToList();
        for (int newest = 0; outside.Count > 0; outside.Remove(newest))
        {
            work.ThrowIfStopped();
            int nearest = outside[0];
            foreach (int node in outside)
            {
                if (distance(newest, node) is double length && length < lengths[node])
                {
                    parents[node] = newest;
                    lengths[node] = length;
                }
                nearest = lengths[node] < lengths[nearest] ? node : nearest;
            }
            newest = nearest;
        }
        return parents;
    }
}

/// <summary>Two leaves that are connected at some distance.</summary>
internal readonly record struct Link(int Row, int Other, double Distance);
