namespace MsaTools.Comparison.Trees;

/// <summary>A single-linkage guide tree from quick distances, as in FAMSA. It holds no matrix.</summary>
internal static class SimilarityTree
{
    /// <summary>All pairs of so many sequences take some seconds.</summary>
    public const int MostForAllPairs = 12_000;

    private const int Groups = 400;

    /// <param name="codes">The sequences, best in order of length.</param>
    /// <param name="symbols">The size of their alphabet.</param>
    /// <param name="work">How to run.</param>
    public static Dendrogram Of(ushort[][] codes, int symbols, Work work)
    {
        if (codes.Length > MostForAllPairs)
        {
            return InGroups(codes, symbols, work);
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

    /// <summary>Hangs the tree of each group of a cover on the tree of its sample.</summary>
    private static Dendrogram InGroups(ushort[][] codes, int symbols, Work work)
    {
        var cover = RepresentativeSample.Of(codes, Groups, symbols, work);
        var queries = Numbers.Range(codes.Length).ToLookup(row => cover.Representatives[row]);

        // Texts with nothing in common all fall to one representative. Halving such a group keeps the recursion
        // shallow.
        int[][] groups =
        [
            .. queries.OrderBy(group => group.Key).SelectMany(group => group.Chunk((codes.Length / 2) + 1)),
        ];
        Dendrogram Among(IEnumerable<int> rows) => Of([.. rows.Select(row => codes[row])], symbols, work);
        var tree = new Dendrogram(codes.Length);
        tree.Graft(
            Among(groups.Select(group => cover.Sample[cover.Representatives[group[0]]])),
            [.. groups.Select(group => tree.Graft(Among(group), group))]
        );
        return tree;
    }
}
