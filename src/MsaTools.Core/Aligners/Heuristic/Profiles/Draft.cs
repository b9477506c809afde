namespace MsaTools.Aligners.Heuristic.Profiles;

/// <summary>
/// An alignment as each residue's column: the form in which rows can be cut in two groups and joined again.
/// </summary>
internal sealed record Draft(int Width, int[][] Columns)
{
    public static Draft Of(Layout layout) =>
        new(layout.Width, [.. Enumerable.Range(0, layout.Rows.Length).Select(layout.Columns)]);

    public Layout ToLayout() => Layout.FromColumns(Columns, Width);

    /// <summary>Some of the rows, without the columns that none of them uses.</summary>
    [MethodImpl(Jit.Hot)]
    public Draft Project(IReadOnlyList<int> rows)
    {
        var (place, used) = Layout.Compacted(rows.Select(row => Columns[row]), Width);
        return new Draft(used, [.. rows.Select(row => Moved(Columns[row], place))]);
    }

    /// <summary>
    /// Cuts the rows into <paramref name="group"/> and the rest, and joins the two along the path that
    /// <paramref name="align"/> finds.
    /// </summary>
    public Draft Realign(int[] group, Func<Part, Part, Layout> align)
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
                columns[parts[side].Rows[i]] = Moved(parts[side].Draft.Columns[i], place);
            }
        }
        return new Draft(path.Width, columns);
    }

    public bool SameAs(Draft other) =>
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
internal sealed record Part(int[] Rows, Draft Draft)
{
    public static Part Join(Part first, Part second, Layout path)
    {
        int[] firstPlaces = path.Columns(0);
        int[] secondPlaces = path.Columns(1);
        int[][] columns =
        [
            .. first.Draft.Columns.Select(row => Draft.Moved(row, firstPlaces)),
            .. second.Draft.Columns.Select(row => Draft.Moved(row, secondPlaces)),
        ];
        return new Part([.. first.Rows, .. second.Rows], new Draft(path.Width, columns));
    }

    public Profile Profile(EncodedSet set, float[]? weights = null) =>
        Profiles.Profile.Of(
            [.. Rows.Select((row, i) => (set.Codes[row], Draft.Columns[i], weights?[row] ?? 1))],
            Draft.Width,
            set.Costs.Size
        );
}
