using MsaTools.Comparison.Trees;

namespace MsaTools;

public enum TreeMethod
{
    UPGMA,
    NeighborJoining,
    SingleLinkage,
}

/// <summary>A rooted tree with named nodes and branch lengths.</summary>
public sealed class GuideTree
{
    /// <param name="nodes">Parents before children, and children from left to right.</param>
    internal GuideTree(IReadOnlyList<TreeNode> nodes)
    {
        Nodes = nodes;
        Newick = Comparison.Trees.Newick.Write(nodes);
        Leaves = LeafNodes().Select(node => nodes[node].Name ?? "").ToValueList();
    }

    public string? Source { get; internal init; }
    public string Method { get; internal init; } = "Imported";

    /// <summary>The number of leaves.</summary>
    public int Count => Leaves.Count;

    public IReadOnlyList<string> Leaves { get; }
    public string Newick { get; }

    public override bool Equals(object? obj) =>
        obj is GuideTree other && (Newick, Method, Source) == (other.Newick, other.Method, other.Source);

    public override int GetHashCode() => HashCode.Combine(Newick, Method);

    internal IReadOnlyList<TreeNode> Nodes { get; }

    public override string ToString() => Newick;

    internal static GuideTree Build(DistanceMatrix matrix, TreeMethod method, Work work)
    {
        double[][] distances = work.Map(matrix.Count, null, row => matrix.Distances[row].ToArray());
        if (
            !matrix.IsSquare
            || work.Map(matrix.Count, null, row => Array.TrueForAll(distances[row], double.IsFinite)).Contains(false)
        )
        {
            throw new MsaException(
                MsaError.InvalidInput,
                "A tree needs a distance for every pair. Leave -Reference out of Get-PairwiseDistance, "
                    + "or give a file with a row for each column."
            );
        }
        if (!DistanceMatrix.IsSymmetric(distances))
        {
            // A chain of nearest neighbours never ends where a pair's two cells disagree, so both take their mean.
            foreach (var (first, second) in Numbers.Pairs(distances.Length))
            {
                double mean = (distances[first][second] / 2) + (distances[second][first] / 2);
                distances[first][second] = distances[second][first] = mean;
            }
        }
        var nodes = NodesOf(Clustering.By(method, distances, work), matrix.Names);
        return new GuideTree(nodes) { Source = matrix.Source, Method = method.ToString() };
    }

    /// <param name="tree">The tree.</param>
    /// <param name="names">The name of each leaf.</param>
    /// <param name="label">The label of an inner node, if it has one.</param>
    internal static List<TreeNode> NodesOf(
        Dendrogram tree,
        IReadOnlyList<string> names,
        Func<int, string?>? label = null
    )
    {
        var nodes = new List<TreeNode>();
        for (var pending = new Stack<(int Node, int Parent)>([(tree.Root, -1)]); pending.TryPop(out var next); )
        {
            nodes.Add(
                new TreeNode(
                    next.Parent,
                    next.Node < tree.Leaves ? names[next.Node] : label?.Invoke(next.Node),
                    next.Parent < 0 ? null : tree.Branch[next.Node]
                )
            );
            if (next.Node >= tree.Leaves)
            {
                pending.Push((tree[next.Node].Right, nodes.Count - 1));
                pending.Push((tree[next.Node].Left, nodes.Count - 1));
            }
        }
        return nodes;
    }

    internal bool IsLeaf(int node) => node + 1 == Nodes.Count || Nodes[node + 1].Parent != node;

    /// <summary>
    /// The tree over the sequences' rows. A node with many children joins them from the right; branches without lengths
    /// count 1.
    /// </summary>
    internal Dendrogram Over(IReadOnlyList<Sequence> sequences)
    {
        int[] rows = RowsOf(LeafNodes(), sequences);
        var tree = new Dendrogram(sequences.Count);
        var tops = new (int Node, double Branch)?[Nodes.Count];
        for (int node = Nodes.Count - 1; node > 0; node--)
        {
            var (top, branch) = tops[node] ?? (rows[node], 0);
            branch += Nodes[node].Length ?? 1;
            tops[Nodes[node].Parent] = tops[Nodes[node].Parent] is { } right
                ? (tree.Join(top, branch, right.Node, right.Branch), 0)
                : (top, branch);
        }
        return tree;
    }

    /// <summary>Each sequence's parent, where every node is a sequence.</summary>
    internal int[] Parents(IReadOnlyList<Sequence> sequences)
    {
        if (Nodes.Any(node => node.Name is null))
        {
            throw new MsaException(
                MsaError.TreeMismatch,
                "Every node of this tree must be a sequence, the inner ones too, as in (a,(b)c)d;. "
                    + "For a tree with sequences at its leaves, use Invoke-ProgressiveAlignment -GuideTree."
            );
        }
        int[] rows = RowsOf(Numbers.Range(Nodes.Count), sequences);
        int[] parents = new int[rows.Length];
        for (int node = 0; node < rows.Length; node++)
        {
            parents[rows[node]] = node == 0 ? -1 : rows[Nodes[node].Parent];
        }
        return parents;
    }

    internal int[] LeafNodes() => [.. Enumerable.Range(0, Nodes.Count).Where(IsLeaf)];

    /// <summary>The row of each leaf, from left to right.</summary>
    internal int[] RowOrder(IReadOnlyList<Sequence> sequences)
    {
        int[] leaves = LeafNodes();
        int[] rows = RowsOf(leaves, sequences);
        return Array.ConvertAll(leaves, leaf => rows[leaf]);
    }

    /// <summary>
    /// The row of each of these nodes. Newick writes blanks as underscores, so those match where nothing else does.
    /// </summary>
    private int[] RowsOf(int[] nodes, IReadOnlyList<Sequence> sequences)
    {
        var names = new Names(sequences.Select(sequence => sequence.Name));
        var loose = sequences.ToLookup(sequence => sequence.Name.Replace(' ', '_'), sequence => sequence.Name);
        var rows = new int[Nodes.Count];
        var used = new bool[sequences.Count];
        var strangers = new List<string>();
        foreach (int node in nodes)
        {
            string label = Nodes[node].Name ?? "";
            if (
                (names.Contains(label) ? label : loose[label.Replace(' ', '_')].FirstOrDefault()) is { } name
                && !used[rows[node] = names.Find(name)]
            )
            {
                used[rows[node]] = true;
                continue;
            }
            strangers.Add(label);
        }
        string[] missing = [.. sequences.Where((_, row) => !used[row]).Select(sequence => sequence.Name)];
        return strangers.Count + missing.Length == 0
            ? rows
            : throw new MsaException(
                MsaError.TreeMismatch,
                "The tree does not match the sequences."
                    + (missing.Length == 0 ? "" : $" Not in the tree: {Names.List(missing)}.")
                    + (strangers.Count == 0 ? "" : $" Only in the tree, or there twice: {Names.List(strangers)}.")
            );
    }
}
