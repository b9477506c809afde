using MsaTools.Comparison.Distances;
using MsaTools.Comparison.Seeds;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Trees;

/// <summary>The tree that an alignment implies, along which it is then refined or aligned again.</summary>
internal static class AlignedTree
{
    /// <summary>By UPGMA on Kimura's distances, as in MUSCLE's second stage.</summary>
    public static Dendrogram OfCodes(EncodedSet set, Layout layout, Work work)
    {
        // Past this share the correction runs away. A tree needs only the order, so a straight line goes on from there.
        const double MostCorrected = 0.8;
        const double SlopeBeyond = 10;
        double Distance(int first, int second, Reading pair) =>
            new Divergence(pair.Sites, pair.Different).Share is var share && share <= MostCorrected
                ? DistanceFormula.KimuraProtein(share)
                : DistanceFormula.KimuraProtein(MostCorrected) + (SlopeBeyond * (share - MostCorrected));

        return Clustering.Upgma(Distances(SiteTable.Of(set, layout), Distance, work), work);
    }

    /// <summary>By neighbour joining on Jukes and Cantor's distances.</summary>
    /// <returns>Null where many rows do not overlap, as reads do not: then their distances are unknown.</returns>
    public static Dendrogram? OfBases(IReadOnlyList<Sequence> rows, Layout layout, double identity, Work work)
    {
        // Each pair is lent so many columns that differ as the whole set does, in case it shares few of its own.
        const int LentColumns = 20;
        const double MostApart = 0.1;
        const double MostCorrected = 0.68;
        const double Unrelated = 0.75;
        int[] known = work.Map(rows.Count, null, row =>
            rows[row].Length - LetterCode.Bases.Spell(rows[row]).AsSpan().Count(Letters.Unknown)
        );
        long apart = 0;
        double Distance(int first, int second, Reading pair)
        {
            if (5L * pair.Sites < Math.Min(known[first], known[second]))
            {
                Interlocked.Increment(ref apart);
            }
            double share = (pair.Different + (LentColumns * (1 - identity))) / (pair.Sites + LentColumns);
            return -Unrelated * QuickMath.Log((float)(1 - (Math.Min(share, MostCorrected) / Unrelated)));
        }

        double[][] distances = Distances(
            SiteTable.Of(rows, layout, Alphabet.DNA, ScoringScheme.UnitCost),
            Distance,
            work
        );
        return apart <= MostApart * rows.Count * (rows.Count - 1) / 2 ? NeighborJoining.Of(distances, work) : null;
    }

    /// <summary>How many inner nodes of a new tree head a subtree that the old one lacks, branching and all.</summary>
    public static int ChangedJoins(Dendrogram old, Dendrogram rebuilt)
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
        return twins.Count(twin => twin == None);
    }

    private static double[][] Distances(SiteTable table, Func<int, int, Reading, double> distance, Work work)
    {
        var matrix = DistanceMatrix.Allocate(table.Count, work);
        new SiteDistances(table, new DistanceFormula(DistanceMethod.Identity, Alphabet.Text, []), work).Compute(
            Numbers.Range(table.Count),
            null,
            work,
            (first, second, pair) => matrix[first][second] = distance(first, second, pair)
        );
        return DistanceMatrix.Mirrored(matrix, work);
    }
}
