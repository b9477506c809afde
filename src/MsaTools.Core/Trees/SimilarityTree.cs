namespace MsaTools.Trees;

/// <summary>
/// A single-linkage guide tree from quick distances, as in FAMSA. O(k²) pairs, but it holds no matrix.
/// </summary>
internal static class SimilarityTree
{
    /// <param name="codes">The sequences, best in order of length.</param>
    /// <param name="symbols">The size of their alphabet.</param>
    /// <param name="work">How to run.</param>
    public static Dendrogram Of(ushort[][] codes, int symbols, Work work)
    {
        using var distances = IQuickDistances.Of(codes, symbols, work);
        return Clustering.SingleLinkage(codes.Length, distances.ToEarlier());
    }

    /// <summary>Whether links between sequences with 92% in common connect them all.</summary>
    public static bool IsClose(Dendrogram tree, ushort[][] codes)
    {
        const double Common = 0.92;
        int length = codes[codes.Length / 2].Length;
        return 2 * tree.Height[tree.Root] < SubsequenceDistances.Distance((long)(Common * length), 2 * length);
    }
}
