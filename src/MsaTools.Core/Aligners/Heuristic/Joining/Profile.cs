using System.Runtime.InteropServices;

namespace MsaTools.Aligners.Heuristic.Joining;

/// <summary>The weighted symbol counts of an alignment's columns. Only symbols that occur are stored.</summary>
internal sealed class Profile
{
    /// <summary>
    /// With more columns times symbols, as long files of lines have, only those that occur are counted.
    /// </summary>
    private const long MostTabulated = 1 << 25;

    /// <summary>Where each column's entries start. Within a column they are in order of symbol.</summary>
    private readonly int[] _offsets;
    private readonly Column[] _columns;
    private Entry[] _entries;

    private Profile(int width, int entries, float weight)
    {
        _offsets = new int[width + 1];
        _columns = new Column[width];
        _entries = new Entry[entries];
        Weight = weight;
    }

    public int Width => _columns.Length;

    public int Entries => _offsets[^1];

    /// <summary>The weight of all rows.</summary>
    public float Weight { get; }

    public ReadOnlySpan<Entry> this[int column]
    {
        [MethodImpl(Jit.Inline)]
        get => _entries.AsSpan(_offsets[column], _offsets[column + 1] - _offsets[column]);
    }

    [MethodImpl(Jit.Hot)]
    public static Profile Of(ushort[] codes, float weight)
    {
        var profile = new Profile(codes.Length, codes.Length, weight);
        for (int column = 0; column < codes.Length; column++)
        {
            profile._offsets[column + 1] = column + 1;
            profile._entries[column] = new Entry(codes[column], weight);
            profile._columns[column] = new Column(
                weight,
                weight,
                column == 0 ? weight : 0,
                column == codes.Length - 1 ? weight : 0
            );
        }
        return profile;
    }

    /// <summary>
    /// One sequence whose positions are each a mixture of states, with the symbol code × states + state.
    /// </summary>
    public static Profile Of(ushort[] codes, float weight, float[] shares, int states)
    {
        var profile = Of(codes, weight);
        profile._entries =
        [
            .. shares.Select((share, at) => new Entry((codes[at / states] * states) + (at % states), share * weight)),
        ];
        for (int column = 0; column <= codes.Length; column++)
        {
            profile._offsets[column] = column * states;
        }
        return profile;
    }

    /// <summary>From each row's codes, their columns, and its weight.</summary>
    [MethodImpl(Jit.Hot)]
    public static Profile Of(IReadOnlyList<(ushort[] Codes, int[] Columns, float Weight)> rows, int width, int symbols)
    {
        var profile = new Profile(width, 2 * width, rows.Sum(row => row.Weight));
        var counts = (long)width * symbols <= MostTabulated ? new float[width * symbols] : null;
        var sparse = counts is null ? new Dictionary<long, float>() : null;
        var info = profile._columns;
        var spanChange = new float[width + 1];
        foreach (var (codes, columns, weight) in rows)
        {
            for (int i = 0; i < codes.Length; i++)
            {
                int column = columns[i];
                long cell = ((long)column * symbols) + codes[i];
                ref float count = ref counts is null
                    ? ref CollectionsMarshal.GetValueRefOrAddDefault(sparse!, cell, out _)
                    : ref counts[cell];
                count += weight;
                info[column].Residues += weight;
                info[column].Starts += i == 0 || columns[i - 1] != column - 1 ? weight : 0;
                info[column].Ends += i == codes.Length - 1 || columns[i + 1] != column + 1 ? weight : 0;
            }
            if (codes.Length > 0)
            {
                spanChange[columns[0]] += weight;
                spanChange[columns[^1] + 1] -= weight;
            }
        }
        for (int column = 0; column < width; column++)
        {
            info[column].Spanning = (column > 0 ? info[column - 1].Spanning : 0) + spanChange[column];
        }
        if (counts is null)
        {
            profile.Fill(sparse!, symbols);
            return profile;
        }
        profile.Fill(counts, symbols);
        return profile;
    }

