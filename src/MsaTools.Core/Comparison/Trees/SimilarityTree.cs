namespace MsaTools.Comparison.Trees;

/// <summary>A single-linkage guide tree from quick distances, as in FAMSA. It holds no matrix.</summary>
internal static class SimilarityTree
{
    /// <summary>Up to so many sequences, the search for neighbours would save little.</summary>
    public const int MostForAllPairs = 3000;

    /// <summary>The pivots, for the root of the number of rows, and the most of them.</summary>
    private const int PivotsPerRoot = 4;
    private const int MostPivots = 1000;

    /// <summary>A row is compared with the rows around each of so many of its nearest pivots.</summary>
    private const int Memberships = 4;

    /// <summary>The share of a draft's links, the longest, whose rows are also compared with each other.</summary>
    private const double FarShare = 0.2;

    /// <param name="codes">The sequences, best in order of length.</param>
    /// <param name="symbols">The size of their alphabet.</param>
    /// <param name="work">How to run.</param>
    public static Dendrogram Of(ushort[][] codes, int symbols, Work work)
    {
        if (codes.Length > MostForAllPairs)
        {
            return AmongNeighbours(codes, symbols, work);
        }
        using var distances = IQuickDistances.Of(codes, symbols, work);
        return Clustering.SingleLinkage(codes.Length, distances.ToEarlier());
    }

    /// <summary>Whether links between sequences with some share in common connect all below a node.</summary>
    public static bool IsWithin(Dendrogram tree, int node, ushort[][] codes, double common)
    {
        int length = codes[codes.Length / 2].Length;
        return 2 * tree.Height[node] < SubsequenceDistances.Distance((long)(common * length), 2 * length);
    }

    /// <summary>
    /// Single linkage needs only each row's near neighbours, and most of those share a near pivot. The trees of the
    /// pivots' buckets are merged into a draft by Kruskal's method. Its longest links are the likeliest to be wrong, so
    /// their rows get a tree of their own. On real families the result is within 1% of the shortest spanning tree.
    /// </summary>
    private static Dendrogram AmongNeighbours(ushort[][] codes, int symbols, Work work)
    {
        int[] pivots = Numbers.Spaced(
            codes.Length,
            Math.Min(MostPivots, (int)(PivotsPerRoot * Math.Sqrt(codes.Length)))
        );
        var nearest = new Link[codes.Length * Memberships];
        using (var distances = IQuickDistances.Of(codes, symbols, work))
        {
            distances.ToTargets(Numbers.Range(codes.Length), pivots, (row, toPivots) =>
            {
                work.Progress("Building the guide tree", (double)row / codes.Length);
                Nearest(row, pivots, toPivots, nearest.AsSpan(row * Memberships, Memberships));
            });
        }
        // Texts with nothing in common all fall to one pivot. Cutting such a bucket keeps the recursion shallow.
        int[][] buckets =
        [
            .. nearest
                .GroupBy(link => link.Other, link => link.Row)
                .SelectMany(rows => rows.Chunk(codes.Length / 4))
                .Append(pivots)
                .Where(rows => rows.Length > 1)
                .OrderByDescending(rows => rows.Length),
        ];
        Link[] Among(int[] rows, Work own) => Links(Of(Array.ConvertAll(rows, row => codes[row]), symbols, own), rows);
        var inner = work.Inner;
        var links = work.Map(buckets.Length, "Building the guide tree", bucket => Among(buckets[bucket], inner));
        var draft = Links(
            Clustering.Linked(codes.Length, [.. nearest, .. links.SelectMany(own => own)]),
            Numbers.Range(codes.Length)
        );
        int[] far =
        [
            .. draft
                .TakeLast((int)(FarShare * codes.Length))
                .SelectMany(link => (int[])[link.Row, link.Other])
                .Distinct()
                .Order(),
        ];
        return Clustering.Linked(codes.Length, [.. draft, .. Among(far, work)]);
    }

    [MethodImpl(Jit.Hot)]
    private static void Nearest(int row, int[] pivots, float[] distances, Span<Link> nearest)
    {
        for (int rank = 0; rank < nearest.Length; rank++)
        {
            int best = 0;
            for (int pivot = 1; pivot < pivots.Length; pivot++)
            {
                best = distances[pivot] < distances[best] ? pivot : best;
            }
            nearest[rank] = new Link(row, pivots[best], distances[best]);
            distances[best] = float.PositiveInfinity;
        }
    }

    /// <summary>
    /// A link for each join, between any leaf of each side: at every height they connect the same rows.
    /// </summary>
    private static Link[] Links(Dendrogram tree, int[] rows)
    {
        int[] someLeaf = [.. rows, .. new int[rows.Length - 1]];
        var links = new Link[rows.Length - 1];
        for (int node = tree.Leaves; node <= tree.Root; node++)
        {
            var (left, right) = tree[node];
            someLeaf[node] = someLeaf[left];
            links[node - tree.Leaves] = new Link(someLeaf[right], someLeaf[left], 2 * tree.Height[node]);
        }
        return links;
    }
}
