namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>Whether either of two sequences may start, and end, inside the other.</summary>
internal readonly record struct Ends(bool FreeStart, bool FreeEnd)
{
    public static Ends Free => new(true, true);
}

/// <summary>A stretch of each side to align. An end is pinned to a match just outside it, or else it is free.</summary>
internal readonly record struct Window(int Top, int Left, int Bottom, int Right, bool FreeStart, bool FreeEnd)
{
    public int Rows => Bottom - Top;

    public int Columns => Right - Left;
}

/// <summary>The cells of a window that a sweep visits: a staircase from corner to corner.</summary>
/// <remarks>
/// Cell (i, j) matches the window's i-th row and j-th column, from 1. Rows 0 and Rows + 1 are borders, and so are those
/// columns. Antidiagonal d holds the cells with i + j = d. Its first and last rows grow by 0 or 1 with each d.
/// </remarks>
internal sealed class Strip
{
    private readonly int[] _left;
    private readonly int[] _right;

    public Strip(Window window)
    {
        Window = window;
        _left = new int[window.Rows + 2];
        _right = new int[window.Rows + 2];
        Array.Fill(_left, window.Columns + 1);
    }

    public Window Window { get; }

    /// <summary>
    /// Adds the way between two matches, in the sides' own positions, and so many diagonals on either hand.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Include(int fromRow, int fromColumn, int toRow, int toColumn, int slack, int margin)
    {
        int least = Math.Min(fromColumn - fromRow, toColumn - toRow) - slack;
        int most = Math.Max(fromColumn - fromRow, toColumn - toRow) + slack;
        int lastRow = Math.Min(toRow + margin, Window.Bottom);
        for (int row = Math.Max(fromRow - margin, Window.Top - 1); row <= lastRow; row++)
        {
            int i = row - Window.Top + 1;
            int left = Math.Max(fromColumn - margin, row + least) - Window.Left + 1;
            int right = Math.Min(toColumn + margin, row + most) - Window.Left + 1;
            _left[i] = Math.Min(_left[i], Math.Max(0, left));
            _right[i] = Math.Max(_right[i], Math.Min(Window.Columns + 1, right));
        }
    }

    /// <summary>
    /// The first and last row of each antidiagonal, once the corners are in and the steps are joined up.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public (int[] First, int[] Last) Antidiagonals()
    {
        int lastRow = Window.Rows + 1;
        _left[0] = 0;
        _right[lastRow] = Window.Columns + 1;
        for (int i = lastRow - 1; i >= 0; i--)
        {
            _left[i] = Math.Min(_left[i], _left[i + 1]);
        }
        for (int i = 0; i < lastRow; i++)
        {
            _right[i] = Math.Max(Math.Max(_right[i], _left[i + 1]), i > 0 ? _right[i - 1] : 0);
        }
        var first = new int[Window.Rows + Window.Columns + 3];
        var last = new int[first.Length];
        for (int d = 0, low = 0, high = 0; d < first.Length; d++)
        {
            low += low + _right[low] < d ? 1 : 0;
            high += high < lastRow && high + 1 + _left[high + 1] <= d ? 1 : 0;
            first[d] = low;
            last[d] = high;
        }
        return (first, last);
    }
}
