using MsaTools.Aligners.Certified.Relaxation;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Division;

/// <summary>Finds the columns in which a pair alone would be aligned better than an alignment has it.</summary>
/// <remarks>It only steers the work, so it may look at a sample of the pairs, and count openings roughly.</remarks>
internal static class Disputes
{
    /// <summary>About so many pairs are looked at, but at least one for each row.</summary>
    private const int UsualPairs = 20_000;

    public static bool[] Find(PairSum sum, Layout layout, Work work)
    {
        var disputed = new bool[layout.Width];
        int count = sum.Count;
        int[] offsets = Numbers.Spaced(count / 2, Math.Max(1, UsualPairs / count));
        work.For(count, null, row =>
        {
            using var shared = new PairAligner(sum.Set.Costs, work.Inner);
            foreach (int other in offsets.Select(offset => (row + offset + 1) % count))
            {
                int first = Math.Min(row, other);
                int second = Math.Max(row, other);
                var pair = sum.Pair(first, second);
                using var own = pair.Costs == sum.Set.Costs ? null : new PairAligner(pair.Costs, work.Inner);
                var path = (own ?? shared).Align(pair.First, pair.Second).Path;
                var present = Runs(pair, layout.Rows[first], layout.Rows[second]);
                Compare(pair, present, Runs(pair, path.Rows[0], path.Rows[1]), disputed);
            }
        });
        return disputed;
    }

    /// <summary>The runs of matches of two rows, between empty ones at the start and the end.</summary>
    [MethodImpl(Jit.Hot)]
    private static List<Run> Runs(in RowPair pair, Gaps first, Gaps second)
    {
        RowCursor a = new(first.Runs, pair.First.Length);
        RowCursor b = new(second.Runs, pair.Second.Length);
        List<Run> runs = [default];
        int column = 0;
        for (
            int length;
            (length = Math.Min(a.Stretch, b.Stretch)) > 0;
            a.Skip(length), b.Skip(length), column += length
        )
        {
            if (!a.InGap && !b.InGap)
            {
                runs.Add(new Run(a.Item, b.Item, length, column));
            }
        }
        runs.Add(new Run(a.Item, b.Item, 0, column));
        return runs;
    }

    /// <summary>Marks each detour of the best path that costs less than the present path does there.</summary>
    [MethodImpl(Jit.Hot)]
    private static void Compare(in RowPair pair, List<Run> present, List<Run> best, bool[] disputed)
    {
        // Where the two paths last parted: in the first row, in the columns, and in each list of runs.
        var parted = (I: 0, Column: 0, Present: 0, Best: 0);
        for (int p = 1, b = 1; p < present.Count && b < best.Count; )
        {
            var (own, other) = (present[p], best[b]);
            int from = Math.Max(own.I, other.I);
            int to = Math.Min(own.End, other.End);
            bool isLast = p == present.Count - 1 && b == best.Count - 1;
            if (isLast || (from < to && own.J - own.I == other.J - other.I))
            {
                if (
                    Cost(pair, best, parted.Best, b, parted.I, from)
                    < Cost(pair, present, parted.Present, p, parted.I, from)
                )
                {
                    disputed.AsSpan(parted.Column..(own.Column + from - own.I)).Fill(true);
                }
                parted = (to, own.Column + to - own.I, p, b);
            }
            bool isPresentNext = b == best.Count - 1 || (p < present.Count - 1 && own.End <= other.End);
            p += isPresentNext ? 1 : 0;
            b += isPresentNext ? 0 : 1;
        }
    }

    /// <summary>The cost of a path over some of its runs, between two residues of the first row.</summary>
    [MethodImpl(Jit.Hot)]
    private static long Cost(in RowPair pair, List<Run> runs, int first, int last, int from, int to)
    {
        static long Gap((long Open, long Extend) price, int length) =>
            length > 0 ? price.Open + (price.Extend * length) : 0;
        long cost = 0;
        for (int index = first; index <= last; index++)
        {
            var run = runs[index];
            int start = Math.Max(run.I, from);
            int length = Math.Max(0, Math.Min(run.End, to) - start);
            cost += pair.Costs.Sum(pair.First.AsSpan(start, length), pair.Second.AsSpan(run.J + start - run.I, length));
            if (index < last)
            {
                var next = runs[index + 1];
                cost +=
                    Gap(pair.GapInSecond(next.J), next.I - run.End)
                    + Gap(pair.GapInFirst(next.I), next.J - run.J - run.Length);
            }
        }
        return cost;
    }

    private readonly record struct Run(int I, int J, int Length, int Column)
    {
        public int End => I + Length;
    }
}
