namespace MsaTools.Exact;

/// <summary>Generates a node's successors one sequence at a time, dropping a part-built column once it passes the limit. One instance serves one thread.</summary>
internal sealed unsafe class Expander : IDisposable
{
    private readonly Scratch _memory = new();
    private readonly Lattice _lattice;
    private readonly LatticePair[] _affine;
    private readonly Face[] _faces;
    private readonly Work _work;
    private readonly Place* _places;
    private readonly int* _facesBefore,
        _left,
        _states;
    private readonly long* _pairMoves,
        _excess;
    private readonly Node* _child;
    private ulong* _key;
    private long _limit;
    private NodeList[] _outputs = [];

    public Expander(Guide guide, Work work)
    {
        (_lattice, _work) = (guide.Lattice, work);
        _affine = [.. _lattice.Pairs.Where(pair => pair.Costs.IsAffine)];
        _faces = [.. guide.Faces.OrderBy(face => face.YZ.Second)];
        int rows = _lattice.Count,
            pairs = _lattice.Pairs.Length;
        // One spare row and one spare pair, always zero, stand for the x that a pair face lacks.
        _left = _memory.Filled(rows + 1, 0);
        _states = _memory.Filled(pairs + 1, 0);
        _pairMoves = _memory.Filled(4 * (pairs + 1), 0L);
        _excess = _memory.Take<long>(8 * _faces.Length);
        _child = (Node*)_memory.Take<ulong>(_lattice.KeyWords + 2);
        _places = _memory.Take<Place>(_faces.Length);
        _facesBefore = _memory.Filled(rows + 1, 0);
        int Index(LatticePair? pair) => pair is null ? pairs : Array.IndexOf(_lattice.Pairs, pair);
        for (int i = 0; i < _faces.Length; i++)
        {
            var face = _faces[i];
            _places[i] = new Place(
                face.XY?.First ?? rows,
                face.YZ.First,
                face.YZ.Second,
                Index(face.XY),
                Index(face.XZ),
                Index(face.YZ)
            );
            _facesBefore[face.YZ.Second + 1] = i + 1;
        }
    }

    /// <summary>The least total that was dropped.</summary>
    public long LeastDropped { get; private set; } = long.MaxValue;

    /// <summary>Appends each successor whose total is at most the limit to one of the outputs, picked by its key.</summary>
    [MethodImpl(Jit.Hot)]
    public void Expand(Node* node, int id, long limit, NodeList[] outputs)
    {
        _key = &node->Key;
        (_limit, _outputs, _child->Parent) = (limit, outputs, id);
        var (fields, pairs, faces) = (_lattice.Remaining, _lattice.Pairs, _faces);
        int* left = _left,
            states = _states;
        long* moves = _pairMoves;
        for (int row = 0; row < fields.Length; row++)
        {
            left[row] = fields[row].Read(_key);
        }
        for (int i = 0, share = faces[0].Share; i < pairs.Length; i++)
        {
            var pair = pairs[i];
            Face.PairMoves(
                pair,
                left[pair.First],
                left[pair.Second],
                states[i] = pair.State.Read(_key),
                share,
                moves + (4 * i)
            );
        }
        for (int i = 0; i < faces.Length; i++)
        {
            Place* at = _places + i;
            int state = states[at->XY] | (states[at->XZ] << 2) | (states[at->YZ] << 4);
            faces[i]
                .Excess(
                    left[at->X],
                    left[at->Y],
                    left[at->Z],
                    state,
                    moves + (4 * at->XY),
                    moves + (4 * at->XZ),
                    moves + (4 * at->YZ),
                    _excess + (8 * i)
                );
        }
        Choose(0, 0, node->Total);
    }

    public void Dispose() => _memory.Dispose();

    [MethodImpl(Jit.Hot)]
    private void Choose(int row, uint column, long total)
    {
        long without = total,
            with = total;
        for (int i = _facesBefore[row]; i < _facesBefore[row + 1]; i++)
        {
            long* excess = _excess + (8 * i) + ((column >> _places[i].X) & 1) + (((column >> _places[i].Y) & 1) << 1);
            without += excess[0];
            with += excess[4];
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
        _work.ThrowIfStopped();
        ulong* key = &_child->Key;
        var (fields, words) = (_lattice.Remaining, _lattice.KeyWords);
        for (int word = 0; word < words; word++)
        {
            key[word] = _key[word];
        }
        for (int row = 0; row < fields.Length; row++)
        {
            key[fields[row].Word] -= (ulong)((column >> row) & 1) << fields[row].Shift;
        }
        foreach (var pair in _affine)
        {
            int state = pair.State.Read(key),
                bits = (int)(((column >> pair.First) & 1) | (((column >> pair.Second) & 1) << 1));
            key[pair.State.Word] ^= (ulong)(state ^ pair.Next(state, bits)) << pair.State.Shift;
        }
        (_child->Total, _child->Column) = (total, column);
        _outputs[(int)(NodeList.Hash(key, words) >> 58) & (_outputs.Length - 1)].Append(_child);
    }

    /// <summary>A face's rows and pairs, by index.</summary>
    private readonly record struct Place(int X, int Y, int Z, int XY, int XZ, int YZ);
}
