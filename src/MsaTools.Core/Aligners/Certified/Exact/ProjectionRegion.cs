namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// The stored cells of a three-dimensional table: for each (x, y) a run of z, and for each cell a value for each gap
/// state.
/// </summary>
/// <remarks>
/// A run is computed in whole blocks of eight. Its storage also covers, with <see cref="Far"/>, whatever the runs
/// after it read, so neither the recurrence nor the search checks a range.
/// </remarks>
internal sealed unsafe class ProjectionRegion : IDisposable
{
    /// <summary>Marks a cell that no path of interest passes. Real costs stay within a quarter of it.</summary>
    public const int Far = 1 << 29;

    /// <summary>A value above this came from <see cref="Far"/>, less whatever negative costs took off it.</summary>
    public const int MostReal = Far / 2;

    public const int Block = 8;

    private readonly MemoryBudget _budget;
    private readonly int[] _lowY;
    private readonly int[] _highY;

    /// <summary>
    /// For each x, where its run for y = 0 would be. The very first run stands for all outside the region.
    /// </summary>
    private readonly long[] _firstRun;
    private readonly Run* _runs;
    private readonly int* _cells;

    /// <param name="ys">The range of y for each x.</param>
    /// <param name="zs">The range of z for each (x, y); it may be empty.</param>
    /// <param name="depth">The largest z.</param>
    /// <param name="states">The number of gap states.</param>
    /// <param name="budget">Where the memory comes from.</param>
    [MethodImpl(Jit.Hot)]
    public ProjectionRegion(
        CarrilloLipmanRegion ys,
        Func<int, int, (int Low, int High)> zs,
        int depth,
        int states,
        MemoryBudget budget
    )
    {
        _budget = budget;
        _lowY = [.. ys.Low];
        _highY = [.. ys.High];
        _firstRun = new long[_lowY.Length];
        long runs = 1;
        for (int x = 0; x < _lowY.Length; x++)
        {
            _firstRun[x] = runs - _lowY[x];
            runs += Math.Max(0, _highY[x] - _lowY[x] + 1);
        }
        _runs = budget.Take<Run>(runs);

        // The outside run is read from z = −1 to two blocks past the last z.
        *_runs = new Run { Origin = 1 };
        int outside = depth + 2 + (2 * Block);
        Size = outside;
        try
        {
            // From the far end, so that the runs that read a run are laid out before it.
            for (int x = _lowY.Length - 1; x >= 0; x--)
            {
                for (int y = _highY[x]; y >= _lowY[x]; y--)
                {
                    var (low, high) = zs(x, y);
                    Run* run = _runs + _firstRun[x] + y;
                    *run = low > high ? *_runs : LayOut(x, y, low, high);
                    Size += (long)run->Stride * states;
                }
            }
            _cells = budget.Take<int>(Size, isZeroed: false);
        }
        catch
        {
            budget.Release(_runs);
            throw;
        }
        new Span<int>(_cells, outside).Fill(Far);
    }

    /// <summary>The values stored.</summary>
    public long Size { get; private init; }

    public (int Low, int High) Ys(int x) => (_lowY[x], _highY[x]);

    public bool Holds(int x, int y, int z) => z >= At(x, y)->Low && z < At(x, y)->End;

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

    /// <summary>
    /// A run at the end of the storage so far, as wide as itself and its readers, and one cell more below.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private Run LayOut(int x, int y, int low, int high)
    {
        int end = low + Numbers.RoundUp(high - low + 1, Block);
        int from = low;
        int to = end;
        for (int move = Move.X; move <= (Move.X | Move.Y); move++)
        {
            Run* reader = At(x + Move.Takes(move, Move.X), y + Move.Takes(move, Move.Y));
            if (reader->Stride != 0)
            {
                from = Math.Min(from, reader->Low);
                to = Math.Max(to, reader->End);
            }
        }
        int start = from - 1;
        return new Run
        {
            Low = low,
            End = end,
            Start = start,
            Stride = to - start,
            Origin = Size - start,
        };
    }

    /// <summary>Cells from Low up to End are computed; those from Start, a stride of them, are stored.</summary>
    internal struct Run
    {
        /// <summary>Where z = 0 would be stored, in the first state.</summary>
        public long Origin;
        public int Stride;
        public int Start;
        public int Low;
        public int End;
    }
}
