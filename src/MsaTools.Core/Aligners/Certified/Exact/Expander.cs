namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// Generates a node's successors one sequence at a time, dropping a part-built column once it passes the limit. One
/// instance serves one thread.
/// </summary>
/// <remarks>
/// A column raises a node's total by the sum of the projections' excesses. Projections are in order of their last row,
/// so choosing a row settles the moves of a range of them, and as no excess is negative the partial sum only grows.
/// </remarks>
internal sealed unsafe class Expander : IDisposable
{
    private readonly Scratch _memory = new();
    private readonly Lattice _lattice;
    private readonly LatticePair[] _affine;
    private readonly LatticeProjection[] _projections;
    private readonly Work _work;
    private readonly Place* _places;

    /// <summary>For each row, the number of projections whose last row is an earlier one.</summary>
    private readonly int* _projectionsBefore;

    // Of the node being expanded: each row's symbols left, each pair's state and costs, and each projection's excesses.
    // One spare row and one spare pair, always zero, stand for the x that a pair projection lacks.
    private readonly int* _left;
    private readonly int* _states;
    private readonly PairMoves* _pairMoves;
    private readonly long* _excess;

    private readonly Node* _child;
    private ulong* _key;
    private long _limit;
    private NodeList[] _outputs = [];

    public Expander(AdmissibleHeuristic heuristic, Work work)
    {
        _lattice = heuristic.Lattice;
        _work = work;
        _affine = [.. _lattice.Pairs.Where(pair => pair.Costs.IsAffine)];
        _projections = [.. heuristic.Projections.OrderBy(projection => projection.YZ.Second)];
        int rows = _lattice.Count;
        int pairs = _lattice.Pairs.Length;
        _left = _memory.Filled(rows + 1, 0);
        _states = _memory.Filled(pairs + 1, 0);
        _pairMoves = _memory.Filled(pairs + 1, default(PairMoves));
        _excess = _memory.Take<long>(Move.Count * _projections.Length);
        _child = (Node*)_memory.Take<ulong>(Node.HeadWords + _lattice.KeyWords);
        _places = _memory.Take<Place>(_projections.Length);
        _projectionsBefore = _memory.Filled(rows + 1, 0);
        int Index(LatticePair? pair) => pair is null ? pairs : _lattice.IndexOf(pair.First, pair.Second);
        for (int i = 0; i < _projections.Length; i++)
        {
            var projection = _projections[i];
            _places[i] = new Place(
                projection.XY?.First ?? rows,
                projection.YZ.First,
                projection.YZ.Second,
                Index(projection.XY),
                Index(projection.XZ),
                Index(projection.YZ)
            );
            _projectionsBefore[projection.YZ.Second + 1] = i + 1;
        }
    }

    /// <summary>The least total that was dropped.</summary>
    public long LeastDropped { get; private set; } = long.MaxValue;

    /// <summary>
    /// Appends each successor whose total is at most the limit to one of the outputs, picked by its key. Their count is
    /// a power of two, up to 64.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void Expand(Node* node, int id, long limit, NodeList[] outputs)
    {
        _key = &node->Key;
        _limit = limit;
        _outputs = outputs;
        _child->Parent = id;
        var fields = _lattice.Remaining;
        var pairs = _lattice.Pairs;
        var projections = _projections;
        int* left = _left;
        int* states = _states;
        PairMoves* moves = _pairMoves;
        for (int row = 0; row < fields.Length; row++)
        {
            left[row] = fields[row].Read(_key);
        }
        for (int i = 0, share = projections[0].Share; i < pairs.Length; i++)
        {
            var pair = pairs[i];
            states[i] = pair.State.Read(_key);
            moves[i] = pair.Moves(left[pair.First], left[pair.Second], states[i], share);
        }
        for (int i = 0; i < projections.Length; i++)
        {
            Place* at = _places + i;
            var state = new GapStates(states[at->XY], states[at->XZ], states[at->YZ]);
            long* excess = _excess + (Move.Count * i);
            projections[i]
                .Excess(
                    left[at->X],
                    left[at->Y],
                    left[at->Z],
                    state,
                    moves[at->XY],
                    moves[at->XZ],
                    moves[at->YZ],
                    excess
                );
        }
        Choose(0, 0, node->Total);
    }

    public void Dispose() => _memory.Dispose();

    [MethodImpl(Jit.Inline)]
    private static int Bit(uint column, int row) => (int)(column >> row) & 1;

    /// <summary>
    /// Tries a row with a symbol and with a gap. The column has a bit for each earlier row that gives a symbol.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private void Choose(int row, uint column, long total)
    {
        long without = total;
        long with = total;
        for (int i = _projectionsBefore[row]; i < _projectionsBefore[row + 1]; i++)
        {
            int move = (Bit(column, _places[i].X) * Move.X) + (Bit(column, _places[i].Y) * Move.Y);
            long* excess = _excess + (Move.Count * i) + move;
            without += excess[0];
            with += excess[Move.Z];
        }
        if (_left[row] > 0)
        {
            Continue(row, column | (1u << row), with);
        }
        Continue(row, column, without);
    }

    [MethodImpl(Jit.Inline)]
    private void Continue(int row, uint column, long total)
    {
        if (total > _limit)
        {
            LeastDropped = Math.Min(LeastDropped, total);
        }
        else if (row + 1 < _lattice.Count)
        {
            Choose(row + 1, column, total);
        }
        else if (column != 0)
        {
            Emit(column, total);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Emit(uint column, long total)
    {
        // A list's own index uses the middle bits of the hash, so the choice of list takes the top six.
        const int OutputShift = 58;
        _work.ThrowIfStopped();
        ulong* key = &_child->Key;
        var fields = _lattice.Remaining;
        int words = _lattice.KeyWords;
        for (int word = 0; word < words; word++)
        {
            key[word] = _key[word];
        }
        for (int row = 0; row < fields.Length; row++)
        {
            key[fields[row].Word] -= (ulong)Bit(column, row) << fields[row].Shift;
        }
        foreach (var pair in _affine)
        {
            int state = pair.State.Read(key);
            int next = pair.Next(state, Bit(column, pair.First) | (Bit(column, pair.Second) << 1));
            key[pair.State.Word] ^= (ulong)(state ^ next) << pair.State.Shift;
        }
        _child->Total = total;
        _child->Column = column;
        _outputs[(int)(NodeList.Hash(key, words) >> OutputShift) & (_outputs.Length - 1)].Append(_child);
    }

    /// <summary>A projection's rows and pairs, by index.</summary>
    private readonly record struct Place(int X, int Y, int Z, int XY, int XZ, int YZ);
}
