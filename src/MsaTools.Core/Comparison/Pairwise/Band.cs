namespace MsaTools.Comparison.Pairwise;

/// <summary>
/// The cells (i, j) of a table of Rows × Columns symbols with Low ≤ j − i ≤ High. It always holds both corners.
/// </summary>
internal readonly record struct Band(int Rows, int Columns, int Low, int High)
{
    public bool IsWhole => Low == -Rows && High == Columns;

    /// <summary>The most cells in one row.</summary>
    public int Width => Math.Min(Columns, High - Low) + 1;

    /// <summary>The diagonals between the two corners, and <paramref name="margin"/> more on each side.</summary>
    public static Band Around(int rows, int columns, long margin = int.MaxValue) =>
        new(
            rows,
            columns,
            (int)Math.Max(-rows, Math.Min(0, columns - rows) - margin),
            (int)Math.Min(columns, Math.Max(0, columns - rows) + margin)
        );

    public static Band Holding(long cost, int rows, int columns, CostTable costs) =>
        Around(rows, columns, MarginFor(cost, rows, columns, costs));

    /// <summary>A margin that holds every path of at most this cost.</summary>
    /// <remarks>
    /// Straying d diagonals takes 2d more gap symbols than the lengths force, and leaves d fewer matches.
    /// </remarks>
    public static long MarginFor(long cost, int n, int m, CostTable costs)
    {
        long extend = Math.Min(costs.Extend, costs.EndExtend);
        long perDiagonal = (2 * extend) - costs.Least;
        Int128 spare = (Int128)cost - ((Int128)costs.Least * Math.Min(n, m)) - (extend * Math.Abs(n - m));
        return perDiagonal <= 0 ? int.MaxValue : (long)Int128.Clamp(spare / perDiagonal, 0, int.MaxValue);
    }

    [MethodImpl(Jit.Inline)]
    public int First(int row) => Math.Max(0, row + Low);

    [MethodImpl(Jit.Inline)]
    public int Last(int row) => Math.Min(Columns, row + High);
}
