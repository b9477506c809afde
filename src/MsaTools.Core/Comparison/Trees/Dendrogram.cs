namespace MsaTools.Comparison.Trees;

/// <summary>
/// A rooted binary tree. Nodes below <see cref="Leaves"/> are sequences; each later node joins two earlier ones.
/// </summary>
internal sealed class Dendrogram(int leaves)
{
    private readonly List<(int Left, int Right)> _joins = [];

    public int Leaves { get; } = leaves;

    public int Root => Leaves + _joins.Count - 1;

    /// <summary>The length of the branch above each node.</summary>
    public double[] Branch { get; } = new double[(2 * leaves) - 1];

    /// <summary>Half the distance at which a node was joined, where the method has one.</summary>
    public double[] Height { get; } = new double[(2 * leaves) - 1];

    public (int Left, int Right) this[int node] => _joins[node - Leaves];

    public int Join(int left, double leftBranch, int right, double rightBranch)
    {
        _joins.Add((left, right));
        Branch[left] = Math.Max(0, leftBranch);
        Branch[right] = Math.Max(0, rightBranch);
        Height[Root] = Math.Max(Height[left] + Branch[left], Height[right] + Branch[right]);
        return Root;
    }

    public int JoinAt(int left, int right, double distance) =>
        Join(left, (distance / 2) - Height[left], right, (distance / 2) - Height[right]);

    /// <summary>
    /// Opens the highest node until there are so many subtrees. Returns their tops, and the tree above them.
    /// </summary>
    public (List<int> Tops, Dendrogram UpperTree) Cut(int count)
    {
        List<int> tops = [Root];
        List<int> opened = [];
        while (tops.Count < Math.Min(count, Leaves))
        {
            opened.Add(tops.Where(node => node >= Leaves).MaxBy(node => (Height[node], node)));
            tops.Remove(opened[^1]);
            tops.AddRange([this[opened[^1]].Left, this[opened[^1]].Right]);
        }
        tops.Sort();
        var upperTree = new Dendrogram(tops.Count);
        var places = tops.Select((top, place) => (top, place)).ToDictionary();
        foreach (int node in opened.Order())
        {
            var (left, right) = this[node];
            places[node] = upperTree.Join(places[left], Branch[left], places[right], Branch[right]);
        }
        return (tops, upperTree);
    }

    /// <summary>The tree over some of the leaves, which are numbered anew in the order given.</summary>
    public Dendrogram Among(int[] leaves)
    {
        var among = new Dendrogram(leaves.Length);
        var tops = new (int Node, double Branch)?[Root + 1];
        for (int place = 0; place < leaves.Length; place++)
        {
            tops[leaves[place]] = (place, Branch[leaves[place]]);
        }
        for (int node = Leaves; node <= Root; node++)
        {
            var left = tops[this[node].Left];
            var right = tops[this[node].Right];
            tops[node] =
                left is { } one && right is { } other
                    ? (among.Join(one.Node, one.Branch, other.Node, other.Branch), Branch[node])
                : (left ?? right) is { } only ? (only.Node, only.Branch + Branch[node])
                : null;
        }
        return among;
    }

    /// <summary>A node and all below it, children before parents and left before right.</summary>
    public List<int> Below(int top)
    {
        var nodes = new List<int>();
        for (var pending = new Stack<int>([top]); pending.TryPop(out int node); )
        {
            nodes.Add(node);
            if (node >= Leaves)
            {
                pending.Push(this[node].Left);
                pending.Push(this[node].Right);
            }
        }
        nodes.Reverse();
        return nodes;
    }

    public int[] LeavesBelow(int node) => [.. Below(node).Where(below => below < Leaves)];

    /// <summary>Each node's parent; −1 for the root.</summary>
    public int[] Parents()
    {
        var parents = new int[Root + 1];
        parents[Root] = -1;
        for (int node = Leaves; node <= Root; node++)
        {
            parents[this[node].Left] = node;
            parents[this[node].Right] = node;
        }
        return parents;
    }

    /// <summary>The number of leaves below each node.</summary>
    private int[] Sizes()
    {
        var sizes = new int[Root + 1];
        for (int node = 0; node <= Root; node++)
        {
            sizes[node] = node < Leaves ? 1 : sizes[this[node].Left] + sizes[this[node].Right];
        }
        return sizes;
    }

    /// <summary>
    /// ClustalW's weights: each branch is shared among the leaves below it, so near-copies count once. They add up to
    /// 1.
    /// </summary>
    public float[] Weights()
    {
        int[] sizes = Sizes();
        var fromRoot = new double[Root + 1];
        for (int node = Root; node >= Leaves; node--)
        {
            foreach (int child in (ReadOnlySpan<int>)[this[node].Left, this[node].Right])
            {
                fromRoot[child] = fromRoot[node] + ((Branch[child] + 1e-3) / sizes[child]);
            }
        }
        double total = fromRoot.Take(Leaves).Sum();
        return [.. fromRoot.Take(Leaves).Select(weight => Leaves == 1 ? 1 : (float)(weight / total))];
    }
}
