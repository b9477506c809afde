using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.ByScore;
using MsaTools.Aligners.Heuristic.Trees;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Heuristic.Refining;

/// <summary>Improves a sum-of-pairs score by <see cref="TreeCuts"/>. Only gains are kept.</summary>
internal static class Refinement
{
    public const int UsualRounds = 16;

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
            return [];
        }
        var inner = work.Inner;
        decimal cost = SumOfPairs.Cost(set, layout, terms, work);
        bool Gains(ResidueColumns candidate)
        {
            decimal before = cost;
            cost = Math.Min(cost, SumOfPairs.Cost(set, candidate.ToLayout(), terms, inner));
            return cost < before;
        }

        var cuts = Cuts(set, layout, work);
        long steps =
            rounds * (long)Math.Clamp(Planner.CellsPerRound / (set.Count * (layout.Width + 1.0)), 1, cuts.Count);
        var join = Joiner(set, ProfileWeights(terms), SumOfPairsGrid.UsualBits, inner);
        return TreeCuts
            .Rejoin(ResidueColumns.Of(layout), cuts, steps, join, Gains, work)
            .Select(better => (better.ToLayout(), cost));
    }

    public static Layout Best(EncodedSet set, Layout layout, PairTerms terms, int rounds, Work work) =>
        rounds == 0
            ? layout
            : Improvements(set, layout, terms, rounds, work).LastOrDefault((Layout: layout, Cost: 0)).Layout;

    /// <summary>
    /// The best that so many rounds find. A bound and a guarantee still hold of it, as the score can only improve.
    /// </summary>
    public static Alignment Optimize(Alignment alignment, int rounds, Work work)
    {
        var set = new EncodedSet(alignment.Sequences, alignment.Scoring);
        var start = alignment.Layout.Project(Numbers.Range(set.Count));
        var layout = Best(set, start, alignment.Terms, alignment.IsOptimal ? 0 : rounds, work);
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

    /// <summary>Joins two groups of rows by score, with mean costs to so many binary places.</summary>
    public static Func<Part, Part, Layout> Joiner(
        EncodedSet set,
        float[]? weights,
        int bits,
        Work work,
        Band? tube = null
    ) =>
        (first, second) =>
        {
            using var grid = new SumOfPairsGrid(
                first.Profile(set, weights),
                second.Profile(set, weights),
                set.Costs,
                bits
            );
            return grid.Align(work, tube);
        };

    /// <summary>The rows below each edge, those near the root first, where a change moves most pairs.</summary>
    public static List<Func<int[]>> Cuts(EncodedSet set, Layout layout, Work work) =>
        set.Count > Planner.MostRowsCutByTree
            ? [.. Enumerable.Range(0, set.Count).Select(Func<int[]> (row) => () => [row])]
            : [.. Enumerable.Reverse(TreeCuts.Of(AlignedTree.OfCodes(set, layout, work)))];
}
