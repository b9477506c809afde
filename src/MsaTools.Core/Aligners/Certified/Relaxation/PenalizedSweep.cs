namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>A cell of a pair's table: so many symbols of each row are used.</summary>
internal readonly record struct Cell(int I, int J);

/// <summary>
/// The exact optimum of a pair whose first row's residues pay penalties for their places. Every bound of the relaxation
/// comes from here, in whole fine parts. One instance serves one thread.
/// </summary>
/// <remarks>
/// Each row's least cost is taken off its moves, so that none is negative. A row then ends at the cells from which no
/// path can finish within a limit (Ukkonen's cutoff). Runs of matches are skipped: see <see cref="Skippable"/>.
/// </remarks>
internal sealed unsafe class PenalizedSweep(long fine, Work work) : IDisposable
{
    /// <summary>A shorter run of matches is not worth the test for skipping it.</summary>
    private const int ShortestSkip = 4;

    /// <summary>Starting a row takes about as long as so many cells.</summary>
    private const int CellsPerRow = 30;

    private readonly SweepRow _row = new(fine);
    private RowPair _pair;

    /// <summary>The least that a residue of the first row can cost, and that any symbol against a gap can.</summary>
    private long _leastRow;
    private long _leastExtend;

    /// <summary>The greatest shifted cost of a whole path.</summary>
    private long _spare;

    /// <summary>The cells computed so far: a measure of effort that does not depend on the clock.</summary>
    public long Cells { get; private set; }

    /// <summary>The rows that did not have to be computed.</summary>
    public long RowsSkipped { get; private set; }

    /// <summary>Finds the cheapest way to each of some cells.</summary>
    /// <param name="pair">The rows.</param>
    /// <param name="penalties">By rising residue.</param>
    /// <param name="limit">What some whole path through all the marks costs with its penalties, or more.</param>
    /// <param name="marks">Cells in the order of that path.</param>
    /// <param name="costs">Receives the least cost up to each mark.</param>
    /// <param name="table">If given, it receives every row.</param>
    [MethodImpl(Jit.Hot)]
    public void Run(
        in RowPair pair,
        ReadOnlySpan<ResiduePenalty> penalties,
        long limit,
        ReadOnlySpan<Cell> marks,
        Span<long> costs,
        PrefixTable? table = null
    )
    {
        Start(pair, penalties, limit);
        table?.Clear();
        table?.Add(_row, 0, pair.GapInFirst(0), fine);
        long taken = 0;
        for (int i = 0, next = 0, mark = 0; ; )
        {
            for (; mark < marks.Length && marks[mark].I == i; mark++)
            {
                int j = marks[mark].J;
                costs[mark] =
                    j >= _row.Low && j <= _row.High
                        ? _row.Best[j] + taken
                        : throw new InvalidOperationException("No path within the limit passes the mark.");
            }
            if (mark == marks.Length)
            {
                return;
            }
            work.ThrowIfStopped();
            int penalized = next < penalties.Length ? penalties[next].Residue : int.MaxValue;
            int skipped = table is null ? Skippable(i, Math.Min(penalized, marks[mark].I) - i) : 0;
            if (skipped > 0)
            {
                _row.Shift(skipped);
                RowsSkipped += skipped;
                i += skipped;
                taken += skipped * _leastRow;
                continue;
            }
            var penalty = penalized == i ? penalties[next++] : default;
            taken += _leastRow + penalty.Least;
            _row.Advance(pair, ++i, penalty, _leastRow + penalty.Least);
            Cells += _row.High - _row.Low + CellsPerRow;
            FitEnds(i);
            table?.Add(_row, taken, pair.GapInFirst(i), fine);
        }
    }

    public void Dispose() => _row.Dispose();

