namespace MsaTools.Aligners.Heuristic.Joining;

/// <summary>
/// An alignment as each residue's column: the form in which rows can be cut in two groups and joined again.
/// </summary>
internal sealed record ResidueColumns(int Width, int[][] Columns)
{
    public static ResidueColumns Of(Layout layout) =>
        new(layout.Width, [.. Enumerable.Range(0, layout.Rows.Length).Select(layout.Columns)]);

    public Layout ToLayout() => Layout.FromColumns(Columns, Width);

    /// <summary>Some of the rows, without the columns that none of them uses.</summary>
    [MethodImpl(Jit.Hot)]
    public ResidueColumns Project(IReadOnlyList<int> rows)
    {
        var (place, used) = Layout.Compacted(rows.Select(row => Columns[row]), Width);
        return new ResidueColumns(used, [.. rows.Select(row => Moved(Columns[row], place))]);
    }

    /// <summary>
    /// Cuts the rows into <paramref name="group"/> and the rest, and joins the two along the path that
    /// <paramref name="align"/> finds.
    /// </summary>
    public ResidueColumns Realign(int[] group, Func<Part, Part, Layout> align)
    {
        int[] others = [.. Enumerable.Range(0, Columns.Length).Except(group)];
        Part[] parts = [new(group, Project(group)), new(others, Project(others))];
        var path = align(parts[0], parts[1]);
        var columns = new int[Columns.Length][];
        for (int side = 0; side < 2; side++)
        {
            int[] place = path.Columns(side);
            for (int i = 0; i < parts[side].Rows.Length; i++)
            {
                columns[parts[side].Rows[i]] = Moved(parts[side].ResidueColumns.Columns[i], place);
            }
        }
        return new ResidueColumns(path.Width, columns);
    }

    public bool SameAs(ResidueColumns other) =>
        Width == other.Width && Columns.Zip(other.Columns).All(rows => rows.First.AsSpan().SequenceEqual(rows.Second));

    [MethodImpl(Jit.Hot)]
    public static int[] Moved(int[] columns, int[] place)
    {
        var moved = new int[columns.Length];
        for (int i = 0; i < moved.Length; i++)
        {
            moved[i] = place[columns[i]];
        }
        return moved;
    }
}

/// <summary>Some rows of a set, aligned among themselves.</summary>
internal sealed record Part(int[] Rows, ResidueColumns ResidueColumns)
{
    public static Part Join(Part first, Part second, Layout path)
    {
        int[] firstPlaces = path.Columns(0);
        int[] secondPlaces = path.Columns(1);
        int[][] columns =
        [
            .. first.ResidueColumns.Columns.Select(row => ResidueColumns.Moved(row, firstPlaces)),
            .. second.ResidueColumns.Columns.Select(row => ResidueColumns.Moved(row, secondPlaces)),
        ];
        return new Part([.. first.Rows, .. second.Rows], new ResidueColumns(path.Width, columns));
    }

    public Profile Profile(EncodedSet set, float[]? weights = null) =>
        Joining.Profile.Of(
            [.. Rows.Select((row, i) => (set.Codes[row], ResidueColumns.Columns[i], weights?[row] ?? 1))],
            ResidueColumns.Width,
            set.Costs.Size
        );
}
