using System.Numerics;
using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Pairwise;

/// <summary>Gotoh's recurrence with position-specific gap costs, a vector of one row at a time.</summary>
/// <remarks>
/// H is the best cost of a cell, and D the best that ends in a downward gap:
///   D(i, j) = min(D(i−1, j), H(i−1, j) + open(i)) + extend(i)
///   G(i, j) = min(H(i−1, j−1) + match(i, j), D(i, j) + close(i))
///   H(i, j) = min(G(i, j), leave(j) + min over k ≤ j of (G(i, k) + enter(k)))
/// With P the running sum of sideways extensions, enter(k) = open(k+1) − P(k) and leave(j) = P(j) + close(j), so a
/// sideways gap is a running minimum. The case k = j adds only an opening and never wins. Cells outside the band hold
/// a quarter of the type's range, and callers keep real costs under an eighth, so no sum wraps or is mistaken for one.
/// </remarks>
internal sealed unsafe class GotohSweep<TVector, T> : RowSweep, IPairSweep
    where TVector : unmanaged, IVector<TVector, T>
    where T : unmanaged, IBinaryInteger<T>, IMinMaxValue<T>
{
    private readonly Scratch _memory = new();
    private readonly GridCosts<T> _grid;
    private readonly Work _work;

    /// <summary>
    /// A stored row is a vector to spare, then H, then D, each so long that whole vectors can pass the band's end.
    /// </summary>
    private readonly int _stride;

    /// <summary>By column, for the inner rows and for the first and last.</summary>
    private readonly T* _enter;
    private readonly T* _leave;
    private readonly T* _enterEnd;
    private readonly T* _leaveEnd;
    private readonly T* _zeros;

    /// <summary>All bits set, among zeros. A vector loaded k entries before it picks lane k.</summary>
    private readonly T* _firstLane;
    private bool _local;
    private bool _inDownGap;

    public GotohSweep(GridCosts<T> grid, Band band, Work work)
        : base(band, work)
    {
        _grid = grid;
        _work = work;
        _stride = Numbers.RoundUp(band.Width + 1, TVector.Count) + TVector.Count;
        long length = grid.Columns + 1L + GridCosts<T>.Padding;
        _enter = _memory.Filled(length, T.Zero);
        _leave = _memory.Filled(length, T.Zero);
        _enterEnd = _memory.Filled(length, T.Zero);
        _leaveEnd = _memory.Filled(length, T.Zero);
        _zeros = _memory.Filled(length, T.Zero);
        SumSideways(_enter, _leave, atEnd: false);
        SumSideways(_enterEnd, _leaveEnd, atEnd: true);
        _firstLane = _memory.Filled(2 * TVector.Count, T.Zero) + TVector.Count;
        *_firstLane = T.AllBitsSet;
    }

    private static T Far => T.MaxValue >> 2;

    protected override long RowBytes => ((2L * _stride) + TVector.Count) * sizeof(T);

    /// <summary>
    /// Smith-Waterman: the cheapest pair of substrings, the earliest to end on a tie, and how many symbols precede
    /// each.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public (long Cost, Layout Path, int FirstOffset, int SecondOffset) AlignLocally()
    {
        _local = true;
        byte* rows = _memory.Take<byte>(2 * RowBytes);
        var best = T.Zero;
        int bestI = 0;
        int bestJ = 0;
        Start(rows);
        for (int i = 1; i <= Band.Rows; i++)
        {
            _work.ThrowIfStopped();
            byte* row = rows + (i % 2 * RowBytes);
            Advance(i, rows + ((i - 1) % 2 * RowBytes), row);
            T* costs = Cells(row, i);
            for (int block = 0; block <= Band.Columns; block += TVector.Count)
            {
                if (TVector.Greater(TVector.Create(best), TVector.Load(costs + block)) == 0)
                {
                    continue;
                }
                int end = Math.Min(Band.Columns + 1, block + TVector.Count);
                for (int j = block; j < end; j++)
                {
                    if (costs[j] < best)
                    {
                        best = costs[j];
                        bestI = i;
                        bestJ = j;
                    }
                }
            }
        }
        var path = new PathBuilder(bestI, bestJ);
        Trace(path);
        return (long.CreateTruncating(best), path.ToLayout(), path.I, path.J);
    }

    public void Dispose() => _memory.Dispose();

    protected override void Start(byte* row)
    {
        // Row 0 follows a made-up row whose only finite cell leads diagonally to the origin at no cost.
        T* above = _memory.Filled(RowBytes / sizeof(T), Far);
        Cells((byte*)above, -1)[-1] = T.Zero;
        Advance(0, (byte*)above, row);
    }

    [MethodImpl(Jit.Hot)]
    protected override void Advance(int i, byte* above, byte* row)
    {
        int first = Band.First(i);
        int last = Band.Last(i);
        int columns = Band.Columns;
        nint down = _stride;
        T* previous = Cells(above, i - 1);
        T* cells = Cells(row, i);
        T* matches = i == 0 ? _zeros : _grid.Matches(i, first, last);
        T* enter = IsEndRow(i) ? _enterEnd : _enter;
        T* leave = IsEndRow(i) ? _leaveEnd : _leave;
        GapCost<T> inner = i == 0 ? default : _grid.FirstAgainstGap(i, false);
        GapCost<T> outer = i == 0 || (first > 0 && last < columns) ? inner : _grid.FirstAgainstGap(i, true);
        TVector ceiling = TVector.Create(_local ? T.Zero : Far);
        TVector sideways = TVector.Create(Far);
        for (nint j = first; j <= last; )
        {
            TVector open = TVector.Create(inner.Open);
            TVector extend = TVector.Create(inner.Extend);
            TVector close = TVector.Create(inner.Close);
            nint stop = Math.Min(last, columns - TVector.Count);
            if (j == 0 || j > stop)
            {
                // This one vector holds the first or the last column, where a downward gap is an end gap.
                TVector ends =
                    TVector.Load(_firstLane - Math.Min(columns - j, TVector.Count))
                    | TVector.Load(_firstLane - (j == 0 ? 0 : TVector.Count));
                open += ends & TVector.Create(outer.Open - inner.Open);
                extend += ends & TVector.Create(outer.Extend - inner.Extend);
                close += ends & TVector.Create(outer.Close - inner.Close);
                stop = j;
            }
            for (; j <= stop; j += TVector.Count)
            {
                TVector gap =
                    TVector.Min(TVector.Load(previous + down + j), TVector.Load(previous + j) + open) + extend;
                TVector cell = TVector.Min(
                    TVector.Min(TVector.Load(previous + j - 1) + TVector.Load(matches + j), ceiling),
                    gap + close
                );
                TVector entered = TVector.RunningMin(cell + TVector.Load(enter + j));
                TVector.Store(cells + down + j, gap);
                TVector.Store(cells + j, TVector.Min(cell, TVector.Min(entered, sideways) + TVector.Load(leave + j)));
                sideways = TVector.Min(sideways, TVector.Last(entered));
            }
        }

        // The next row reads one cell past each end of this one.
        cells[first - 1] = Far;
        cells[last + 1] = Far;
        cells[down + last + 1] = Far;
        _grid.Observe(i, cells);
    }

    protected override long CostAtEnd(byte* lastRow) => long.CreateTruncating(Cells(lastRow, Band.Rows)[Band.Columns]);

    [MethodImpl(Jit.Hot)]
    protected override bool Walk(byte* rows, int top, PathBuilder path)
    {
        while (path.I > top)
        {
            int i = path.I;
            int j = path.J;
            byte* row = rows + ((i - top) * RowBytes);
            T* cells = Cells(row, i);
            T* previous = Cells(row - RowBytes, i - 1);
            if (!_inDownGap && _local && cells[j] == T.Zero)
            {
                return false;
            }
            if (!_inDownGap && j > 0 && cells[j] == previous[j - 1] + _grid.Matches(i, j, j)[j])
            {
                path.Diagonal(_grid.MatchLength(i, j));
                continue;
            }
            var gap = _grid.FirstAgainstGap(i, j == 0 || j == Band.Columns);
            if (_inDownGap || cells[j] == cells[_stride + j] + gap.Close)
            {
                _inDownGap = cells[_stride + j] != previous[j] + gap.Open + gap.Extend;
                path.Up();
                continue;
            }
            T* enter = IsEndRow(i) ? _enterEnd : _enter;
            T entered = cells[j] - (IsEndRow(i) ? _leaveEnd : _leave)[j];
            int from = j - 1;
            while (cells[from] + enter[from] != entered)
            {
                from--;
            }
            path.Left(j - from);
        }
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private bool IsEndRow(int i) => i == 0 || i == Band.Rows;

    /// <summary>H of row i indexed by column; D follows one stride later.</summary>
    [MethodImpl(Jit.Inline)]
    private T* Cells(byte* row, int i) => (T*)row + TVector.Count - Band.First(i);

    [MethodImpl(Jit.Hot)]
    private void SumSideways(T* enter, T* leave, bool atEnd)
    {
        T sum = T.Zero;
        for (int j = 1; j <= _grid.Columns; j++)
        {
            var gap = _grid.SecondAgainstGap(j, atEnd);
            enter[j - 1] = gap.Open - sum;
            sum += gap.Extend;
            leave[j] = sum + gap.Close;
        }
    }
}