    /// <summary>
    /// With Henikoff's weights: each column is shared among its symbols, and each symbol among its rows, so near-copies
    /// count once.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static Profile Balanced(ushort[][] codes, Layout layout, int symbols)
    {
        var rows = codes.Select((own, row) => (Codes: own, Columns: layout.Columns(row), Weight: 1f)).ToList();
        var counts = Of(rows, layout.Width, symbols);
        for (int row = 0; row < rows.Count; row++)
        {
            // A row without residues must still weigh something.
            const float Empty = 1e-3f;
            var (own, columns, _) = rows[row];
            double sum = 0;
            for (int i = 0; i < own.Length; i++)
            {
                var entries = counts[columns[i]];
                int entry = 0;
                while (entries[entry].Symbol != own[i])
                {
                    entry++;
                }
                sum += 1 / (entries[entry].Weight * entries.Length);
            }
            rows[row] = (own, columns, own.Length == 0 ? Empty : (float)(sum / own.Length));
        }
        return Of(rows, layout.Width, symbols);
    }

    /// <summary>
    /// The profile of both alignments together, with their columns aligned as the two rows of the path.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static Profile Join(Profile first, Profile second, Layout path)
    {
        var joined = new Profile(path.Width, first._offsets[^1] + second._offsets[^1], first.Weight + second.Weight);
        int[] firstPlaces = path.Columns(0);
        int[] secondPlaces = path.Columns(1);
        int nextOfFirst = 0;
        int nextOfSecond = 0;
        for (int column = 0; column < path.Width; column++)
        {
            var a = first.Contribute(firstPlaces, ref nextOfFirst, column, ref joined._columns[column]);
            var b = second.Contribute(secondPlaces, ref nextOfSecond, column, ref joined._columns[column]);
            int start = joined._offsets[column];
            joined._offsets[column + 1] = start + Merge(a, b, joined._entries.AsSpan(start));
        }
        return joined;
    }

    /// <summary>Profiles that are aligned with each other, as one in which each has the weight given.</summary>
    /// <param name="width">The columns of their alignment.</param>
    /// <param name="parts">Each profile, the alignment's column for each of its own, and its weight.</param>
    /// <param name="symbols">The size of the alphabet.</param>
    [MethodImpl(Jit.Hot)]
    public static Profile Blend(
        int width,
        IReadOnlyList<(Profile Profile, int[] Places, float Weight)> parts,
        int symbols
    )
    {
        var blend = new Profile(width, 2 * width, parts.Sum(part => part.Weight));
        var counts = new float[(long)width * symbols];
        foreach (var (part, places, weight) in parts)
        {
            float scale = weight / part.Weight;
            int next = 0;
            for (int column = 0; column < width; column++)
            {
                Column own = default;
                foreach (var entry in part.Contribute(places, ref next, column, ref own))
                {
                    counts[((long)column * symbols) + entry.Symbol] += scale * entry.Weight;
                }
                ref var sum = ref blend._columns[column];
                sum.Residues += scale * own.Residues;
                sum.Spanning += scale * own.Spanning;
                sum.Starts += scale * own.Starts;
                sum.Ends += scale * own.Ends;
            }
        }
        blend.Fill(counts, symbols);
        return blend;
    }

    /// <summary>The columns from one up to another.</summary>
    public Profile Slice(int start, int end)
    {
        var slice = new Profile(end - start, 0, Weight) { _entries = _entries[_offsets[start].._offsets[end]] };
        _columns.AsSpan(start..end).CopyTo(slice._columns);
        for (int column = 0; column <= slice.Width; column++)
        {
            slice._offsets[column] = _offsets[start + column] - _offsets[start];
        }
        return slice;
    }

    /// <summary>The share of the weight that has a residue in the column.</summary>
    [MethodImpl(Jit.Inline)]
    public float Occupancy(int column) => _columns[column].Residues / Weight;

    /// <summary>The same share, of the rows that reach the column.</summary>
    [MethodImpl(Jit.Inline)]
    public float InnerOccupancy(int column) =>
        Occupancy(column) == 0 ? 0 : Math.Min(1, Occupancy(column) / Coverage(column));

    /// <summary>
    /// The columns that this share of their coverage fills, where that counts as no less than the least given.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public int[] ColumnsWith(float share, float leastCoverage)
    {
        var columns = new List<int>(Width);
        for (int column = 0; column < Width; column++)
        {
            if (Occupancy(column) >= share * Math.Max(leastCoverage, Coverage(column)) && Occupancy(column) > 0)
            {
                columns.Add(column);
            }
        }
        return [.. columns];
    }

