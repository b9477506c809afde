namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>The rows of a <see cref="PenalizedSweep"/>: the least cost of reaching each cell in each state.</summary>
/// <param name="mostValues">More than so many do not fit in memory.</param>
internal sealed class PrefixTable(long mostValues)
{
    /// <summary>The states: after any move, after a residue of the first row alone, and of the second alone.</summary>
    public const int Best = 0;
    public const int Down = 1;
    public const int Right = 2;
    public const int States = 3;

    private readonly List<(int Low, int Start, long Taken)> _rows = [];
    private long[] _values = new long[States * 256];
    private int _count;

    /// <summary>Under linear gaps only <see cref="Best"/> is kept.</summary>
    public bool IsAffine { get; set; }

    public void Clear()
    {
        _rows.Clear();
        _count = 0;
    }

    /// <summary>Keeps a row whose costs had some taken off. The gap is that of the first row there.</summary>
    [MethodImpl(Jit.Hot)]
    public unsafe void Add(SweepRow row, long taken, (long Open, long Extend) gap, long fine)
    {
        int width = row.High - row.Low + 1;
        while (_count + ((long)States * width) > _values.Length)
        {
            Grow();
        }
        _rows.Add((row.Low, _count, taken));
        if (!IsAffine)
        {
            new Span<long>(row.Best + row.Low, width).CopyTo(_values.AsSpan(_count));
            _count += width;
            return;
        }
        for (int j = row.Low; j <= row.High; j++, _count += States)
        {
            _values[_count + Best] = row.Best[j];
            _values[_count + Down] = row.Down[j];
            _values[_count + Right] =
                j == row.Low ? SweepRow.Unreached : row.Reach[j - 1] + (fine * (gap.Open + gap.Extend));
        }
    }

    [MethodImpl(Jit.Inline)]
    public long At(int i, int j, int state)
    {
        var (low, start, taken) = _rows[i];
        long index = start + ((long)(j - low) * (IsAffine ? States : 1)) + state;
        int end = i + 1 < _rows.Count ? _rows[i + 1].Start : _count;
        return j < low || index >= end ? SweepRow.Unreached : _values[index] + taken;
    }

    private void Grow()
    {
        long size = 2L * _values.Length;
        Array.Resize(
            ref _values,
            size <= Math.Min(mostValues, Array.MaxLength) ? (int)size : throw new InsufficientMemoryException()
        );
    }
}
