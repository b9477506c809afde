using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Ancestry;

/// <summary>
/// The best lifted alignment: every inner node takes the sequence of one of its children (Wang, Jiang and Lawler).
/// </summary>
/// <remarks>
/// With best(v, s) the least cost of the subtree at v when the leaf s is lifted up to v:
///   best(v, s) = best(c, s) + d(s, s)
///                + Σ over the other children c′ of min over leaves t below c′ of d(s, t) + best(c′, t)
/// where c is the child above s. Each pair of leaves meets at one node, so this takes O(k²) beyond the distances.
/// Under a metric the result is within twice the optimum (Gusfield, theorem 14.8.1).
/// </remarks>
internal sealed class Lifting
{
    private readonly Phylogeny _tree;

    /// <summary>Between the leaves, by their places from left to right.</summary>
    private readonly long[][] _distances;

    public Lifting(Phylogeny tree, AncestorAlphabet alphabet, Work work)
    {
        _tree = tree;
        int count = tree.Leaves.Length;
        Limits.RequireMemory(
            8.0 * count * count,
            "The distances of all pairs",
            "Use Invoke-ProgressiveAlignment -GuideTree, then Measure-TreeScore."
        );
        _distances = [.. tree.Leaves.Select(_ => new long[count])];
        int[] all = Numbers.Range(count);
        new ManyPairs([.. tree.Rows.Select(row => alphabet.Codes[row])], alphabet.Costs, work).Between(
            all,
            all,
            (first, second, cost) => _distances[first][second] = cost
        );
    }

    /// <summary>
    /// The distances around the leaves. That walk passes each edge twice, so under a metric no labelling costs less
    /// than half of it.
    /// </summary>
    public long Tour => _distances.Select((row, leaf) => row[(leaf + 1) % row.Length]).Sum();

    /// <summary>The cost, and the row whose sequence each node takes.</summary>
    public (long Cost, int[] Rows) Best()
    {
        // For each node: the place of its first leaf, and the best cost for each of its leaves from there on.
        int nodes = _tree.Parents.Length;
        var firstLeaf = new int[nodes];
        var best = new long[nodes][];
        for (int place = 0; place < _tree.Leaves.Length; place++)
        {
            firstLeaf[_tree.Leaves[place]] = place;
            best[_tree.Leaves[place]] = [0];
        }
        (long Cost, int Leaf) Under(int leaf, int child) =>
            leaf >= firstLeaf[child] && leaf < firstLeaf[child] + best[child].Length
                ? (_distances[leaf][leaf] + best[child][leaf - firstLeaf[child]], leaf)
                : best[child]
                    .Select((cost, own) => (_distances[leaf][firstLeaf[child] + own] + cost, firstLeaf[child] + own))
                    .Min();
        foreach (int node in Enumerable.Reverse(_tree.Inner))
        {
            int[] children = _tree.Children[node];
            firstLeaf[node] = firstLeaf[children[0]];
            best[node] =
            [
                .. Enumerable
                    .Range(firstLeaf[node], children.Sum(child => best[child].Length))
                    .Select(leaf => children.Sum(child => Under(leaf, child).Cost)),
            ];
        }
        var lifted = new int[nodes];
        lifted[0] = Array.IndexOf(best[0], best[0].Min());
        for (int node = 1; node < nodes; node++)
        {
            lifted[node] = Under(lifted[_tree.Parents[node]], node).Leaf;
        }
        return (best[0].Min(), Array.ConvertAll(lifted, leaf => _tree.Rows[leaf]));
    }
}
