using MsaTools.Aligners.Certified.Relaxation;
using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Refining;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Division;

/// <summary>Improves a stretch by aligning groups of its rows to the rest again, from any number of starts.</summary>
/// <remarks>
/// Under linear gaps each move is the best within a tube that keeps both groups' own columns. Moves that change nothing
/// in the
/// cost are taken too, as the way to a gain often leads over such a plateau.
/// </remarks>
internal sealed class NeighborhoodSearch(PairSum sum)
{
    /// <summary>A mean cost must tell one row among thousands.</summary>
    private const int Bits = 16;

    /// <summary>A move shifts a group by at most so many columns more than it is shifted somewhere now.</summary>
    private const int TubeMargin = 64;

    private readonly EncodedSet _set = sum.Uncut?.Set ?? sum.Set;
    private readonly float[]? _weights = Refinement.ProfileWeights(sum.Terms);
    private ulong _draws;

    /// <summary>The work so far, in about the time of one cell of a sweep.</summary>
    public long Effort { get; private set; }

    /// <summary>The rows in a new order each time.</summary>
    public int[] Shuffled() => [.. Enumerable.Range(0, sum.Count).OrderBy(_ => Draw(int.MaxValue))];

    /// <summary>
    /// Yields each alignment that is as good as the last or better, until a whole pass gains nothing.
    /// </summary>
    public IEnumerable<(Layout Layout, long Cost)> Descend(Layout layout, long mostEffort, Work work)
    {
        long cost = sum.Cost(layout, work);
        yield return (layout, cost);
        var draft = ResidueColumns.Of(layout);
        for (long before = long.MaxValue; cost < before && sum.Count > 1; )
        {
            before = cost;
            foreach (int[] group in Groups(layout, work).TakeWhile(_ => Effort < mostEffort))
            {
                work.ThrowIfStopped();
                const int CellsPerSymbol = 10;
                var tube = Tube(draft, group);
                Effort += (CellsPerSymbol * (long)sum.Count * draft.Width) + ((long)draft.Width * tube.Width / 2);
                var candidate = draft.Realign(group, Refinement.Joiner(_set, _weights, Bits, work, tube));
                if (
                    !candidate.SameAs(draft)
                    && candidate.ToLayout() is var moved
                    && sum.Cost(moved, work) is var own
                    && own <= cost
                )
                {
                    draft = candidate;
                    layout = moved;
                    cost = own;
                    yield return (layout, cost);
                }
            }
        }
    }

    /// <summary>The diagonals that a group's present path against the rest visits, and a margin.</summary>
    [MethodImpl(Jit.Hot)]
    private static Band Tube(ResidueColumns draft, int[] group)
    {
        // A bit for the group, and one for the rest.
        byte[] sides = new byte[draft.Width];
        for (int row = 0; row < draft.Columns.Length; row++)
        {
            byte side = (byte)(group.Contains(row) ? 1 : 2);
            foreach (int column in draft.Columns[row])
            {
                sides[column] |= side;
            }
        }
        int i = 0,
            j = 0,
            low = 0,
            high = 0;
        foreach (byte side in sides)
        {
            (i, j) = (i + (side & 1), j + (side >> 1));
            (low, high) = (Math.Min(low, j - i), Math.Max(high, j - i));
        }
        return new Band(i, j, Math.Max(-i, low - TubeMargin), Math.Min(j, high + TubeMargin));
    }

    /// <summary>The rows that share a gap, and those on one side of a tree's edge, each from either side.</summary>
    private IEnumerable<int[]> Groups(Layout layout, Work work)
    {
        var byGap = Enumerable
            .Range(0, sum.Count)
            .SelectMany(row => GapEdges(layout.Rows[row]).Select(column => (Column: column, Row: row)))
            .GroupBy(edge => edge.Column, edge => edge.Row)
            .Select(rows => rows.ToArray())
            .Where(rows => rows.Length > 1 && rows.Length < sum.Count - 1)
            .DistinctBy(rows => rows.Aggregate(0UL, (hash, row) => KeyHash.Then(hash, (ulong)row)));
        var byTree = Refinement.Cuts(_set, layout, work).Select(cut => cut());
        return byGap
            .Concat(byTree)
            .Select(rows => Draw(2) == 0 ? rows : [.. Enumerable.Range(0, sum.Count).Except(rows)]);
    }

    /// <summary>The column at which each gap starts and, as its complement, the one at which it ends.</summary>
    private static IEnumerable<int> GapEdges(Gaps gaps)
    {
        int shift = 0;
        foreach (var (slot, length) in gaps.Runs)
        {
            yield return slot + shift;
            shift += length;
            yield return ~(slot + shift);
        }
    }

    private int Draw(int count) => (int)(KeyHash.Then(0, ++_draws) % (ulong)count);
}
