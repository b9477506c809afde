using System.Numerics;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// What a search found. Unless it gave up, no path other than those it saw totals less than
/// <paramref name="LeastDropped"/>.
/// </summary>
internal sealed record SearchResult(
    List<uint>? Columns,
    long Total,
    long LeastDropped,
    long Nodes,
    bool GaveUp = false
);

/// <summary>
/// Carrillo and Lipman's forward sweep: nodes are expanded in layers, by the number of symbols used, and kept only
/// within a limit.
/// </summary>
/// <remarks>
/// Every edge leads to a later layer, so no queue is needed, and a finished layer shrinks to its back pointers.
/// Threads expand fixed chunks and then fill fixed shards in chunk order, so their number changes nothing.
/// See Schroedl (2005), on iterative-deepening dynamic programming.
/// </remarks>
internal sealed unsafe class LayerSweep : IDisposable
{
    /// <summary>A layer is cut by hash into so many lists, which threads can fill side by side.</summary>
    private const int Shards = 8;

    /// <summary>
    /// A round expands so many chunks of so many nodes, which limits the successors that wait to be filed.
    /// </summary>
    private const int ChunkNodes = 512;
    private const int ChunksPerRound = 32;

    /// <summary>The trail grows in blocks of 2 to this power, so that it is never copied.</summary>
    private const int TrailBits = 14;

    private readonly AdmissibleHeuristic _heuristic;
    private readonly MemoryBudget _budget;
    private readonly Work _work;
    private readonly Work _serial;

    /// <summary>
    /// A ring of layers, by shard. A column takes at most one symbol a row, so rows + 1 of them are enough.
    /// </summary>
    private readonly NodeList[][] _layers;

    /// <summary>By chunk and shard.</summary>
    private readonly NodeList[][] _successors;
    private readonly Expander[] _expanders;

    /// <summary>For each expanded node, in order, its parent and the column that led to it.</summary>
    private readonly List<nint> _trail = [];

    /// <summary>The nodes of the layer being expanded.</summary>
    private readonly List<nint> _current = [];
    private int _expanded;

    public LayerSweep(AdmissibleHeuristic heuristic, MemoryBudget budget, Work work)
    {
        _heuristic = heuristic;
        _budget = budget;
        _work = work;
        _serial = work.Inner;
        NodeList[] Sharded() =>
            [.. Enumerable.Range(0, Shards).Select(_ => new NodeList(heuristic.Lattice.KeyWords, budget))];
        _layers = [.. Enumerable.Range(0, heuristic.Lattice.Count + 1).Select(_ => Sharded())];
        _successors = [.. Enumerable.Range(0, ChunksPerRound).Select(_ => Sharded())];
        _expanders = [.. Enumerable.Range(0, work.Threads).Select(_ => new Expander(heuristic, work))];
    }

    public long Expanded => _expanded;

    /// <param name="limit">The greatest total to keep.</param>
    /// <param name="width">
    /// The most nodes to keep in a layer. If that ever drops one, the result proves nothing.
    /// </param>
    /// <param name="mostNodes">When to give up.</param>
    /// <param name="progress">Called before each layer.</param>
    public SearchResult Run(long limit, int width, long mostNodes, Action progress)
    {
        int last = _heuristic.Lattice.Lengths.Sum();
        fixed (ulong* start = _heuristic.Lattice.StartNode(_heuristic.Start))
        {
            _layers[0][0].Offer((Node*)start);
        }
        for (int layer = 0; layer < last; layer++)
        {
            progress();
            Collect(layer, width);
            if (_expanded + (long)_current.Count > mostNodes)
            {
                return new SearchResult(null, 0, 0, _expanded, GaveUp: true);
            }
            for (int from = 0; from < _current.Count; from += ChunkNodes * ChunksPerRound)
            {
                ExpandRound(layer, from, Math.Min(_current.Count, from + (ChunkNodes * ChunksPerRound)), limit);
            }
            Array.ForEach(_layers[layer % _layers.Length], static shard => shard.Clear());
        }
        Collect(last, 1);
        long dropped = _expanders.Min(expander => expander.LeastDropped);
        return _current.Count == 0
            ? new SearchResult(null, 0, dropped, _expanded)
            : new SearchResult(Columns((Node*)_current[0]), ((Node*)_current[0])->Total, dropped, _expanded);
    }

    public void Dispose()
    {
        Array.ForEach([.. _layers.Concat(_successors).SelectMany(lists => lists)], list => list.Dispose());
        Array.ForEach(_expanders, expander => expander.Dispose());
        _trail.ForEach(block => _budget.Release((void*)block));
    }

    /// <summary>Lists the nodes of a layer, or so many of them with the least totals.</summary>
    [MethodImpl(Jit.Hot)]
    private void Collect(int layer, int width)
    {
        _current.Clear();
        foreach (var shard in _layers[layer % _layers.Length])
        {
            for (int i = 0; i < shard.Count; i++)
            {
                _current.Add((nint)shard[i]);
            }
        }
        if (_current.Count > width)
        {
            var totals = new long[_current.Count];
            for (int i = 0; i < totals.Length; i++)
            {
                totals[i] = ((Node*)_current[i])->Total;
            }
            totals.AsSpan().Sort(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(_current));
            _current.RemoveRange(width, _current.Count - width);
        }
    }

    private void ExpandRound(int layer, int from, int to, long limit)
    {
        int firstId = _expanded;
        int chunks = Numbers.DivideUp(to - from, ChunkNodes);
        _expanded =
            firstId < int.MaxValue - (to - from) ? firstId + to - from : throw new InsufficientMemoryException();
        while ((long)_trail.Count << TrailBits < _expanded)
        {
            _trail.Add((nint)_budget.Take<(int, uint)>(1 << TrailBits));
        }
        var work = chunks > 1 ? _work : _serial;
        work.For(chunks, null, [MethodImpl(Jit.Hot)] (chunk, worker) =>
        {
            for (int i = chunk * ChunkNodes; i < Math.Min(to - from, (chunk + 1) * ChunkNodes); i++)
            {
                var node = (Node*)_current[from + i];
                *Step(firstId + i) = (node->Parent, node->Column);
                _expanders[worker].Expand(node, firstId + i, limit, _successors[chunk]);
            }
        });
        work.For(Shards, null, shard => File(shard, layer, chunks));
    }

    /// <summary>Moves one shard's successors to their layers: as many further on as their column has symbols.</summary>
    [MethodImpl(Jit.Hot)]
    private void File(int shard, int layer, int chunks)
    {
        const int NodesBetweenChecks = 1 << 16;
        int ring = _layers.Length;
        int here = layer % ring;
        for (int chunk = 0; chunk < chunks; chunk++)
        {
            var successors = _successors[chunk][shard];
            for (int i = 0; i < successors.Count; i++)
            {
                int later = here + BitOperations.PopCount(successors[i]->Column);
                _layers[later < ring ? later : later - ring][shard].Offer(successors[i]);
                if ((i + 1) % NodesBetweenChecks == 0)
                {
                    _work.ThrowIfStopped();
                }
            }
            successors.Clear();
        }
    }

    [MethodImpl(Jit.Inline)]
    private (int Parent, uint Column)* Step(int id) =>
        ((int, uint)*)_trail[id >> TrailBits] + (id & ((1 << TrailBits) - 1));

    private List<uint> Columns(Node* goal)
    {
        var columns = new List<uint>();
        for ((int Parent, uint Column) step = (goal->Parent, goal->Column); step.Column != 0; step = *Step(step.Parent))
        {
            columns.Add(step.Column);
        }
        columns.Reverse();
        return columns;
    }
}
