namespace MsaTools.Comparison.Distances;

/// <summary>Counts the columns in which two rows are both known and differ, for many pairs at once.</summary>
/// <remarks>
/// Columns without variants are skipped, and those in which many rows depart from the usual state go into bit planes.
/// In the other, sparse columns, two rows differ by the sum of their variants, less
///   2 where both have the same variant,   1 where they have different ones,   1 where a variant meets an unknown cell.
/// Those meetings are found from each column's list of departures. With k rows and d departures, a sparse column costs
/// d² steps for all pairs, and a dense one k² / 512 vectors.
/// </remarks>
internal sealed class DifferenceCounter
{
    /// <summary>A column is dense if more than one row in so many departs.</summary>
    private const int DenseFrom = 24;

    private const int Constant = -1;
    private const int Sparse = -2;

    /// <summary>For each column, its place in the planes, or one of the two marks above.</summary>
    private readonly int[] _places;
    private readonly BitPlanes _dense;
    private readonly bool _hasDense;

    /// <summary>
    /// The departures in sparse columns: those of each row, and those of each column in order of their rows.
    /// </summary>
    private readonly List<Departure>[] _ofRow;
    private readonly List<Departure>?[] _ofColumn;
    private readonly int[] _variants;

    public DifferenceCounter(SiteTable table, SiteCounts census, Work work)
    {
        var usual = new List<ushort>();
        _places = new int[table.Width];
        _ofColumn = new List<Departure>?[table.Width];
        for (int column = 0; column < table.Width; column++)
        {
            int departures = census.Variants[column] + census.Unknowns[column];
            if (census.Variants[column] == 0)
            {
                _places[column] = Constant;
            }
            else if (departures > table.Count / DenseFrom)
            {
                _places[column] = usual.Count;
                usual.Add(census.UsualState(column));
            }
            else
            {
                _places[column] = Sparse;
                _ofColumn[column] = new(departures);
            }
        }
        _hasDense = usual.Count > 0;
        _dense = new BitPlanes(table.Count, [.. usual], Math.Max(2, (int)table.States.Max()), work);
        _ofRow = new List<Departure>[table.Count];
        work.For(table.Count, "Listing the variants", (row, worker) =>
            census.Visit(row, worker, new Recorder(this, row, _ofRow[row] = []))
        );
        _variants = new int[table.Count];
        ListByColumn();
    }

    /// <summary>For each first row, its differences from the rows of a range.</summary>
    /// <remarks>
    /// The first rows should be few, so that their planes stay in the cache while the others stream past.
    /// </remarks>
    [MethodImpl(Jit.Hot)]
    public int[][] Count(int[] firsts, int from, int to)
    {
        int[][] counts = Array.ConvertAll(firsts, first => CountSparse(first, from, to));
        for (int second = from; _hasDense && second < to; second++)
        {
            for (int place = 0; place < firsts.Length; place++)
            {
                counts[place][second - from] += _dense.Count(firsts[place], second);
            }
        }
        return counts;
    }

    [MethodImpl(Jit.Hot)]
    private int[] CountSparse(int first, int from, int to)
    {
        int[] counts = GC.AllocateUninitializedArray<int>(to - from);
        for (int second = from; second < to; second++)
        {
            counts[second - from] = _variants[first] + _variants[second];
        }
        foreach (var (column, state) in _ofRow[first])
        {
            var others = System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_ofColumn[column]);
            int moreIfSame = state == SiteTable.Unknown ? -1 : 1;
            for (int i = others.Length - 1; i >= 0 && others[i].Index >= from; i--)
            {
                if (others[i].Index < to)
                {
                    // Without a branch, which could not be predicted.
                    int allOnesIfSame = ((others[i].State ^ state) - 1) >> 31;
                    counts[others[i].Index - from] -= 1 + (allOnesIfSame & moreIfSame);
                }
            }
        }
        return counts;
    }

    [MethodImpl(Jit.Hot)]
    private void ListByColumn()
    {
        for (int row = 0; row < _ofRow.Length; row++)
        {
            foreach (var (column, state) in _ofRow[row])
            {
                _ofColumn[column]!.Add(new Departure(row, state));
                _variants[row] += state == SiteTable.Unknown ? 0 : 1;
            }
        }
    }

    /// <summary>The index is a column in a row's list, and a row in a column's.</summary>
    private readonly record struct Departure(int Index, ushort State);

    private readonly struct Recorder(DifferenceCounter counter, int row, List<Departure> sparse) : SiteCounts.IVisitor
    {
        [MethodImpl(Jit.Inline)]
        public void Depart(int column, ushort state)
        {
            int place = counter._places[column];
            if (place == Sparse)
            {
                sparse.Add(new Departure(column, state));
            }
            else if (place != Constant)
            {
                counter._dense.Set(row, place, state);
            }
        }
    }
}
