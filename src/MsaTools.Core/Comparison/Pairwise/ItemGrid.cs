namespace MsaTools.Comparison.Pairwise;

/// <summary>Two lists of any items, such as tokens or lines, under a cost for each pair and one for a gap.</summary>
internal sealed unsafe class ItemGrid : GridCosts<int>
{
    private readonly Func<int, int, int> _cost;
    private readonly GapCost<int> _gap;
    private readonly int* _row;

    private ItemGrid(int rows, int columns, Func<int, int, int> cost, int gap)
        : base(rows, columns)
    {
        _cost = cost;
        _gap = new(0, gap, 0);
        _row = Memory.Filled(columns + 1 + Padding, 0);
    }

    /// <summary>The places, from 0, of the items that a cheapest alignment pairs.</summary>
    public static List<(int First, int Second)> Pairs(
        int rows,
        int columns,
        Func<int, int, int> cost,
        int gap,
        Work work
    )
    {
        var pairs = new List<(int, int)>();
        if (rows == 0 || columns == 0)
        {
            return pairs;
        }
        using var grid = new ItemGrid(rows, columns, cost, gap);
        using var sweep = Gotoh.Over(grid, Band.Around(rows, columns), work);
        var path = sweep.Align().Path;
        int[] seconds = path.Rows[1].Spread(Numbers.Range(columns), -1);
        pairs.AddRange(
            path.Columns(0).Select((column, first) => (first, seconds[column])).Where(pair => pair.Item2 >= 0)
        );
        return pairs;
    }

    public override int* Matches(int i, int first, int last)
    {
        for (int j = Math.Max(1, first); j <= last; j++)
        {
            _row[j] = _cost(i - 1, j - 1);
        }
        return _row;
    }

    public override GapCost<int> FirstAgainstGap(int i, bool atEnd) => _gap;

    public override GapCost<int> SecondAgainstGap(int j, bool atEnd) => _gap;
}
