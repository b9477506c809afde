namespace MsaTools.Model.Alignments;

/// <summary>The sum-of-pairs cost of an alignment, in the scheme's own scale.</summary>
internal static class SumOfPairs
{
    /// <summary>
    /// Counting by column visits every symbol there, which past this many may cost more than visiting the pairs.
    /// </summary>
    private const int ManySymbols = 256;

    /// <summary>A sum below this can be doubled and added to without overflow.</summary>
    private const double SafeInLong = 1e18;

    public static decimal Cost(EncodedSet set, Layout layout, PairTerms terms, Work work)
    {
        CodeClashes.Refuse(set, layout);
        if (NeedsPairs(set, terms))
        {
            return work.Map(set.Count, null, first =>
                    Enumerable
                        .Range(first + 1, set.Count - first - 1)
                        .Sum(second => PairCost(set, layout, terms, first, second))
                )
                .Sum();
        }
        double largestSum = (double)set.Count * set.Count * layout.Width * set.Costs.LargestStep;
        if (terms.Weights is null && largestSum < SafeInLong)
        {
            return new ColumnCounting<long>(set, layout, [.. Enumerable.Repeat(1L, set.Count)], work).Cost()
                * set.Scheme.Unit;
        }
        return new ColumnCounting<decimal>(set, layout, Weights(terms, set.Count), work).Cost() * set.Scheme.Unit;
    }

    /// <summary>Each column's part of the cost.</summary>
    public static decimal[] ByColumn(EncodedSet set, Layout layout, PairTerms terms, Work work)
    {
        var costs = new decimal[layout.Width];
        if (!NeedsPairs(set, terms))
        {
            new ColumnCounting<decimal>(set, layout, Weights(terms, set.Count), work) { Doubled = costs }.Cost();
            return Array.ConvertAll(costs, doubled => doubled / 2 * set.Scheme.Unit);
        }
        foreach (var (first, second) in Numbers.Pairs(set.Count))
        {
            work.ThrowIfStopped();
            var term = terms.Term(set, first, second);
            PairCost(term.First, layout.Rows[first], term.Second, layout.Rows[second], term.Costs, (column, cost) =>
                costs[column] += term.Factor * cost
            );
        }
        return costs;
    }

    public static decimal PairCost(EncodedSet set, Layout layout, PairTerms terms, int first, int second)
    {
        var term = terms.Term(set, first, second);
        return term.Factor * PairCost(term.First, layout.Rows[first], term.Second, layout.Rows[second], term.Costs);
    }

    /// <summary>The cost in units of two rows of one alignment, taken a stretch of like columns at a time.</summary>
    [MethodImpl(Jit.Hot)]
    public static long PairCost(
        ushort[] first,
        Gaps firstGaps,
        ushort[] second,
        Gaps secondGaps,
        CostTable costs,
        Action<int, long>? charge = null,
        CutEnds cuts = default
    )
    {
        RowCursor a = new(firstGaps.Runs, first.Length);
        RowCursor b = new(secondGaps.Runs, second.Length);
        long cost = 0;
        int open = 0; // 1 or 2: that row has a gap open against the other.
        for (
            int length, column = 0;
            (length = Math.Min(a.Stretch, b.Stretch)) > 0;
            a.Skip(length), b.Skip(length), column += length
        )
        {
            if (a.InGap && b.InGap)
            {
                open = costs.IsQuasiNatural ? 0 : open;
            }
            else if (a.InGap || b.InGap)
            {
                int row = a.InGap ? 1 : 2;
                bool atEnd = a.InGap ? cuts.IsEnd(a.Item, first.Length) : cuts.IsEnd(b.Item, second.Length);
                long opening =
                    open == row ? 0
                    : atEnd ? costs.EndOpen
                    : costs.Open;
                long extend = atEnd ? costs.EndExtend : costs.Extend;
                cost += opening + (length * extend);
                for (int i = 0; charge is not null && i < length; i++)
                {
                    charge(column + i, i == 0 ? opening + extend : extend);
                }
                open = row;
            }
            else
            {
                cost += costs.Sum(first.AsSpan(a.Item, length), second.AsSpan(b.Item, length));
                for (int i = 0; charge is not null && i < length; i++)
                {
                    charge(column + i, costs[first[a.Item + i], second[b.Item + i]]);
                }
                open = 0;
            }
        }
        return cost;
    }

    private static bool NeedsPairs(EncodedSet set, PairTerms terms) =>
        set.Count <= 2
        || set.Costs.Size > (long)set.Count * set.Count + ManySymbols
        || terms.HasPairWeights
        || terms.NeedsProducts
        || terms.PairSchemes is not null
        || !set.Costs.IsSymmetric;

    private static decimal[] Weights(PairTerms terms, int count) =>
        [.. Enumerable.Range(0, count).Select(terms.RowWeight)];
}