    /// <summary>The share that has a residue in the column, or both before and after it.</summary>
    [MethodImpl(Jit.Inline)]
    public float Coverage(int column) => _columns[column].Spanning / Weight;

    /// <summary>The share whose run of gaps starts in the column.</summary>
    [MethodImpl(Jit.Inline)]
    public float GapStarts(int column) => column == 0 ? 1 - Occupancy(0) : _columns[column - 1].Ends / Weight;

    [MethodImpl(Jit.Inline)]
    public float GapEnds(int column) =>
        column == Width - 1 ? 1 - Occupancy(column) : _columns[column + 1].Starts / Weight;

    /// <summary>
    /// Merges two columns' entries, adding the weights of a symbol that both have. Returns how many result.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static int Merge(ReadOnlySpan<Entry> a, ReadOnlySpan<Entry> b, Span<Entry> merged)
    {
        int used = 0;
        for (int x = 0, y = 0; x < a.Length || y < b.Length; used++)
        {
            int order =
                x == a.Length ? 1
                : y == b.Length ? -1
                : a[x].Symbol - b[y].Symbol;
            merged[used] =
                order < 0 ? a[x]
                : order > 0 ? b[y]
                : new Entry(a[x].Symbol, a[x].Weight + b[y].Weight);
            x += order <= 0 ? 1 : 0;
            y += order >= 0 ? 1 : 0;
        }
        return used;
    }

    /// <summary>Adds this profile's part to a column of a wider alignment, and returns its entries there.</summary>
    /// <param name="places">The wider column for each of its own.</param>
    /// <param name="next">Its first column that has not been taken yet.</param>
    /// <param name="column">The wider column.</param>
    /// <param name="sum">That column's weights.</param>
    [MethodImpl(Jit.Inline)]
    private ReadOnlySpan<Entry> Contribute(int[] places, ref int next, int column, ref Column sum)
    {
        if (next == Width || places[next] != column)
        {
            sum.Spanning += SpanningBefore(next);
            return [];
        }
        var own = _columns[next];
        sum.Residues += own.Residues;
        sum.Spanning += own.Spanning;
        sum.Starts += next > 0 && places[next - 1] == column - 1 ? own.Starts : own.Residues;
        sum.Ends += next + 1 < Width && places[next + 1] == column + 1 ? own.Ends : own.Residues;
        return this[next++];
    }

    /// <summary>The weight of the rows that would span a new column before this one.</summary>
    [MethodImpl(Jit.Inline)]
    private float SpanningBefore(int column) =>
        column == 0 || column == Width ? 0 : Math.Min(_columns[column - 1].Spanning, _columns[column].Spanning);

    /// <summary>Takes the entries from a table of weights by column and then symbol.</summary>
    [MethodImpl(Jit.Hot)]
    private void Fill(float[] counts, int symbols)
    {
        int used = 0;
        for (int column = 0; column < Width; column++)
        {
            for (int symbol = 0; symbol < symbols; symbol++)
            {
                if (counts[((long)column * symbols) + symbol] is float weight and > 0)
                {
                    if (used == _entries.Length)
                    {
                        Array.Resize(ref _entries, 2 * used);
                    }
                    _entries[used++] = new Entry(symbol, weight);
                }
            }
            _offsets[column + 1] = used;
        }
    }

    private void Fill(Dictionary<long, float> counts, int symbols)
    {
        long[] cells = [.. counts.Where(cell => cell.Value > 0).Select(cell => cell.Key).Order()];
        _entries = Array.ConvertAll(cells, cell => new Entry((int)(cell % symbols), counts[cell]));
        Array.ForEach(cells, cell => _offsets[(cell / symbols) + 1]++);
        for (int column = 0; column < Width; column++)
        {
            _offsets[column + 1] += _offsets[column];
        }
    }

    internal readonly record struct Entry(int Symbol, float Weight);

    /// <summary>
    /// Weights of the rows that have a residue here, that span the column, and whose block of residues starts or ends
    /// here.
    /// </summary>
    private record struct Column(float Residues, float Spanning, float Starts, float Ends);
}
