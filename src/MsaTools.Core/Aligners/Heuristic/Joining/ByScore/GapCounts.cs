namespace MsaTools.Aligners.Heuristic.Joining.ByScore;

/// <summary>What the rows of an alignment hold in one column of a join, given the column before.</summary>
/// <param name="Continuing">The rows with a residue in both columns.</param>
/// <param name="Resuming">The rows with a residue after a gap.</param>
/// <param name="Extend">The cost of extending, summed over the rows with a gap.</param>
/// <param name="Open">The cost of opening, likewise.</param>
/// <param name="FreshOpen">The same, over those whose gap follows a residue.</param>
internal readonly record struct GapCounts(long Continuing, long Resuming, long Extend, long Open, long FreshOpen)
{
    /// <summary>What these rows' residues pay against the other's gaps.</summary>
    /// <remarks>
    /// A quasi-natural gap opens unless the column before had a residue and a gap in the same two rows.
    /// </remarks>
    [MethodImpl(Jit.Inline)]
    public long Against(in GapCounts other) =>
        ((Continuing + Resuming) * other.Extend) + (Resuming * other.Open) + (Continuing * other.FreshOpen);
}

/// <summary>The census of an alignment for each of its columns, and for a column of gaps put after each.</summary>
internal sealed class GapCountTable
{
    /// <summary>By the columns used so far, whether the last is its own, and whether the one before is.</summary>
    private readonly GapCounts[] _table;

    [MethodImpl(Jit.Hot)]
    public GapCountTable(Layout layout, CostTable costs, Work work)
    {
        _table = new GapCounts[Index(layout.Width + 1, false, false)];
        for (int row = 0; row < layout.Rows.Length; row++)
        {
            work.ThrowIfStopped();
            int[] columns = layout.Columns(row);
            bool had = false;
            for (int used = 0, passed = 0; used <= layout.Width; used++)
            {
                bool has = passed < columns.Length && columns[passed] == used - 1;
                passed += has ? 1 : 0;
                bool isAtEnd = passed == 0 || passed == columns.Length;
                int open = isAtEnd ? costs.EndOpen : costs.Open;
                int extend = isAtEnd ? costs.EndExtend : costs.Extend;
                Count(Index(used, isOwn: true, wasOwn: true), has, had, open, extend);
                Count(Index(used, isOwn: true, wasOwn: false), has, false, open, extend);
                Count(Index(used, isOwn: false, wasOwn: true), false, has, open, extend);
                Count(Index(used, isOwn: false, wasOwn: false), false, false, open, extend);
                had = has;
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    public ref readonly GapCounts At(int used, bool isOwn, bool wasOwn) => ref _table[Index(used, isOwn, wasOwn)];

    [MethodImpl(Jit.Inline)]
    private static int Index(int used, bool isOwn, bool wasOwn) => (4 * used) + (isOwn ? 2 : 0) + (wasOwn ? 1 : 0);

    [MethodImpl(Jit.Inline)]
    private void Count(int index, bool has, bool had, int open, int extend)
    {
        ref var sum = ref _table[index];
        sum = (has, had) switch
        {
            (true, true) => sum with { Continuing = sum.Continuing + 1 },
            (true, false) => sum with { Resuming = sum.Resuming + 1 },
            _ => sum with
            {
                Extend = sum.Extend + extend,
                Open = sum.Open + open,
                FreshOpen = sum.FreshOpen + (had ? open : 0),
            },
        };
    }
}
