using MsaTools.Comparison.Pairwise;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Profiles;

/// <summary>
/// Improves a sum-of-pairs score by cutting an edge of a tree over the rows and aligning the two sides again. Only
/// gains are kept.
/// </summary>
/// <remarks>See Hirosawa and others (1995).</remarks>
internal static class Refinement
{
    public const int UsualRounds = 16;

    /// <summary>
    /// A round takes on about this many cells, so that large alignments finish; later rounds go on with other edges.
    /// </summary>
    private const double CellsPerRound = 2e8;

    private const int MostRowsForTree = 2000;

    /// <summary>A profile divides by its weight, so no row may weigh nothing.</summary>
    private const double LightestShare = 1e-6;

    /// <summary>Yields each better alignment with its cost, so that a caller can stop at any time.</summary>
    public static IEnumerable<(Layout Layout, decimal Cost)> Improvements(
        EncodedSet set,
        Layout layout,
        PairTerms terms,
        int rounds,
        Work work
    )
    {
        if (set.Count < 2)
        {
            yield break;
        }
        decimal cost = SumOfPairs.Cost(set, layout, terms, work);
        var draft = ResidueColumns.Of(layout);
        float[]? weights = ProfileWeights(terms);
        var cuts = Cuts(set, layout, work);
        long steps = rounds * (long)Math.Clamp(CellsPerRound / (set.Count * (layout.Width + 1.0)), 1, cuts.Count);
        var inner = work.Inner;
        for (long step = 0, idle = 0; step < steps && idle < cuts.Count; step++, idle++)
        {
            work.ThrowIfStopped();
            work.Progress("Refining", (double)step / steps);
            var candidate = Realign(
                set,
                draft,
                cuts[(int)(step % cuts.Count)](),
                weights,
                SumOfPairsGrid.UsualBits,
                inner
            );
            if (
                !candidate.SameAs(draft)
                && candidate.ToLayout() is var better
                && SumOfPairs.Cost(set, better, terms, inner) is var betterCost
                && betterCost < cost
            )
            {
                draft = candidate;
                cost = betterCost;
                idle = 0;
                yield return (better, cost);
            }
        }
    }

    /// <summary>
    /// The best that so many rounds find. A bound and a guarantee still hold of it, as the score can only improve.
    /// </summary>
    public static Alignment Optimize(Alignment alignment, int rounds, Work work)
    {
        var set = new EncodedSet(alignment.Sequences, alignment.Scoring);
        var start = alignment.Layout.Project(Numbers.Range(set.Count));
        var layout = Improvements(set, start, alignment.Terms, alignment.IsOptimal ? 0 : rounds, work)
            .Select(better => better.Layout)
            .LastOrDefault(start);
        return layout == start && start.Width == alignment.Length
            ? alignment
            : Alignment.FromRows(
                [.. alignment.Rows.Zip(layout.Rows, (row, gaps) => row with { Gaps = gaps })],
                alignment.Terms,
                work
            ) with
            {
                Source = alignment.Source,
                Method = alignment.Method.EndsWith(", optimized", StringComparison.Ordinal)
                    ? alignment.Method
                    : alignment.Method + ", optimized",
                Bound = alignment.Bound,
                Guarantee = alignment.Guarantee,
                Center = alignment.Center,
            };
    }

    /// <summary>The rows' weights as profiles take them; null where they have none of their own.</summary>
    public static float[]? ProfileWeights(PairTerms terms)
    {
        double heaviest = Math.Max(WeightScale.Least, terms.Weights?.Max() ?? 1);
        return terms.Weights is null || terms.HasPairWeights
            ? null
            : [.. terms.Weights.Select(weight => (float)Math.Max(weight / heaviest, LightestShare))];
    }

    /// <summary>Aligns a group of rows to the rest again, with mean costs to so many binary places.</summary>
    public static ResidueColumns Realign(
        EncodedSet set,
        ResidueColumns draft,
        int[] group,
        float[]? weights,
        int bits,
        Work work,
        Band? tube = null
    ) => draft.Realign(group, (first, second) =>
        {
            using var grid = new SumOfPairsGrid(
                first.Profile(set, weights),
                second.Profile(set, weights),
                set.Costs,
                bits
            );
            return grid.Align(work, tube);
        });

    /// <summary>The rows below each edge, those near the root first, where a change moves most pairs.</summary>
    public static List<Func<int[]>> Cuts(EncodedSet set, Layout layout, Work work)
    {
        if (set.Count > MostRowsForTree)
        {
            return [.. Enumerable.Range(0, set.Count).Select(Func<int[]> (row) => () => [row])];
        }
        var tree = Clustering.Upgma(KimuraDistances.Of(set.Codes, layout, work), work);
        return
        [
            .. Enumerable
                .Range(0, tree.Root)
                .Reverse()
                .Where(node => node != tree[tree.Root].Right)
                .Select(Func<int[]> (node) => () => tree.LeavesBelow(node)),
        ];
    }
}
