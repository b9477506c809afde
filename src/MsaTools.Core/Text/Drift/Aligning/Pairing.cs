using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Text.Drift.Reading;

namespace MsaTools.Text.Drift.Aligning;

/// <summary>Pairs the children of two nodes: by name, then in order by likeness, and then across the order.</summary>
internal sealed class Pairing
{
    public const int None = -1;

    /// <summary>Of longer lists, only items near the diagonal are compared, so that time stays linear.</summary>
    private const int MostPairs = 40_000;
    private const int NarrowestBand = 8;

    /// <summary>The weights in the chain. A pair of names outweighs a pair of equal items.</summary>
    private const long Equal = 1 << 20;
    private const long Named = 2 * Equal;

    private readonly Item[] _rows;
    private readonly Item[] _columns;
    private readonly int[] _rowOf;
    private readonly int[] _columnOf;

    /// <param name="rows">The center's items.</param>
    /// <param name="columns">Another input's.</param>
    public Pairing(Item[] rows, Item[] columns)
    {
        (_rows, _columns) = (rows, columns);
        (_rowOf, _columnOf) = (new int[columns.Length], new int[rows.Length]);
        Array.Fill(_rowOf, None);
        Array.Fill(_columnOf, None);
    }

    /// <summary>
    /// The usual case, which needs no search: each item has the name or the only key of its opposite.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static bool IsStraight(Item[] rows, Item[] columns)
    {
        bool isStraight = rows.Length == columns.Length;
        for (int place = 0; isStraight && place < rows.Length; place++)
        {
            var (row, column) = (rows[place].Node, columns[place].Node);
            isStraight =
                rows[place].Name == columns[place].Name
                || (row.Id.Key == column.Id.Key && row.Sequence is null && column.Sequence is null);
        }
        return isStraight;
    }

    /// <summary>For each column, its row or <see cref="None"/>.</summary>
    /// <param name="likeness">Of two items.</param>
    /// <param name="least">The likeness that is enough for items in the same place.</param>
    public int[] Find(Func<Item, Item, double> likeness, double least)
    {
        if (
            PairUnique(item => item.Name)
            || PairUnique(
                item =>
                    item.Node is { Key: not "", Kind: NodeKind.Statement or NodeKind.Element }
                        ? item.Node.Id.Key
                        : null,
                MayShareKey
            )
        )
        {
            return _rowOf;
        }
        var (rows, columns) = (Free(_columnOf), Free(_rowOf));
        var (rowsOf, columnsOf) = (ByShape(_rows, rows), ByShape(_columns, columns));
        var pairs = new List<(int Row, int Column, long Weight)>();
        foreach (var same in rowsOf.Where(same => columnsOf.Contains(same.Key)))
        {
            pairs.AddRange(Band([.. same], [.. columnsOf[same.Key]]).Select(pair => (pair.Row, pair.Column, Equal)));
        }

        // An item can only have changed if the other side has fewer of it.
        int Surplus(Item item) => rowsOf[item.Node.Id.Shape].Count() - columnsOf[item.Node.Id.Shape].Count();
        foreach (
            var (row, column) in Band(
                Array.FindAll(rows, row => Surplus(_rows[row]) > 0),
                Array.FindAll(columns, column => Surplus(_columns[column]) < 0)
            )
        )
        {
            if (likeness(_rows[row], _columns[column]) is var own && own >= least)
            {
                pairs.Add((row, column, Math.Min(Equal - 1, (long)(own * Equal))));
            }
        }
        if (pairs.Count > 0)
        {
            PairInOrder(pairs);
            foreach (var (row, column, weight) in pairs.OrderByDescending(pair => pair.Weight))
            {
                if (weight >= Likeness.Anywhere * Equal)
                {
                    Pair(row, column);
                }
            }
        }
        return _rowOf;
    }

    /// <summary>The only element of its tag is the same one, unless a key says otherwise.</summary>
    private static bool MayShareKey(Item item) => item.Key is null;

    private static int[] Free(int[] mates) => [.. Enumerable.Range(0, mates.Length).Where(own => mates[own] == None)];

    private static ILookup<int, int> ByShape(Item[] items, int[] places) =>
        places.ToLookup(place => items[place].Node.Id.Shape);

    private static IEnumerable<(int Row, int Column)> Band(int[] rows, int[] columns)
    {
        int reach = Math.Max(NarrowestBand, MostPairs / Math.Max(1, rows.Length));
        for (int rank = 0; rank < rows.Length; rank++)
        {
            int middle = (int)((long)rank * columns.Length / rows.Length);
            for (int other = Math.Max(0, middle - reach); other < Math.Min(columns.Length, middle + reach); other++)
            {
                yield return (rows[rank], columns[other]);
            }
        }
    }

    private static Dictionary<int, int> Unique(Item[] items, Func<Item, int?> nameOf)
    {
        var places = new Dictionary<int, int>(items.Length);
        for (int place = 0; place < items.Length; place++)
        {
            if (nameOf(items[place]) is int name && !places.TryAdd(name, place))
            {
                places[name] = None;
            }
        }
        return places;
    }

    /// <summary>Pairs the items whose name stands once on each side. Returns whether a side is used up.</summary>
    private bool PairUnique(Func<Item, int?> nameOf, Func<Item, bool>? mayPair = null)
    {
        var rows = Unique(_rows, nameOf);
        foreach (var (name, column) in Unique(_columns, nameOf))
        {
            if (
                column != None
                && rows.GetValueOrDefault(name, None) is not None and int row
                && mayPair?.Invoke(_rows[row]) != false
            )
            {
                Pair(row, column);
            }
        }
        return !_rowOf.Contains(None) || !_columnOf.Contains(None);
    }

    private void PairInOrder(List<(int Row, int Column, long Weight)> pairs)
    {
        var chain = new MatchChain(_rows.Length, _columns.Length);
        var byRow = pairs.ToLookup(pair => pair.Row);
        for (int row = 0; row < _rows.Length; row++)
        {
            if (_columnOf[row] != None)
            {
                chain.Add(row, _columnOf[row], Named);
                continue;
            }
            foreach (var (_, column, weight) in byRow[row])
            {
                // The square prefers one close pair to two loose ones.
                chain.Add(row, column, weight * weight / Equal);
            }
        }
        chain.Heaviest().ForEach(link => Pair(link.Row, link.Column));
    }

    private void Pair(int row, int column)
    {
        if (_columnOf[row] == None && _rowOf[column] == None)
        {
            (_columnOf[row], _rowOf[column]) = (column, row);
        }
    }
}
