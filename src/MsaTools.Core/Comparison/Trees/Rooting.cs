namespace MsaTools.Comparison.Trees;

/// <summary>Moves a tree's root. Path lengths stay, and support values stay with their branches.</summary>
internal static class Rooting
{
    /// <summary>
    /// In the middle of the branch that parts some leaves from the others, or else of the one that comes nearest to
    /// that.
    /// </summary>
    /// <param name="tree">The tree.</param>
    /// <param name="outgroup">Places in <see cref="GuideTree.Leaves"/>.</param>
    /// <param name="work">For a warning.</param>
    public static GuideTree AtOutgroup(GuideTree tree, int[] outgroup, Work work)
    {
        if (outgroup.Length == tree.Count)
        {
            throw new MsaException(MsaError.InvalidArgument, "The outgroup holds every leaf. Leave some out of it.");
        }
        int[] leaves = tree.LeafNodes();
        var all = new int[tree.Nodes.Count];
        var chosen = new int[tree.Nodes.Count];
        Array.ForEach(leaves, leaf => all[leaf] = 1);
        Array.ForEach(outgroup, place => chosen[leaves[place]] = 1);
        for (int node = tree.Nodes.Count - 1; node > 0; node--)
        {
            all[tree.Nodes[node].Parent] += all[node];
            chosen[tree.Nodes[node].Parent] += chosen[node];
        }

        // The other leaves on the outgroup's side of a branch, if the whole outgroup is on one side.
        int Strays(int node) =>
            chosen[node] == outgroup.Length ? all[node] - outgroup.Length
            : chosen[node] == 0 ? tree.Count - all[node] - outgroup.Length
            : int.MaxValue;
        int best = Enumerable.Range(1, tree.Nodes.Count - 1).MinBy(Strays);
        if (Strays(best) > 0)
        {
            work.Warn(
                MsaWarning.OutgroupNotClade,
                "The outgroup is no clade of this tree. The root parts the smallest clade that holds it, "
                    + $"with {Strays(best)} more of the leaves, from the rest."
            );
        }
        var graph = new Graph(tree);
        var branch = graph.Above(best);
        return graph.RootedAt(branch, branch.Length / 2);
    }

    /// <summary>Halfway between the two leaves that are farthest apart.</summary>
    public static GuideTree AtMidpoint(GuideTree tree)
    {
        if (tree.Count < 2)
        {
            return tree;
        }
        var graph = new Graph(tree);
        int[] leaves = tree.LeafNodes();
        var (fromAny, _) = graph.Paths(leaves[0]);
        int one = leaves.MaxBy(leaf => fromAny[leaf]);
        var (depths, back) = graph.Paths(one);
        int other = leaves.Where(leaf => leaf != one).MaxBy(leaf => depths[leaf]);
        double half = depths[other] / 2;
        var branch = back[other];
        while (branch.To != one && depths[branch.To] > half)
        {
            branch = back[branch.To];
        }
        return graph.RootedAt(branch, branch.Length is null ? null : Math.Max(0, depths[branch.From] - half));
    }

    private sealed record Branch(int From, int To, double? Length, string? Support)
    {
        public Branch Reversed => this with { From = To, To = From };
    }

    /// <summary>The tree without a root: a root of two children is merged into the branch between them.</summary>
    private sealed class Graph
    {
        private readonly GuideTree _tree;
        private readonly List<Branch>[] _branches;
        private readonly Branch[] _above;

        public Graph(GuideTree tree)
        {
            _tree = tree;
            var nodes = tree.Nodes;
            _branches = [.. nodes.Select(_ => new List<Branch>())];
            _above =
            [
                .. nodes.Select(
                    (own, node) => new Branch(node, own.Parent, own.Length, IsSupport(node) ? own.Name : null)
                ),
            ];

            // Nodes of one child at the top lead nowhere once the root has gone.
            int root = 0;
            Branch[] Children() => [.. _above.Where(branch => branch.To == root)];
            while (Children() is [var only])
            {
                root = only.From;
            }
            int merged = root;
            if (Children() is [var left, var right])
            {
                _above[left.From] = new Branch(
                    left.From,
                    right.From,
                    left.Length + right.Length,
                    left.Support ?? right.Support
                );
                _above[right.From] = _above[left.From].Reversed;
                merged = right.From;
            }
            foreach (var branch in _above.Skip(root + 1).Where(branch => branch.From != merged))
            {
                _branches[branch.From].Add(branch);
                _branches[branch.To].Add(branch.Reversed);
            }
            Array.Fill(_above, _above[root + 1], 0, root + 1);
        }

        public Branch Above(int node) => _above[node];

        /// <summary>
        /// Each node's distance from one, and its branch towards that one. A branch without a length counts 1.
        /// </summary>
        public (double[] Depths, Branch[] Back) Paths(int start)
        {
            var depths = new double[_branches.Length];
            var back = new Branch[_branches.Length];
            for (var pending = new Stack<int>([start]); pending.TryPop(out int node); )
            {
                foreach (var branch in _branches[node].Where(branch => branch.To != back[node]?.To))
                {
                    depths[branch.To] = depths[node] + (branch.Length ?? 1);
                    back[branch.To] = branch.Reversed;
                    pending.Push(branch.To);
                }
            }
            return (depths, back);
        }

        /// <summary>The root goes on a branch, so far from its start.</summary>
        public GuideTree RootedAt(Branch cut, double? offset)
        {
            List<TreeNode> nodes = [new(-1, null, null)];
            var pending = new Stack<(Branch Branch, int Parent)>();
            pending.Push((cut with { Length = cut.Length - offset }, 0));
            pending.Push((cut.Reversed with { Length = offset }, 0));
            while (pending.TryPop(out var next))
            {
                var branch = next.Branch;
                string? name = IsSupport(branch.To) ? null : _tree.Nodes[branch.To].Name;
                nodes.Add(
                    new TreeNode(next.Parent, _tree.IsLeaf(branch.To) ? name : name ?? branch.Support, branch.Length)
                );
                foreach (
                    var onward in Enumerable.Reverse(_branches[branch.To]).Where(onward => onward.To != branch.From)
                )
                {
                    pending.Push((onward, nodes.Count - 1));
                }
            }
            return new GuideTree(nodes) { Source = _tree.Source, Method = _tree.Method };
        }

        /// <summary>
        /// An inner label such as 95, 0.98 or 80.1/95 belongs to the branch above; any other names the node.
        /// </summary>
        private bool IsSupport(int node) =>
            !_tree.IsLeaf(node)
            && _tree.Nodes[node].Name?.Split('/').All(part => Numbers.TryParse(part, out _)) == true;
    }
}
