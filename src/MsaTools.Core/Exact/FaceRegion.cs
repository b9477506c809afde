namespace MsaTools.Exact;

/// <summary>The stored cells of a three-dimensional table: for each (x, y) a run of z, and for each cell a value for each gap state.</summary>
/// <remarks>
/// A run is computed in whole blocks of eight. Its storage also covers, with <see cref="Far"/>, whatever the runs
/// after it read, so neither the recurrence nor the search checks a range.
/// </remarks>
internal sealed unsafe class FaceRegion : IDisposable
{
    /// <summary>Marks a cell that no path of interest passes. Real costs stay within a quarter of it.</summary>
    public const int Far = 1 << 29;

    public const int Block = 8;

    private readonly MemoryBudget _budget;
    private readonly int[] _lowY,
        _highY;
    private readonly long[] _firstRun;
    private readonly Run* _runs;
    private readonly int* _cells;

    /// <param name="ys">The range of y for each x.</param>
    /// <param name="zs">The range of z for each (x, y); it may be empty.</param>
    /// <param name="depth">The largest z.</param>
    /// <param name="states">The number of gap states.</param>
    /// <param name="budget">Where the memory comes from.</param>
    [MethodImpl(Jit.Hot)]
    public FaceRegion(Corridor ys, Func<int, int, (int Low, int High)> zs, int depth, int states, MemoryBudget budget)
    {
        (_budget, _lowY, _highY, _firstRun) = (budget, [.. ys.Low], [.. ys.High], new long[ys.Low.Length]);
        long runs = 1,
            size = depth + 2 + (2 * Block);
        for (int x = 0; x < _lowY.Length; x++)
        {
            _firstRun[x] = runs - _lowY[x];
            runs += Math.Max(0, _highY[x] - _lowY[x] + 1);
        }
        _runs = budget.Take<Run>(runs);
        *_runs = new Run { Origin = 1 };
        long outside = size;
        try
        {
            for (int x = _lowY.Length - 1; x >= 0; x--)
            {
                for (int y = _highY[x]; y >= _lowY[x]; y--)
                {
                    var (low, high) = zs(x, y);
                    if (low > high)
                    {
                        _runs[_firstRun[x] + y] = *_runs;
                        continue;
                    }
                    var run = new Run { Low = low, End = low + Numbers.RoundUp(high - low + 1, Block) };
                    var (from, to) = (run.Low, run.End);
                    for (int move = 1; move < 4; move++)
                    {
                        Run* reader = At(x + (move & 1), y + (move >> 1));
                        (from, to) =
                            reader->Stride == 0 ? (from, to) : (Math.Min(from, reader->Low), Math.Max(to, reader->End));
                    }
                    (run.Stride, run.Start, run.Origin) = (to - from + 1, from - 1, size - (from - 1));
                    _runs[_firstRun[x] + y] = run;
                    size += (long)run.Stride * states;
                }
            }
            _cells = budget.Take<int>(Size = size);
        }
        catch
        {
            budget.Release(_runs);
            throw;
        }
        new Span<int>(_cells, (int)outside).Fill(Far);
    }

    public long Size { get; }

    public (int Low, int High) Ys(int x) => (_lowY[x], _highY[x]);

    /// <summary>A run; outside the region, one with no stride that reads <see cref="Far"/> everywhere.</summary>
    [MethodImpl(Jit.Inline)]
    public Run* At(int x, int y) =>
        (uint)x < (uint)_lowY.Length && y >= _lowY[x] && y <= _highY[x] ? _runs + _firstRun[x] + y : _runs;

    /// <summary>A run's values for one state, indexed by z.</summary>
    [MethodImpl(Jit.Inline)]
    public int* Values(Run* run, int state) => _cells + run->Origin + (state * run->Stride);

    public void Dispose()
    {
        _budget.Release(_runs);
        _budget.Release(_cells);
    }

    /// <summary>Cells from Low up to End are computed; those from Start, a stride of them, are stored.</summary>
    internal struct Run
    {
        public long Origin;
        public int Stride,
            Start,
            Low,
            End;
    }
}
