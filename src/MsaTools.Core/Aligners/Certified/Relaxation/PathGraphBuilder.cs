using System.Runtime.InteropServices;
using MsaTools.Aligners.Certified.Exact;
using static MsaTools.Aligners.Certified.Relaxation.PrefixTable;

namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>
/// Solves a pair under its penalties, and collects the moves of the paths that are nearly as good, walking back from
/// the end. One instance serves one thread.
/// </summary>
internal sealed class PathGraphBuilder(long fine, MemoryBudget budget, Work work) : IDisposable
{
    private const int NoPlace = -1;

    private readonly PenalizedSweep _sweep = new(fine, work);
    private readonly PrefixTable _prefixes = new(budget);
    private readonly List<PathGraph.Edge> _edges = [];

    /// <summary>The place of each slot.</summary>
    private readonly List<int> _places = [];

    /// <summary>The nodes of the row being walked and of the one above it, by column and state.</summary>
    private Node[] _row = [];
    private Node[] _above = [];
    private int _nodes;
    private long _limit;

    public long Cells => _sweep.Cells;

    /// <param name="pair">The rows.</param>
    /// <param name="penalties">By rising residue.</param>
    /// <param name="known">The places of a path that is kept in any case.</param>
    /// <param name="knownCost">At least what that path costs, with its penalties, in fine parts.</param>
    /// <param name="slack">How much dearer than the best a path may be, in fine parts.</param>
    [MethodImpl(Jit.Hot)]
    public (PathGraph Graph, long Optimum) Build(
        in RowPair pair,
        ResiduePenalty[] penalties,
        int[] known,
        long knownCost,
        long slack
    )
    {
        int rows = pair.First.Length;
        int columns = pair.Second.Length;
        Span<long> optimum = stackalloc long[1];
        _prefixes.IsAffine = pair.Costs.IsAffine;
        _sweep.Run(pair, penalties, knownCost + slack, [new Cell(rows, columns)], optimum, _prefixes);
        if (_row.Length < States * (columns + 1))
        {
            _row = new Node[2 * States * (columns + 1)];
            _above = new Node[_row.Length];
        }
        _limit = optimum[0] + slack;
        _edges.Clear();
        _nodes = 1;
        _places.Clear();
        _places.Add(NoPlace);
        _row[States * columns] = new Node(true, 0, 0);
        var residues = new PathGraph.Slots[rows];
        var live = (Low: columns, High: columns);
        for (int i = rows, next = penalties.Length - 1; i >= 0; i--)
        {
            var penalty = next >= 0 && penalties[next].Residue == i - 1 ? penalties[next--] : default;
            int firstEdge = _edges.Count;
            live = WalkRow(pair, i, live.Low, live.High, penalty, known);
            (_row, _above) = (_above, _row);
            if (i > 0)
            {
                residues[i - 1] = NumberSlots(firstEdge);
            }
        }
        return (new PathGraph([.. _edges], _nodes, residues, [.. _places]), optimum[0]);
    }

    public void Dispose()
    {
        _sweep.Dispose();
        _prefixes.Dispose();
    }

