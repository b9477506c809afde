using MsaTools.Aligners.Certified.Exact;

namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>The rows of a <see cref="PenalizedSweep"/>: the least cost of reaching each cell in each state.</summary>
internal sealed unsafe class PrefixTable(MemoryBudget budget) : IDisposable
{
    /// <summary>The states: after any move, after a residue of the first row alone, and of the second alone.</summary>
    public const int Best = 0;
    public const int Down = 1;
    public const int Right = 2;
    public const int States = 3;

    /// <summary>Blocks double from the first of these numbers of values to the second.</summary>
    private const int FirstBlock = 1 << 10;
    private const int LargestBlock = 1 << 22;

    private readonly List<(nint Values, int Low, int High, long Taken)> _rows = [];

    /// <summary>They are kept from one pair to the next.</summary>
    private readonly List<(nint Start, int Size)> _blocks = [];
    private int _block;
    private int _used;

    /// <summary>Under linear gaps only <see cref="Best"/> is kept.</summary>
    public bool IsAffine { get; set; }

    private int Stride => IsAffine ? States : 1;

    public void Clear()
    {
        _rows.Clear();
        _block = 0;
        _used = 0;
    }

    /// <summary>Keeps a row whose costs had some taken off. The gap is that of the first row there.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(SweepRow row, long taken, (long Open, long Extend) gap, long fine)
    {
        int width = row.High - row.Low + 1;
        long* values = Room(Stride * width);
        _rows.Add(((nint)values, row.Low, row.High, taken));
        if (!IsAffine)
        {
            new Span<long>(row.Best + row.Low, width).CopyTo(new Span<long>(values, width));
            return;
        }
        long firstGap = fine * (gap.Open + gap.Extend);
        for (int j = row.Low; j <= row.High; j++, values += States)
        {
            values[Best] = row.Best[j];
            values[Down] = row.Down[j];
            values[Right] = j == row.Low ? SweepRow.Unreached : row.Reach[j - 1] + firstGap;
        }
    }

    [MethodImpl(Jit.Inline)]
    public long At(int i, int j, int state)
    {
        var (values, low, high, taken) = _rows[i];
        return j < low || j > high ? SweepRow.Unreached : ((long*)values)[((j - low) * Stride) + state] + taken;
    }

    public void Dispose() => _blocks.ForEach(block => budget.Release((void*)block.Start));

    private long* Room(int count)
    {
        for (; _block < _blocks.Count && _used + count > _blocks[_block].Size; _used = 0)
        {
            _block++;
        }
        if (_block == _blocks.Count)
        {
            int size = Math.Max(count, _block == 0 ? FirstBlock : Math.Min(LargestBlock, 2 * _blocks[^1].Size));
            _blocks.Add(((nint)budget.Take<long>(size, isZeroed: false), size));
        }
        _used += count;
        return (long*)_blocks[_block].Start + _used - count;
    }
}