    private void Start(in RowPair pair, ReadOnlySpan<ResiduePenalty> penalties, long limit)
    {
        _pair = pair;
        _leastExtend = fine * Math.Min(pair.Costs.Extend, pair.Costs.EndExtend);
        _leastRow = Math.Min(fine * pair.Costs.Least, _leastExtend);
        _spare = limit - (pair.First.Length * _leastRow);
        foreach (var penalty in penalties)
        {
            _spare -= penalty.Least;
        }
        _row.Start(pair);
        _row.Append(0, 0, fine * pair.GapInSecond(0).Open);
        FitEnds(0);
    }

    /// <summary>Goes on past the cells of the row above, by a gap in the first row, and drops hopeless cells.</summary>
    [MethodImpl(Jit.Hot)]
    private void FitEnds(int i)
    {
        var row = _row;
        var (open, extend) = _pair.GapInFirst(i);
        long right = row.Reach[row.High] + (fine * (open + extend));
        for (; row.High < _pair.Second.Length && CanFinish(i, row.High + 1, right); right += fine * extend)
        {
            row.Append(right, fine * open, fine * _pair.GapInSecond(row.High + 1).Open);
        }
        while (row.Low < row.High && !CanFinish(i, row.High, row.Best[row.High]))
        {
            row.High--;
        }
        while (row.Low < row.High && !CanFinish(i, row.Low, row.Best[row.Low]))
        {
            row.Low++;
        }
    }

    /// <summary>Whether the gaps that the remaining lengths force still fit the limit.</summary>
    [MethodImpl(Jit.Inline)]
    private bool CanFinish(int i, int j, long cost)
    {
        long excess = _pair.First.Length - i - (_pair.Second.Length - j);
        return cost + (excess > 0 ? excess * (_leastExtend - _leastRow) : -excess * _leastExtend) <= _spare;
    }

    /// <summary>How many rows after row i are the same as it, each one cell further right; at most so many.</summary>
    /// <remarks>
    /// That holds if every cell of the row costs just what one gap from the cheapest cell adds, and free matches follow
    /// that cell. Another diagonal cannot get cheaper, as no move is negative, and a later gap keeps it as cheap.
    /// </remarks>
    [MethodImpl(Jit.Hot)]
    private int Skippable(int i, int most)
    {
        most = Math.Min(most, Math.Min(_pair.First.Length - i, _pair.Second.Length - _row.High) - 1);
        if (most < ShortestSkip || i == 0 || _row.Low == 0)
        {
            return 0;
        }
        long open = fine * _pair.Costs.Open;
        long extend = fine * _pair.Costs.Extend;
        long downward = extend - _leastRow;
        long* best = _row.Best;
        int apex = _row.Low;
        while (apex < _row.High && best[apex] - best[apex + 1] == downward && _row.BeforeDown[apex] == best[apex])
        {
            apex++;
        }
        bool opensHere = open > 0 && apex < _row.High && best[apex] - best[apex + 1] == downward + open;
        if (opensHere && _row.BeforeDown[apex] == best[apex])
        {
            apex++;
        }
        else if (open > 0 && apex > _row.Low)
        {
            return 0;
        }
        for (int j = apex; j <= _row.High; j++)
        {
            long cost = j == apex ? best[apex] : best[apex] + open + ((j - apex) * extend);
            if (best[j] != cost || _row.BeforeDown[j] != cost + open)
            {
                return 0;
            }
        }
        bool widens = CanFinish(i + 1, _row.Low, _row.BeforeDown[_row.Low] + downward);
        return widens ? 0 : FreeMatches(_pair.First.AsSpan(i, most), _pair.Second.AsSpan(apex, most));
    }

    [MethodImpl(Jit.Inline)]
    private int FreeMatches(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second)
    {
        var costs = _pair.Costs;
        if (costs.IsUniform)
        {
            return fine * costs.Match == _leastRow ? first.CommonPrefixLength(second) : 0;
        }
        int run = 0;
        while (run < first.Length && fine * costs[first[run], second[run]] == _leastRow)
        {
            run++;
        }
        return run;
    }
}
