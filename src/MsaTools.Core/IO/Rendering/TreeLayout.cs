namespace MsaTools.IO.Rendering;

/// <summary>
/// Where the nodes of a tree are drawn: across by their distance from the root, and down by the order of the leaves.
/// </summary>
internal sealed class TreeLayout
{
    public TreeLayout(GuideTree tree)
    {
        var nodes = tree.Nodes;
        HasLengths = nodes.Skip(1).Any(node => node.Length > 0);
        Depths = new double[nodes.Count];
        Places = new double[nodes.Count];
        Spans = new (double, double)[nodes.Count];
        for (int node = 0, leaf = 0; node < nodes.Count; node++)
        {
            Depths[node] =
                node == 0 ? 0 : Depths[nodes[node].Parent] + (HasLengths ? Math.Max(0, nodes[node].Length ?? 0) : 1);
            Spans[node] = tree.IsLeaf(node) ? (leaf, leaf++) : (double.MaxValue, 0);
        }
        for (int node = nodes.Count - 1; node >= 0; node--)
        {
            double place = Places[node] = (Spans[node].First + Spans[node].Last) / 2;
            if (nodes[node].Parent is >= 0 and int parent)
            {
                Spans[parent] = (Math.Min(Spans[parent].First, place), Math.Max(Spans[parent].Last, place));
            }
        }
        Deepest = Math.Max(Depths.Max(), double.Epsilon);
    }

    /// <summary>False where branches have no lengths, or only zeros. Each then counts 1.</summary>
    public bool HasLengths { get; }

    public double[] Depths { get; }

    public double Deepest { get; }

    /// <summary>A leaf's number from 0; for another node, the middle between its outer children.</summary>
    public double[] Places { get; }

    /// <summary>The places of each node's outer children.</summary>
    public (double First, double Last)[] Spans { get; }

    /// <summary>A round length for a scale bar, of at most a quarter of the tree.</summary>
    public double ScaleLength
    {
        get
        {
            double power = Math.Pow(10, PortableMath.Magnitude(Deepest / 4));
            return power * ((int[])[5, 2]).FirstOrDefault(step => step * power <= Deepest / 4, 1);
        }
    }
}
