namespace MsaTools.Model.Alignments;

/// <summary>
/// A run of <paramref name="Length"/> gaps that follows the first <paramref name="Slot"/> items of a row.
/// </summary>
internal readonly record struct GapRun(int Slot, int Length);

/// <summary>
/// Where a row's gaps are, as runs in slot order. It spreads items over columns, so it also maps one alignment's
/// columns into a wider one's.
/// </summary>
internal sealed class Gaps
{
    private readonly GapRun[]? _runs;
    private readonly Func<Gaps>? _derive;
    private readonly byte[]? _packed;

    private Gaps(GapRun[] runs, int total)
    {
        _runs = runs;
        Total = total;
    }

    private Gaps(byte[] packed, int total)
    {
        _packed = packed;
        Total = total;
    }

    /// <summary>
    /// Gaps that are worked out again at each use, for rows whose runs would outweigh their residues.
    /// </summary>
    public Gaps(int total, Func<Gaps> derive)
    {
        Total = total;
        _derive = derive;
    }

    public static Gaps None { get; } = new(Array.Empty<GapRun>(), 0);

    /// <summary>It may be computed, so a loop reads it once.</summary>
    public GapRun[] Runs => _runs ?? (_packed is null ? _derive!().Runs : PackedRuns.Unpack(_packed));

    public int Total { get; }

    public bool IsDerived => _derive is not null;

    /// <summary>From the rising column of each item.</summary>
    [MethodImpl(Jit.Hot)]
    public static Gaps FromColumns(ReadOnlySpan<int> columns, int width)
    {
        var gaps = new Builder();
        int next = 0;
        for (int item = 0; item < columns.Length; next = columns[item++] + 1)
        {
            gaps.Add(item, columns[item] - next);
        }
        return gaps.Add(columns.Length, width - next).Build();
    }

    /// <summary>The same gaps in about a quarter of the memory, for rows that come by the million.</summary>
    public Gaps Packed() => new(PackedRuns.Pack(Runs), Total);

    /// <summary>Gaps that are made from packed ones are packed too.</summary>
    public Gaps StoredLike(Gaps origin) => origin._packed is not null && _packed is null ? Packed() : this;

    /// <summary>The column of a row's first item, and the one after its last.</summary>
    public (int Start, int End) Span(int items)
    {
        var runs = Runs;
        int leading = runs is [{ Slot: 0 } first, ..] ? first.Length : 0;
        int trailing = items > 0 && runs is [.., var last] && last.Slot == items ? last.Length : 0;
        return (leading, items + Total - trailing);
    }

    /// <summary>How many of the row's residues stand before a column.</summary>
    public int ResiduesBefore(int column)
    {
        int gaps = 0;
        foreach (var (slot, length) in Runs)
        {
            gaps += Math.Clamp(column - slot - gaps, 0, length);
        }
        return column - gaps;
    }

    /// <summary>The column of each of a row's items.</summary>
    [MethodImpl(Jit.Hot)]
    public int[] Columns(int items)
    {
        var columns = new int[items];
        var runs = Runs;
        for (int item = 0, run = 0, shift = 0; item < items; item++)
        {
            shift += run < runs.Length && runs[run].Slot == item ? runs[run++].Length : 0;
            columns[item] = item + shift;
        }
        return columns;
    }

    [MethodImpl(Jit.Hot)]
    public void Spread<T>(ReadOnlySpan<T> items, Span<T> row, T gap)
    {
        int item = 0;
        int column = 0;
        foreach (var (slot, length) in Runs)
        {
            items[item..slot].CopyTo(row[column..]);
            column += slot - item;
            row.Slice(column, length).Fill(gap);
            item = slot;
            column = column + length;
        }
        items[item..].CopyTo(row[column..]);
    }

    public T[] Spread<T>(T[] items, T gap)
    {
        var row = new T[items.Length + Total];
        Spread<T>(items, row, gap);
        return row;
    }

    /// <summary>This row's gaps once its alignment's columns are spread out by <paramref name="outer"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public Gaps Within(Gaps outer)
    {
        if (outer.Total == 0 || Total == 0)
        {
            return Total == 0 ? outer.StoredLike(this) : this;
        }
        var runs = Runs;
        var spreading = outer.Runs;
        var gaps = new Builder(runs.Length + spreading.Length);
        int run = 0;
        int shift = 0;
        foreach (var (column, length) in spreading)
        {
            for (
                ;
                run < runs.Length && runs[run].Slot + shift + runs[run].Length <= column;
                shift += runs[run++].Length
            )
            {
                gaps.Add(runs[run].Slot, runs[run].Length);
            }
            gaps.Add(run < runs.Length ? Math.Min(runs[run].Slot, column - shift) : column - shift, length);
        }
        for (; run < runs.Length; run++)
        {
            gaps.Add(runs[run].Slot, runs[run].Length);
        }
        return gaps.Build().StoredLike(this);
    }

    /// <summary>Collects runs in slot order, joining those that share a slot.</summary>
    public sealed class Builder(int capacity = 4)
    {
        private GapRun[] _runs = new GapRun[Math.Max(1, capacity)];
        private int _count;
        private int _total;

        [MethodImpl(Jit.Inline)]
        public Builder Add(int slot, int length)
        {
            _total += length;
            if (_count > 0 && _runs[_count - 1].Slot == slot)
            {
                _runs[_count - 1] = new GapRun(slot, _runs[_count - 1].Length + length);
            }
            else if (length > 0)
            {
                if (_count == _runs.Length)
                {
                    Array.Resize(ref _runs, 2 * _count);
                }
                _runs[_count++] = new GapRun(slot, length);
            }
            return this;
        }

        public Gaps Build() => _count == 0 ? None : new Gaps(_count == _runs.Length ? _runs : _runs[.._count], _total);
    }
}
