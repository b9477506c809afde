namespace MsaTools;

/// <summary>The sum-of-pairs cost of an alignment, in the scheme's own scale.</summary>
internal static class SumOfPairs
{
    public static decimal Cost(EncodedSet set, Layout layout, PairTerms terms, Work work)
    {
        if (set.Count <= 2 || terms.HasPairWeights || terms.PairSchemes is not null || !set.Costs.IsSymmetric)
        {
            return work.Map(set.Count, null, first =>
                Enumerable.Range(first + 1, set.Count - first - 1).Sum(second => PairCost(set, layout, terms, first, second))).Sum();
        }
        if (terms.Weights is null && (double)set.Count * set.Count * layout.Width * set.Costs.LargestStep < 1e18)
        {
            return new ColumnCounting<long>(set, layout, [.. Enumerable.Repeat(1L, set.Count)], work).Cost() * set.Scheme.Unit;
        }
        decimal[] weights = [.. terms.Weights?.Select(weight => (decimal)weight) ?? Enumerable.Repeat(1m, set.Count)];
        return new ColumnCounting<decimal>(set, layout, weights, work).Cost() * set.Scheme.Unit;
    }

    public static decimal PairCost(EncodedSet set, Layout layout, PairTerms terms, int first, int second)
    {
        var term = terms.Term(set, first, second);
        return term.Factor * PairCost(term.First, layout.Rows[first], term.Second, layout.Rows[second], term.Costs);
    }

    /// <summary>The cost in units of two rows of one alignment, taken a stretch of like columns at a time.</summary>
    [MethodImpl(Jit.Hot)]
    public static long PairCost(ushort[] first, Gaps firstGaps, ushort[] second, Gaps secondGaps, CostTable costs)
    {
        Cursor a = new(firstGaps.Runs, first.Length), b = new(secondGaps.Runs, second.Length);
        long cost = 0;
        int open = 0; // 1 or 2: that row has a gap open against the other.
        for (int length; (length = Math.Min(a.Stretch, b.Stretch)) > 0; a.Skip(length), b.Skip(length))
        {
            if (a.InGap && b.InGap)
            {
                open = costs.IsQuasiNatural ? 0 : open;
            }
            else if (a.InGap || b.InGap)
            {
                var (row, atEnd) = a.InGap ? (1, a.AtEnd) : (2, b.AtEnd);
                cost += costs.Gap(length, atEnd) - (open != row ? 0 : atEnd ? costs.EndOpen : costs.Open);
                open = row;
            }
            else
            {
                for (int i = 0; i < length; i++)
                {
                    cost += costs[first[a.Item + i], second[b.Item + i]];
                }
                open = 0;
            }
        }
        return cost;
    }

    private struct Cursor(GapRun[] runs, int items)
    {
        private int _run;
        private int _gapsPassed;

        public int Item { get; private set; }

        public readonly bool InGap => _run < runs.Length && runs[_run].Slot == Item;

        public readonly bool AtEnd => Item == 0 || Item == items;

        /// <summary>The columns until the row changes between gaps and residues.</summary>
        public readonly int Stretch => InGap ? runs[_run].Length - _gapsPassed : (_run < runs.Length ? runs[_run].Slot : items) - Item;

        public void Skip(int columns)
        {
            if (!InGap)
            {
                Item += columns;
            }
            else if ((_gapsPassed += columns) == runs[_run].Length)
            {
                (_run, _gapsPassed) = (_run + 1, 0);
            }
        }
    }
}
