namespace MsaTools.Comparison.Pairwise;

/// <summary>
/// A two-sequence recurrence that fills a band row by row. This class adds the sweep and a traceback in linear space.
/// </summary>
/// <remarks>
/// Like Hirschberg's method, the traceback recomputes what it does not keep. It saves evenly spaced rows on the way
/// down and then solves the stretches between them from last to first, each in the same way. That needs no backward
/// recurrence, and gives the very path that the full table would.
/// </remarks>
internal abstract unsafe class RowSweep(Band band, Work work)
{
    /// <summary>
    /// The saved rows of one level take no more than this, unless rows are so long that it would hold only a few.
    /// </summary>
    private const long CheckpointBytes = 32 << 20;
    private const int FewestCheckpoints = 4;
    private const int RowsBetweenChecks = 64;

    /// <summary>With shorter rows, a sweep ends before progress is worth showing.</summary>
    private const int SlowRowBytes = 4096;

    /// <summary>Rows are kept whole while they fit in this.</summary>
    public long BlockBytes { get; init; } = 4 << 20;

    protected Band Band { get; } = band;

    /// <summary>The size of one stored row.</summary>
    protected abstract long RowBytes { get; }

    public long Cost()
    {
        using var scratch = new Scratch();
        byte* row = scratch.Take<byte>(RowBytes);
        Start(row);
        Skip(0, Band.Rows, row, row, scratch.Take<byte>(2 * RowBytes));
        return CostAtEnd(row);
    }

    public (long Cost, Layout Path) Align()
    {
        var path = new PathBuilder(Band.Rows, Band.Columns);
        long cost = Trace(path);
        path.Left(path.J);
        return (cost, path.ToLayout());
    }

    /// <summary>
    /// Walks the path back to row 0, or until <see cref="Walk"/> ends it. Returns the last cell's cost if the path
    /// starts in the last row.
    /// </summary>
    protected long Trace(PathBuilder path)
    {
        using var scratch = new Scratch();
        int blockRows = (int)Math.Clamp(BlockBytes / RowBytes, 2, Math.Max(2, path.I));
        byte* first = scratch.Take<byte>(RowBytes);
        byte* block = scratch.Take<byte>((blockRows + 1) * RowBytes);
        long cost = 0;
        bool Solve(byte* top, int from, int to)
        {
            if (to - from <= blockRows)
            {
                work.ThrowIfStopped();
                Buffer.MemoryCopy(top, block, RowBytes, RowBytes);
                for (int i = from + 1; i <= to; i++)
                {
                    Advance(i, block + ((i - from - 1) * RowBytes), block + ((i - from) * RowBytes));
                }
                cost = to == Band.Rows ? CostAtEnd(block + ((to - from) * RowBytes)) : cost;
                return Walk(block, from, path);
            }
            int most = (int)Math.Max(FewestCheckpoints, CheckpointBytes / RowBytes);
            int step = Math.Max(blockRows, Numbers.DivideUp(to - from, most));
            int count = Numbers.DivideUp(to - from, step);
            using var level = new Scratch();
            byte* saved = level.Take<byte>((count - 1) * RowBytes);
            byte* Saved(int stretch) => stretch == 0 ? top : saved + ((stretch - 1) * RowBytes);
            for (int stretch = 1; stretch < count; stretch++)
            {
                Skip(from + ((stretch - 1) * step), from + (stretch * step), Saved(stretch - 1), Saved(stretch), block);
            }
            for (int stretch = count - 1; stretch >= 0; stretch--)
            {
                if (!Solve(Saved(stretch), from + (stretch * step), path.I))
                {
                    return false;
                }
            }
            return true;
        }

        Start(first);
        Solve(first, 0, path.I);
        return cost;
    }

    protected abstract void Start(byte* row);

    /// <summary>Computes row i from the row above.</summary>
    protected abstract void Advance(int i, byte* above, byte* row);

    protected abstract long CostAtEnd(byte* lastRow);

    /// <summary>
    /// Follows the path up to row <paramref name="top"/>, the first of <paramref name="rows"/>. False if the path ends
    /// sooner.
    /// </summary>
    protected abstract bool Walk(byte* rows, int top, PathBuilder path);

    [MethodImpl(Jit.Hot)]
    private void Skip(int from, int to, byte* source, byte* target, byte* twoRows)
    {
        long bytes = RowBytes;
        for (int i = from + 1; i <= to; i++)
        {
            if (i % RowsBetweenChecks == 0)
            {
                work.ThrowIfStopped();
                if (bytes > SlowRowBytes)
                {
                    work.Progress("Aligning a long pair", (double)i / Band.Rows);
                }
            }
            byte* row = twoRows + ((i & 1) * bytes);
            Advance(i, source, row);
            source = row;
        }
        Buffer.MemoryCopy(source, target, bytes, bytes);
    }
}
