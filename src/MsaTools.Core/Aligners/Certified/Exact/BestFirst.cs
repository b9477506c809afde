namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// A* or, under a blind heuristic, Dijkstra's algorithm: always expand the open node with the least total.
/// </summary>
/// <remarks>See Ikeda and Imai (1994).</remarks>
internal sealed unsafe class BestFirst(AdmissibleHeuristic heuristic, MemoryBudget budget, Work work) : IDisposable
{
    private const int NodesBetweenReports = 4096;
    private const int FirstCapacity = 256;

    private readonly NodeList _nodes = new(heuristic.Lattice.KeyWords, budget);
    private readonly NodeList _successors = new(heuristic.Lattice.KeyWords, budget);
    private readonly Expander _expander = new(heuristic, work);
    private Open* _heap;
    private long _count;
    private long _capacity;

    public long Expanded { get; private set; }

    /// <summary>No path within the limit totals less than this. It holds even if the search is cut short.</summary>
    public long Floor { get; private set; } = heuristic.Start;

    [MethodImpl(Jit.Hot)]
    public SearchResult Run(long limit, Action progress)
    {
        NodeList[] outputs = [_successors];
        fixed (ulong* start = heuristic.Lattice.StartNode(heuristic.Start))
        {
            Push(new Open(heuristic.Start, _nodes.Offer((Node*)start)));
        }
        while (_count > 0)
        {
            var (total, index) = Pop();
            if (total != _nodes[index]->Total)
            {
                continue;
            }
            Floor = total;
            if (IsGoal(_nodes[index]))
            {
                return new SearchResult(Columns(index), total, total, Expanded);
            }
            if (++Expanded % NodesBetweenReports == 0)
            {
                progress();
            }
            _expander.Expand(_nodes[index], index, limit, outputs);
            for (int i = 0; i < _successors.Count; i++)
            {
                work.ThrowIfStopped();
                if (_nodes.Offer(_successors[i]) is int improved and >= 0)
                {
                    Push(new Open(_successors[i]->Total, improved));
                }
            }
            _successors.Clear();
        }
        return new SearchResult(null, 0, _expander.LeastDropped, Expanded);
    }

    public void Dispose()
    {
        _nodes.Dispose();
        _successors.Dispose();
        _expander.Dispose();
        budget.Release(_heap);
    }

    private bool IsGoal(Node* node)
    {
        int left = 0;
        foreach (var field in heuristic.Lattice.Remaining)
        {
            left |= field.Read(&node->Key);
        }
        return left == 0;
    }

    private List<uint> Columns(int goal)
    {
        var columns = new List<uint>();
        for (var node = _nodes[goal]; node->Column != 0; node = _nodes[node->Parent])
        {
            columns.Add(node->Column);
        }
        columns.Reverse();
        return columns;
    }

    // The heap is our own so that its memory counts against the limit.
    [MethodImpl(Jit.Hot)]
    private void Push(Open entry)
    {
        if (_count == _capacity)
        {
            _capacity = Math.Max(FirstCapacity, 2 * _count);
            _heap = budget.Grow(_heap, _count, _capacity);
        }
        long place = _count++;
        for (; place > 0 && entry.Precedes(_heap[(place - 1) / 2]); place = (place - 1) / 2)
        {
            _heap[place] = _heap[(place - 1) / 2];
        }
        _heap[place] = entry;
    }

    [MethodImpl(Jit.Hot)]
    private Open Pop()
    {
        Open top = _heap[0];
        Open last = _heap[--_count];
        long place = 0;
        for (long child; (child = (2 * place) + 1) < _count; place = child)
        {
            child += child + 1 < _count && _heap[child + 1].Precedes(_heap[child]) ? 1 : 0;
            if (!_heap[child].Precedes(last))
            {
                break;
            }
            _heap[place] = _heap[child];
        }
        _heap[place] = last;
        return top;
    }

    private readonly record struct Open(long Total, int Index)
    {
        /// <summary>On a tie the newer node goes first, as it is likely nearer the goal.</summary>
        public bool Precedes(Open other) => Total != other.Total ? Total < other.Total : Index > other.Index;
    }
}
