namespace MsaTools.Model.Alignments;

/// <summary>The shape of an alignment without its symbols: what an aligner computes.</summary>
internal sealed record Layout(int Width, Gaps[] Rows)
{
    public static Layout Single(int length) => new(length, [Gaps.None]);

    public int[] Columns(int row) => Rows[row].Columns(Width - Rows[row].Total);

    /// <summary>From each residue's column; columns that no row uses are dropped.</summary>
    [MethodImpl(Jit.Hot)]
    public static Layout FromColumns(IReadOnlyList<int[]> rows, int width)
    {
        var (place, used) = Compacted(rows, width);
        var gaps = new Gaps[rows.Count];
        var moved = new int[used];
        for (int row = 0; row < gaps.Length; row++)
        {
            int[] columns = rows[row];
            for (int i = 0; i < columns.Length; i++)
            {
                moved[i] = place[columns[i]];
            }
            gaps[row] = Gaps.FromColumns(moved.AsSpan(0, columns.Length), used);
        }
        return new Layout(used, gaps);
    }

    /// <summary>Each column's place once those that no row uses are dropped, and how many remain.</summary>
    [MethodImpl(Jit.Hot)]
    public static (int[] Places, int Width) Compacted(IEnumerable<int[]> rows, int width)
    {
        var residues = new int[width];
        foreach (int[] row in rows)
        {
            foreach (int column in row)
            {
                residues[column] = 1;
            }
        }
        return Compacted(residues);
    }

    /// <summary>The alignment induced on some rows, without all-gap columns.</summary>
    public Layout Project(IEnumerable<int> rows) => FromColumns([.. rows.Select(Columns)], Width);

    /// <summary>The rows of both, with their columns aligned as the two rows of <paramref name="path"/> are.</summary>
    public static Layout Join(Layout first, Layout second, Layout path) =>
        new(
            path.Width,
            [
                .. first.Rows.Select(row => row.Within(path.Rows[0])),
                .. second.Rows.Select(row => row.Within(path.Rows[1])),
            ]
        );

    /// <summary>These rows and then more, from an alignment whose first row stands for this one's columns.</summary>
    public Layout Beside(Layout others) =>
        new(others.Width, [.. Rows.Select(row => row.Within(others.Rows[0])), .. others.Rows.Skip(1)]);

    /// <summary>
    /// How many rows have a residue in each column, in time that grows with the gaps and not the residues.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public int[] ResiduesByColumn()
    {
        var counts = new int[Width + 1];
        foreach (var row in Rows)
        {
            int shift = 0;
            foreach (var (slot, length) in row.Runs)
            {
                counts[slot + shift]--;
                shift += length;
                counts[slot + shift]++;
            }
        }
        for (int column = 0; column < Width; column++)
        {
            counts[column] += column == 0 ? Rows.Length : counts[column - 1];
        }
        return counts[..Width];
    }

    /// <summary>It goes a row at a time, so that memory does not grow.</summary>
    public Layout WithoutEmptyColumns()
    {
        var (places, used) = Compacted(ResiduesByColumn());
        Gaps Narrowed(Gaps gaps, int row) =>
            Gaps.FromColumns(Array.ConvertAll(Columns(row), column => places[column]), used).StoredLike(gaps);
        return used == Width ? this : new Layout(used, [.. Rows.Select(Narrowed)]);
    }

    /// <summary>The columns from one up to another.</summary>
    public Layout Slice(int from, int to)
    {
        Gaps Within(Gaps gaps)
        {
            var slice = new Gaps.Builder();
            int shift = 0;
            int taken = 0;
            foreach (var (slot, length) in gaps.Runs)
            {
                int start = Math.Max(from, slot + shift);
                int count = Math.Min(to, slot + shift + length) - start;
                shift += length;
                if (count > 0)
                {
                    slice.Add(start - from - taken, count);
                    taken += count;
                }
            }
            return slice.Build();
        }
        return new Layout(to - from, Array.ConvertAll(Rows, Within));
    }

    /// <summary>The columns of several alignments of the same rows, one after another.</summary>
    [MethodImpl(Jit.Hot)]
    public static Layout SideBySide(IReadOnlyList<Layout> parts)
    {
        var rows = new Gaps[parts[0].Rows.Length];
        for (int row = 0; row < rows.Length; row++)
        {
            var gaps = new Gaps.Builder();
            int residues = 0;
            foreach (var part in parts)
            {
                foreach (var (slot, length) in part.Rows[row].Runs)
                {
                    gaps.Add(residues + slot, length);
                }
                residues += part.Width - part.Rows[row].Total;
            }
            rows[row] = gaps.Build();
        }
        return new Layout(parts.Sum(part => part.Width), rows);
    }

    /// <summary>Moves row i to place <c>places[i]</c>.</summary>
    public Layout Reorder(IReadOnlyList<int> places)
    {
        var rows = new Gaps[Rows.Length];
        for (int row = 0; row < rows.Length; row++)
        {
            rows[places[row]] = Rows[row];
        }
        return new Layout(Width, rows);
    }

    /// <summary>From the residues in each column, which it overwrites.</summary>
    [MethodImpl(Jit.Hot)]
    private static (int[] Places, int Width) Compacted(int[] columns)
    {
        int used = 0;
        for (int column = 0; column < columns.Length; column++)
        {
            bool isFilled = columns[column] > 0;
            columns[column] = used;
            used += isFilled ? 1 : 0;
        }
        return (columns, used);
    }
}
