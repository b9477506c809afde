using System.Numerics;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>
/// One window to align: its sites, its strip, the odds of gaps, and the layout of the tables over it.
/// </summary>
/// <remarks>
/// A table holds the antidiagonals one after another. Each has a spare cell before its first row and after its last,
/// and is padded to whole vectors. Two empty antidiagonals stand at each end. So a sweep may read the neighbour of any
/// cell, and store whole vectors, without a check.
/// </remarks>
internal sealed unsafe class Grid : IDisposable
{
    /// <summary>The empty antidiagonals at each end.</summary>
    public const int Beyond = 2;

    private readonly int[] _first;
    private readonly int[] _last;

    /// <summary>Where each antidiagonal's row 0 would be in a table.</summary>
    private readonly long[] _origins;
    private readonly long _size;

    [MethodImpl(Jit.Hot)]
    public Grid(Side first, Side second, Strip strip, Separation apart, BaseModel model)
    {
        Window = strip.Window;
        FarRow = Window.Rows + 1;
        FarColumn = Window.Columns + 1;
        Parameters = model.Parameters;
        float distance = apart.Distance + Parameters.LeastDistance;
        Distance = distance;
        float gaps = distance * apart.GapRate;
        First = new WindowSide(first, Window.Top, Window.Rows, model.AlongEachPhase(distance), model, Scratch);
        Second = new WindowSide(second, Window.Left, Window.Columns, null, model, Scratch);
        ShortOpen = gaps * Parameters.ShortOpen * Parameters.ShortClose / (1 - Parameters.ShortClose);
        LongClose = Parameters.LongCloseAt(distance);
        LongOpen = gaps * Parameters.LongOpen * LongClose / (1 - LongClose);
        Credit = MathF.Floor(Math.Min(distance, 1) * Parameters.PathCredit * BestPath.PointsPerNat);
        LaneNumbers = new Vector<int>((ReadOnlySpan<int>)[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
        (_first, _last) = strip.Antidiagonals();
        _origins = new long[_first.Length + (2 * Beyond)];
        for (int d = -Beyond; d <= LastAntidiagonal + Beyond; d++)
        {
            _origins[d + Beyond] = _size + 1 - FirstRow(d);
            _size += Numbers.RoundUp(LastRow(d) - FirstRow(d) + 1, Vector<float>.Count) + 2;
        }
    }

    public PooledScratch Scratch { get; } = new();

    public Window Window { get; }

    public EvolutionParameters Parameters { get; }

    public WindowSide First { get; }

    public WindowSide Second { get; }

    public float Distance { get; }

    public float ShortOpen { get; }

    public float LongOpen { get; }

    public float LongClose { get; }

    /// <summary>What a match of two present columns earns in a best path, in points.</summary>
    public float Credit { get; }

    public Vector<int> LaneNumbers { get; }

    /// <summary>The row and the column of the border after the window.</summary>
    public readonly int FarRow;
    public readonly int FarColumn;

    public int LastAntidiagonal => _first.Length - 1;

    [MethodImpl(Jit.Inline)]
    public int FirstRow(int d) =>
        (uint)d < (uint)_first.Length ? _first[d]
        : d < 0 ? 0
        : FarRow + 1;

    [MethodImpl(Jit.Inline)]
    public int LastRow(int d) =>
        (uint)d < (uint)_last.Length ? _last[d]
        : d < 0 ? -1
        : FarRow;

    [MethodImpl(Jit.Inline)]
    public bool Has(int i, int j) => i >= FirstRow(i + j) && i <= LastRow(i + j);

    [MethodImpl(Jit.Inline)]
    public long Origin(int d) => _origins[d + Beyond];

    [MethodImpl(Jit.Inline)]
    public long Cell(int i, int j) => Origin(i + j) + i;

    public float* NewTable() => Scratch.Take(_size + Vector<float>.Count);

    /// <summary>The border cells in which a path may end, with the odds of doing so; the corner comes first.</summary>
    public IEnumerable<(int I, int J, float Odds)> Ends()
    {
        yield return (FarRow, FarColumn, 1);
        for (int j = FarColumn - 1; Window.FreeEnd && j >= 0 && Has(FarRow, j); j--)
        {
            yield return (FarRow, j, Parameters.Flank);
        }
        for (int i = FarRow - 1; Window.FreeEnd && i >= 0 && Has(i, FarColumn); i--)
        {
            yield return (i, FarColumn, Parameters.Flank);
        }
    }

    public void Dispose() => Scratch.Dispose();
}
