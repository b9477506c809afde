namespace MsaTools.Aligners.Certified.Ancestry;

/// <summary>
/// A given tree with a sequence at each leaf. Nodes come parents first, and may have any number of children.
/// </summary>
internal sealed class Phylogeny
{
    public Phylogeny(GuideTree tree, IReadOnlyList<Sequence> sequences)
    {
        Parents = [.. tree.Nodes.Select(node => node.Parent)];
        var children = Numbers.Range(Parents.Length).ToLookup(node => Parents[node]);
        Children = [.. Numbers.Range(Parents.Length).Select(node => children[node].ToArray())];
        Inner = [.. Numbers.Range(Parents.Length).Where(node => !tree.IsLeaf(node))];
        Leaves = tree.LeafNodes();
        Rows = tree.RowOrder(sequences);
        Named = WithNames(tree, sequences);
    }

    /// <summary>For each node; −1 at the root.</summary>
    public int[] Parents { get; }
    public int[][] Children { get; }
    public int[] Inner { get; }

    /// <summary>The leaves from left to right, and the row of each.</summary>
    public int[] Leaves { get; }
    public int[] Rows { get; }

    /// <summary>The tree with a name of its own on every inner node.</summary>
    public GuideTree Named { get; }

    /// <summary>An inner label stays, unless it is a support value or is not unique.</summary>
    private GuideTree WithNames(GuideTree tree, IReadOnlyList<Sequence> sequences)
    {
        var taken = sequences
            .Select(sequence => sequence.Name)
            .Concat(tree.Leaves)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var nodes = tree.Nodes.ToArray();
        int[] unnamed =
        [
            .. Inner.Where(node =>
                nodes[node].Name is not { Length: > 0 } name
                || Numbers.TryParse(name.Split('/')[0], out _)
                || !taken.Add(name)
            ),
        ];
        var fresh = Enumerable.Range(1, int.MaxValue).Select(number => $"Ancestor{number.Text()}").Where(taken.Add);
        foreach (var (node, name) in unnamed.Zip(fresh))
        {
            nodes[node] = nodes[node] with { Name = name };
        }
        return new GuideTree(nodes) { Source = tree.Source, Method = tree.Method };
    }
}