    /// <summary>Adds the edges into row i. Returns the columns of the nodes that they leave in the row above.</summary>
    [MethodImpl(Jit.Hot)]
    private (int Low, int High) WalkRow(in RowPair pair, int i, int low, int high, ResiduePenalty penalty, int[] known)
    {
        bool isAffine = pair.Costs.IsAffine;
        var (rightOpen, rightExtend) = pair.GapInFirst(i);
        int knownPlace = i > 0 ? known[i - 1] : NoPlace;

        // The known path enters this row at one column, and leaves it at another.
        int knownFrom = (knownPlace + 1) / 2;
        int knownTo = i < known.Length ? known[i] / 2 : pair.Second.Length;
        var above = (Low: int.MaxValue, High: -1);
        for (int j = high; j >= low; j--)
        {
            var (downOpen, downExtend) = pair.GapInSecond(j);
            var best = Take(j, Best);
            bool isKnownDown = knownPlace == Places.Before(j);
            bool isKnownRight = j > knownFrom && j <= knownTo;
            if (i > 0 && j > 0 && best.Exists)
            {
                int place = Places.With(j - 1);
                var move = new Move(pair.Costs[pair.First[i - 1], pair.Second[j - 1]], place, knownPlace == place);
                above = Link(best, _above, i - 1, j - 1, Best, move, penalty)
                    ? (j - 1, Math.Max(above.High, j - 1))
                    : above;
            }
            if (isAffine)
            {
                Link(best, _row, i, j, Down, new Move(0, NoPlace, isKnownDown), default);
                Link(best, _row, i, j, Right, new Move(0, NoPlace, isKnownRight), default);
            }
            var down = isAffine ? Take(j, Down) : best;
            var right = isAffine ? Take(j, Right) : best;
            if (i > 0 && down.Exists)
            {
                var opening = new Move(downOpen + downExtend, Places.Before(j), isKnownDown);
                bool isLinked = Link(down, _above, i - 1, j, Best, opening, penalty);
                var extending = new Move(
                    downExtend,
                    Places.Before(j),
                    isKnownDown && i > 1 && known[i - 2] == knownPlace
                );
                isLinked |= isAffine && Link(down, _above, i - 1, j, Down, extending, penalty);
                above = isLinked ? (Math.Min(above.Low, j), Math.Max(above.High, j)) : above;
            }
            if (j > 0 && right.Exists)
            {
                var opening = new Move(rightOpen + rightExtend, NoPlace, isKnownRight);
                bool isLinked = Link(right, _row, i, j - 1, Best, opening, default);
                var extending = new Move(rightExtend, NoPlace, isKnownRight && j - 1 > knownFrom);
                isLinked |= isAffine && Link(right, _row, i, j - 1, Right, extending, default);
                low = isLinked ? Math.Min(low, j - 1) : low;
            }
        }
        return above;
    }

    /// <summary>Removes a node of the present row, so that the array is empty when it is used again.</summary>
    [MethodImpl(Jit.Inline)]
    private Node Take(int j, int state)
    {
        var node = _row[(States * j) + state];
        _row[(States * j) + state] = default;
        return node;
    }

    /// <summary>
    /// Adds a move from a cell's state to a node, if it is on a good enough path or on the known one.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private bool Link(in Node target, Node[] row, int i, int j, int state, in Move move, in ResiduePenalty penalty)
    {
        long suffix = target.Suffix + (fine * move.Cost) + (penalty.Amounts is null ? 0 : penalty.At(move.Place));
        if (!target.Exists || (!move.IsKnown && _prefixes.At(i, j, state) + suffix > _limit))
        {
            return false;
        }
        ref var source = ref row[(States * j) + state];
        source = source.Exists ? source with { Suffix = Math.Min(source.Suffix, suffix) } : new(true, _nodes++, suffix);
        _edges.Add(new PathGraph.Edge(source.Number, target.Number, move.Place + 1, move.Cost));
        return true;
    }

    /// <summary>The latest edges hold their place plus 1. It becomes their slot.</summary>
    [MethodImpl(Jit.Hot)]
    private PathGraph.Slots NumberSlots(int firstEdge)
    {
        // The edges of one place were added in a row.
        var edges = CollectionsMarshal.AsSpan(_edges)[firstEdge..];
        int first = _places.Count;
        foreach (var edge in edges)
        {
            if (edge.Slot > 0 && (_places.Count == first || _places[^1] != edge.Slot - 1))
            {
                _places.Add(edge.Slot - 1);
            }
        }
        var places = CollectionsMarshal.AsSpan(_places)[first..];
        places.Sort();
        foreach (ref var edge in edges)
        {
            edge.Slot = edge.Slot > 0 && places.Length > 1 ? first + places.BinarySearch(edge.Slot - 1) : 0;
        }
        var slots = new PathGraph.Slots(places.Length > 1 ? first : 0, places[0], places.Length - 1);
        CollectionsMarshal.SetCount(_places, places.Length > 1 ? _places.Count : first);
        return slots;
    }

    /// <summary>A cell in a state, with the cost of the best way from it to the end.</summary>
    private readonly record struct Node(bool Exists, int Number, long Suffix);

    private readonly record struct Move(long Cost, int Place, bool IsKnown);
}
