namespace MsaTools.Aligners.Heuristic.Refining.ByBlocks;

/// <summary>Columns in no order but that which their rows demand, to which rows are added one by one.</summary>
/// <remarks>
/// Two blocks that no row has both of stay side by side, until a row comes that orders them. Each step takes time
/// linear in the graph. See Lee, Grasso and Sharlow (2002).
/// </remarks>
internal sealed class ColumnGraph
{
    /// <summary>
    /// Stands for the node of a residue that has none yet, and for the residue of a node that gets none.
    /// </summary>
    public const int None = -1;

    private readonly List<int> _latestEdge = [];
    private readonly List<(int Target, int Earlier)> _edges = [];
    private int[]? _order;

    /// <summary>The nodes, each before all that it leads to. Chains of nodes stay together.</summary>
    public int[] Order => _order ??= Sorted();

    public int Count => _latestEdge.Count;

    public static int[] Nones(int count) => [.. Enumerable.Repeat(None, count)];

    /// <summary>Puts a row's residues into the nodes that want them, as far as that closes no cycle.</summary>
    /// <param name="nodes">The node of each residue so far, which gains those that are accepted.</param>
    /// <param name="wanted">For each node, the residue that it wants.</param>
    [MethodImpl(Jit.Hot)]
    public void Offer(int[] nodes, int[] wanted)
    {
        int[] order = Order;
        int[] held = Nones(Count);
        for (int residue = 0; residue < nodes.Length; residue++)
        {
            if (nodes[residue] != None)
            {
                held[nodes[residue]] = residue;
            }
        }

        // A node may take a residue between the last that a node before it holds, and the first that one after it does.
        var firstAfter = new int[Count];
        for (int place = Count - 1; place >= 0; place--)
        {
            int node = order[place];
            int first = held[node] == None ? int.MaxValue : held[node];
            for (int edge = _latestEdge[node]; edge != None; edge = _edges[edge].Earlier)
            {
                first = Math.Min(first, firstAfter[_edges[edge].Target]);
            }
            firstAfter[node] = first;
        }
        int[] lastBefore = held;
        foreach (int node in order)
        {
            int residue = wanted[node];
            if (residue > lastBefore[node] && residue < firstAfter[node] && nodes[residue] == None)
            {
                nodes[residue] = node;
                lastBefore[node] = residue;
            }
            for (int edge = _latestEdge[node]; edge != None; edge = _edges[edge].Earlier)
            {
                ref int last = ref lastBefore[_edges[edge].Target];
                last = Math.Max(last, lastBefore[node]);
            }
        }
    }

    /// <summary>Adds a row. Each residue that has no node gets a new one.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(int[] nodes)
    {
        for (int residue = 0; residue < nodes.Length; residue++)
        {
            if (nodes[residue] == None)
            {
                nodes[residue] = Count;
                _latestEdge.Add(None);
            }
            if (residue > 0)
            {
                Link(nodes[residue - 1], nodes[residue]);
            }
        }
        _order = null;
    }

    [MethodImpl(Jit.Inline)]
    private void Link(int source, int target)
    {
        int edge = _latestEdge[source];
        while (edge != None && _edges[edge].Target != target)
        {
            edge = _edges[edge].Earlier;
        }
        if (edge == None)
        {
            _edges.Add((target, _latestEdge[source]));
            _latestEdge[source] = _edges.Count - 1;
        }
    }

    /// <summary>Kahn's algorithm, with a stack.</summary>
    [MethodImpl(Jit.Hot)]
    private int[] Sorted()
    {
        var waitsFor = new int[Count];
        foreach (var (target, _) in _edges)
        {
            waitsFor[target]++;
        }
        var ready = new Stack<int>();
        for (int node = Count - 1; node >= 0; node--)
        {
            if (waitsFor[node] == 0)
            {
                ready.Push(node);
            }
        }
        var order = new int[Count];
        for (int place = 0; ready.TryPop(out int node); place++)
        {
            order[place] = node;
            for (int edge = _latestEdge[node]; edge != None; edge = _edges[edge].Earlier)
            {
                if (--waitsFor[_edges[edge].Target] == 0)
                {
                    ready.Push(_edges[edge].Target);
                }
            }
        }
        return order;
    }
}
