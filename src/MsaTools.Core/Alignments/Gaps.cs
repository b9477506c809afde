namespace MsaTools;

/// <summary>A run of <paramref name="Length"/> gaps that follows the first <paramref name="Slot"/> items of a row.</summary>
internal readonly record struct GapRun(int Slot, int Length);

/// <summary>Where a row's gaps are, as runs in slot order. It spreads items over columns, so it also maps one alignment's columns into a wider one's.</summary>
internal sealed class Gaps
{
    private Gaps(GapRun[] runs, int total) => (Runs, Total) = (runs, total);

    public static Gaps None { get; } = new([], 0);

    public GapRun[] Runs { get; }

    public int Total { get; }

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

    /// <summary>The column of each of a row's items.</summary>
    [MethodImpl(Jit.Hot)]
    public int[] Columns(int items)
    {
        var columns = new int[items];
        for (int item = 0, run = 0, shift = 0; item < items; item++)
        {
            shift += run < Runs.Length && Runs[run].Slot == item ? Runs[run++].Length : 0;
            columns[item] = item + shift;
        }
        return columns;
    }

    [MethodImpl(Jit.Hot)]
    public void Spread<T>(ReadOnlySpan<T> items, Span<T> row, T gap)
    {
        int item = 0, column = 0;
        foreach (var (slot, length) in Runs)
        {
            items[item..slot].CopyTo(row[column..]);
            column += slot - item;
            row.Slice(column, length).Fill(gap);
            (item, column) = (slot, column + length);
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
            return Total == 0 ? outer : this;
        }
        var gaps = new Builder(Runs.Length + outer.Runs.Length);
        int run = 0, shift = 0;
        foreach (var (column, length) in outer.Runs)
        {
            for (; run < Runs.Length && Runs[run].Slot + shift + Runs[run].Length <= column; shift += Runs[run++].Length)
            {
                gaps.Add(Runs[run].Slot, Runs[run].Length);
            }
            gaps.Add(run < Runs.Length ? Math.Min(Runs[run].Slot, column - shift) : column - shift, length);
        }
        for (; run < Runs.Length; run++)
        {
            gaps.Add(Runs[run].Slot, Runs[run].Length);
        }
        return gaps.Build();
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

        public Gaps Build() => _count == 0 ? None : new Gaps(_runs[.._count], _total);
    }
}
