using MsaTools.Aligners.Certified.Relaxation;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Division;

/// <summary>
/// A piece of each row as a problem of its own, in which equal rows are one row with their weights summed.
/// </summary>
/// <remarks>See the lemma on equal rows in docs/certificates.md.</remarks>
internal sealed class Window
{
    /// <param name="whole">The whole rows.</param>
    /// <param name="starts">Where each row's piece starts.</param>
    /// <param name="ends">Where it ends.</param>
    /// <param name="cuts">The sides on which every row goes on.</param>
    public Window(PairSum whole, int[] starts, int[] ends, CutEnds cuts)
    {
        Starts = starts;
        Ends = ends;
        var rows = Enumerable.Range(0, whole.Count);
        Groups = MayMerge(whole)
            ?
            [
                .. rows.GroupBy(row => whole.Set.Codes[row][starts[row]..ends[row]], SameCodes.Instance)
                    .Select(group => group.ToArray()),
            ]
            : [.. rows.Select(row => new[] { row })];
        GroupOf = new int[whole.Count];
        for (int group = 0; group < Groups.Length; group++)
        {
            Array.ForEach(Groups[group], row => GroupOf[row] = group);
        }
        Sequence Piece(int row) => whole.Set.Sequences[row].Slice(starts[row], ends[row] - starts[row]);
        var set = new EncodedSet([.. Groups.Select(group => Piece(group[0]))], whole.Set.Scheme);
        var terms = Groups.Length < whole.Count ? whole.Terms.Merged(Groups) : whole.Terms;
        Sum = new PairSum(set, terms, whole.Unit, whole.Fine, cuts);
        WithinGroups = Groups
            .Zip(set.Codes, (group, codes) => whole.WeightAmong(group) * set.Costs.Sum(codes, codes))
            .Sum();
    }

    public int[] Starts { get; }

    public int[] Ends { get; }

    /// <summary>The whole rows that each row here stands for.</summary>
    public int[][] Groups { get; }

    public int[] GroupOf { get; }

    public PairSum Sum { get; }

    /// <summary>What the pairs within groups cost. <see cref="Sum"/> leaves them out.</summary>
    public long WithinGroups { get; }

    /// <summary>From the pieces of all rows: each group is aligned as most of its rows are.</summary>
    public Layout Merge(Layout all)
    {
        static ulong Key(Gaps gaps) =>
            gaps.Runs.Aggregate(0UL, (hash, run) =>
                KeyHash.Then(KeyHash.Then(hash, (ulong)run.Slot), (ulong)run.Length)
            );
        int Commonest(int[] rows) => rows.GroupBy(row => Key(all.Rows[row])).MaxBy(same => same.Count())!.First();
        return new Layout(all.Width, [.. Groups.Select(rows => all.Rows[Commonest(rows)])]).WithoutEmptyColumns();
    }

    public Layout Expand(Layout merged) => new(merged.Width, [.. GroupOf.Select(group => merged.Rows[group])]);

    /// <summary>Whether no alignment of a row with its copy beats the one without gaps.</summary>
    private static bool MayMerge(PairSum whole)
    {
        var costs = whole.Set.Costs;
        int[] symbols = Numbers.Range(costs.IsUniform ? Math.Min(2, costs.Size) : costs.Size);
        long gaps = 2L * Math.Min(costs.Extend, costs.EndExtend);
        return whole.IsUniform
            && !whole.Set.SharesCodes
            && symbols.All(x =>
                costs[x, x] <= gaps && symbols.All(y => (long)costs[x, x] + costs[y, y] <= 2L * costs[x, y])
            );
    }
}
