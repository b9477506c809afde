using System.Numerics;

namespace MsaTools.Comparison.Pairwise;

/// <summary>
/// What it costs to put one position opposite a gap: on starting the gap with it, for its length, and on ending the gap
/// with it.
/// </summary>
internal readonly record struct GapCost<T>(T Open, T Extend, T Close);

/// <summary>
/// The costs of aligning two lists of positions, be they symbols, profile columns or columns with match probabilities.
/// </summary>
/// <remarks>
/// Positions count from 1. A slot is the place after that many positions; gaps in the first and last slot are end gaps.
/// </remarks>
internal abstract unsafe class GridCosts<T>(int rows, int columns) : IDisposable
    where T : unmanaged, IBinaryInteger<T>
{
    /// <summary>
    /// A row is read in whole vectors, so it must have this many readable entries past its last column.
    /// </summary>
    public const int Padding = 16;

    public int Rows { get; } = rows;

    public int Columns { get; } = columns;

    protected Scratch Memory { get; } = new();

    /// <summary>
    /// A row indexed by column whose entries from first to last are the costs of matching position i with each.
    /// </summary>
    public abstract T* Matches(int i, int first, int last);

    public abstract GapCost<T> FirstAgainstGap(int i, bool atEnd);

    public abstract GapCost<T> SecondAgainstGap(int j, bool atEnd);

    /// <summary>Shows the grid each finished row of best costs, for match costs that depend on them.</summary>
    public virtual void Observe(int i, T* costs) { }

    /// <summary>How many diagonal steps the match that ends at a cell stands for.</summary>
    public virtual int MatchLength(int i, int j) => 1;

    public void Dispose() => Memory.Dispose();
}

/// <summary>Two sequences under a cost table.</summary>
internal sealed unsafe class SequenceGrid<T> : GridCosts<T>
    where T : unmanaged, IBinaryInteger<T>
{
    private const long MostCachedEntries = 1 << 25;
    private readonly ushort[] _first;
    private readonly ushort[] _second;
    private readonly CostTable _costs;
    private readonly nint[]? _rowOfSymbol;
    private readonly T* _uncached;

    public SequenceGrid(ushort[] first, ushort[] second, CostTable costs)
        : base(first.Length, second.Length)
    {
        _first = first;
        _second = second;
        _costs = costs;
        _rowOfSymbol = (long)costs.Size * Columns <= MostCachedEntries ? new nint[costs.Size] : null;
        _uncached = _rowOfSymbol is null ? NewRow() : null;
    }

    [MethodImpl(Jit.Hot)]
    public override T* Matches(int i, int first, int last)
    {
        int symbol = _first[i - 1];
        if (_rowOfSymbol is null)
        {
            return Fill(_uncached, symbol, Math.Max(1, first), last);
        }
        ref nint row = ref _rowOfSymbol[symbol];
        return (T*)(row != 0 ? row : row = (nint)Fill(NewRow(), symbol, 1, Columns));
    }

    [MethodImpl(Jit.Hot)]
    public override GapCost<T> FirstAgainstGap(int i, bool atEnd) =>
        new(
            T.CreateTruncating(atEnd ? _costs.EndOpen : _costs.Open),
            T.CreateTruncating(atEnd ? _costs.EndExtend : _costs.Extend),
            T.Zero
        );

    [MethodImpl(Jit.Hot)]
    public override GapCost<T> SecondAgainstGap(int j, bool atEnd) => FirstAgainstGap(j, atEnd);

    private T* NewRow() => Memory.Filled(Columns + 1 + Padding, T.Zero);

    [MethodImpl(Jit.Hot)]
    private T* Fill(T* row, int symbol, int first, int last)
    {
        for (int j = first; j <= last; j++)
        {
            row[j] = T.CreateTruncating(_costs[symbol, _second[j - 1]]);
        }
        return row;
    }
}
