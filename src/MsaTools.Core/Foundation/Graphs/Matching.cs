namespace MsaTools.Foundation.Graphs;

/// <summary>
/// A matching of maximum weight in a general graph, by Edmonds's blossoms and linear-programming duals.
/// </summary>
/// <remarks>
/// Alternating trees grow from the free vertices along edges without slack. An edge between two outer nodes closes a
/// blossom or, across trees, a path that enlarges the matching. When nothing moves, the duals shift; once the free
/// vertices' duals reach zero, they prove the matching optimal. The trees start afresh whenever a part of them goes.
/// </remarks>
internal sealed class Matching
{
    private const int Outer = 1;
    private const int Inner = -1;

    private readonly Node[] _vertices;
    private readonly Node[] _top;
    private readonly int[] _mates;

    private Matching(int count, long heaviest)
    {
        _vertices = [.. Enumerable.Range(0, count).Select(vertex => new Node { Base = vertex, Dual = heaviest })];
        _top = [.. _vertices];
        _mates = [.. Enumerable.Repeat(-1, count)];
    }

    /// <summary>Each vertex's mate, or −1.</summary>
    public static int[] Heaviest(int count, IEnumerable<(int First, int Second, long Weight)> edges, Work work)
    {
        var useful = edges.Where(edge => edge.Weight > 0).ToArray();
        var matching = new Matching(count, useful.Select(edge => edge.Weight).DefaultIfEmpty().Max());
        matching.Restart();
        while (matching.Advance(useful))
        {
            work.ThrowIfStopped();
        }
        return matching._mates;
    }

    /// <summary>One pass over the edges; false when the matching is optimal.</summary>
    [MethodImpl(Jit.Hot)]
    private bool Advance((int First, int Second, long Weight)[] edges)
    {
        long delta = long.MaxValue;
        foreach (var (first, second, weight) in edges)
        {
            var (u, v) = _top[first].Label == Outer ? (first, second) : (second, first);
            if (_top[u].Label != Outer || _top[v].Label == Inner || _top[u] == _top[v])
            {
                continue;
            }
            long slack = _vertices[u].Dual + _vertices[v].Dual - (2 * weight);
            delta = Math.Min(delta, _top[v].Label == Outer ? slack / 2 : slack);
            if (slack == 0)
            {
                Use(u, v);
            }
        }
        int free = Array.IndexOf(_mates, -1);
        if (delta == 0 || free < 0)
        {
            return free >= 0;
        }
        Node[] blossoms = [.. _top.Distinct().Where(node => node.Children.Length > 0)];
        delta = blossoms.Where(node => node.Label == Inner).Select(node => node.Dual).Append(delta).Min();
        if (_vertices[free].Dual <= delta)
        {
            return false;
        }
        for (int vertex = 0; vertex < _mates.Length; vertex++)
        {
            _vertices[vertex].Dual -= _top[vertex].Label * delta;
        }
        Array.ForEach(blossoms, node => node.Dual += node.Label * delta);
        if (blossoms.Any(node => node is { Label: Inner, Dual: 0 }))
        {
            Restart();
        }
        return true;
    }

    /// <summary>Opens the blossoms whose duals are zero, and leaves only the roots labelled.</summary>
    private void Restart()
    {
        for (int vertex = 0; vertex < _mates.Length; vertex++)
        {
            while (_top[vertex] is { Children.Length: > 0, Dual: 0 } spent)
            {
                Array.ForEach(spent.Children, child => RepresentativeSample(child, child));
            }
            _top[vertex].Label = _mates[_top[vertex].Base] < 0 ? Outer : 0;
            _top[vertex].Entry = null;
        }
    }

    private void RepresentativeSample(Node node, Node top)
    {
        _top[node.Base] = top;
        Array.ForEach(node.Children, child => RepresentativeSample(child, top));
    }

    private void Use(int u, int v)
    {
        if (_top[v].Label != Outer)
        {
            int stem = _top[v].Base;
            _top[v].Label = Inner;
            _top[v].Entry = (u, v);
            _top[_mates[stem]].Label = Outer;
            _top[_mates[stem]].Entry = (stem, _mates[stem]);
            return;
        }
        List<Node> left = PathToRoot(u);
        List<Node> right = PathToRoot(v);
        if (left.Find(right.Contains) is not { } meeting)
        {
            Augment(u, v);
            Augment(v, u);
            Restart();
            return;
        }
        left = [.. left.TakeWhile(node => node != meeting).Reverse()];
        right = [.. right.TakeWhile(node => node != meeting)];
        var blossom = new Node
        {
            Base = meeting.Base,
            Label = Outer,
            Entry = meeting.Entry,
            Children = [meeting, .. left, .. right],
            Edges =
            [
                .. left.Select(node => node.Entry!.Value),
                (u, v),
                .. right.Select(node => (node.Entry!.Value.To, node.Entry.Value.From)),
            ],
        };
        RepresentativeSample(blossom, blossom);
    }

    private List<Node> PathToRoot(int vertex)
    {
        List<Node> path = [_top[vertex]];
        while (path[^1].Entry is { } entry)
        {
            path.Add(_top[entry.From]);
        }
        return path;
    }

    /// <summary>Matches u with v, and swaps matched and unmatched edges from there to u's root.</summary>
    private void Augment(int u, int v)
    {
        while (true)
        {
            Rebase(_top[u], u);
            _mates[u] = v;
            if (_top[u].Entry is not { } entry)
            {
                return;
            }
            (u, v) = _top[entry.From].Entry!.Value;
            Rebase(_top[v], v);
            _mates[v] = u;
        }
    }

    /// <summary>Rematches a blossom's inside so that the vertex is the one left over.</summary>
    private void Rebase(Node node, int vertex)
    {
        if (node.Children.Length == 0)
        {
            return;
        }
        int place = Array.FindIndex(node.Children, child => child.Holds(vertex));
        int count = node.Children.Length;
        Rebase(node.Children[place], vertex);

        // Of the two ways round the cycle from there to the old base, the one of even length is rematched.
        bool goesOnward = place % 2 == 1;
        for (int edge = goesOnward ? place + 1 : 0; edge < (goesOnward ? count : place); edge += 2)
        {
            var (from, to) = node.Edges[edge];
            Rebase(node.Children[edge], from);
            Rebase(node.Children[(edge + 1) % count], to);
            _mates[from] = to;
            _mates[to] = from;
        }
        node.Children = [.. node.Children[place..], .. node.Children[..place]];
        node.Edges = [.. node.Edges[place..], .. node.Edges[..place]];
        node.Base = vertex;
    }

    /// <summary>
    /// A vertex, or an odd cycle of nodes that starts at its base, with the edge from each to the next.
    /// </summary>
    private sealed class Node
    {
        public int Base { get; set; }
        public long Dual { get; set; }
        public int Label { get; set; }

        /// <summary>The edge from the parent in the tree.</summary>
        public (int From, int To)? Entry { get; set; }

        public Node[] Children { get; set; } = [];
        public (int From, int To)[] Edges { get; set; } = [];

        public bool Holds(int vertex) => Base == vertex || Array.Exists(Children, child => child.Holds(vertex));
    }
}
