using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Nucleotides;

/// <summary>The tree that an alignment implies, by neighbour joining on Jukes and Cantor's distances.</summary>
internal static class AlignedTree
{
    /// <summary>Past this share of differences the correction runs away.</summary>
    private const double MostDifferent = 0.68;

    /// <summary>The share of bases in which unrelated sequences differ.</summary>
    private const double Unrelated = 0.75;

    /// <summary>Null where many rows do not overlap, as reads do not: then their distances are unknown.</summary>
    public static Dendrogram? Of(byte[][] sets, Layout layout, Work work)
    {
        // Each pair is given this many columns that differ as the whole set does, for pairs that share few of their
        // own.
        const int BorrowedColumns = 20;
        const double MostApart = 0.1;
        var bits = new RowBits(sets, layout, work);
        double usual = 1 - PairSummary.Median(sets, layout).Identity;
        double[][] distances = work.Map(sets.Length, null, _ => new double[sets.Length]);
        long[] apart = work.Map(sets.Length, "Building the guide tree", first =>
        {
            long count = 0;
            for (int second = 0; second < first; second++)
            {
                var (shared, different) = bits.Compare(first, second);
                double share = (different + (BorrowedColumns * usual)) / (shared + BorrowedColumns);
                float kept = (float)(1 - (Math.Min(share, MostDifferent) / Unrelated));
                distances[first][second] = distances[second][first] = -Unrelated * QuickMath.Log(kept);
                count += bits.Overlap(first, second, shared) ? 0 : 1;
            }
            return count;
        });
        bool isKnown = apart.Sum() <= MostApart * sets.Length * (sets.Length - 1) / 2;
        return isKnown ? NeighborJoining.Of(distances, work) : null;
    }
}
