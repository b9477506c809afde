namespace MsaTools.Aligners.Certified.Ancestry;

/// <summary>Sankoff's method: the ancestors that make an alignment's summed cost over a tree's edges least.</summary>
/// <remarks>
/// Under linear gaps columns do not affect each other. In each, with a gap as one more symbol:
///   below(node, a) = Σ over its children of min over b of cost(a, b) + below(child, b)
/// and a leaf allows only its own symbol. O(columns × nodes × symbols²) time.
/// </remarks>
internal static class Parsimony
{
    /// <summary>Returns the cost, and every node's cells.</summary>
    public static (long Cost, ushort[][] Cells) Label(
        Phylogeny tree,
        Layout leaves,
        AncestorAlphabet alphabet,
        Work work
    )
    {
        Limits.RequireMemory(
            2.0 * tree.Parents.Length * leaves.Width,
            "The ancestors of every column",
            "Take fewer rows or columns."
        );
        var cells = new ushort[tree.Parents.Length][];
        Array.ForEach(tree.Inner, node => cells[node] = new ushort[leaves.Width]);
        foreach (var (node, row) in tree.Leaves.Zip(tree.Rows))
        {
            cells[node] = leaves.Rows[row].Spread(alphabet.Codes[row], alphabet.Gap);
        }
        long[] costs =
            tree.Inner.Length == 0
                ? []
                : work.Map(leaves.Width, "Finding ancestors", column => LabelColumn(tree, cells, column, alphabet));
        return (costs.Sum(), cells);
    }

    [MethodImpl(Jit.Hot)]
    private static long LabelColumn(Phylogeny tree, ushort[][] cells, int column, AncestorAlphabet alphabet)
    {
        ushort[] candidates = alphabet.Candidates(tree.Leaves.Select(leaf => cells[leaf][column]));
        var below = new long[]?[tree.Parents.Length];

        // The best of a node under a symbol at its parent. On a tie it keeps that symbol.
        (long Cost, ushort Cell) Under(ushort above, int node)
        {
            if (below[node] is not { } costs)
            {
                return (alphabet.Cost(above, cells[node][column]), cells[node][column]);
            }
            (long Cost, ushort Cell) best = (long.MaxValue, 0);
            for (int own = 0; own < candidates.Length; own++)
            {
                long cost = costs[own] + alphabet.Cost(above, candidates[own]);
                best =
                    cost < best.Cost || (cost == best.Cost && candidates[own] == above)
                        ? (cost, candidates[own])
                        : best;
            }
            return best;
        }
        for (int inner = tree.Inner.Length - 1; inner >= 0; inner--)
        {
            long[] costs = below[tree.Inner[inner]] = new long[candidates.Length];
            foreach (int child in tree.Children[tree.Inner[inner]])
            {
                for (int own = 0; own < candidates.Length; own++)
                {
                    costs[own] += Under(candidates[own], child).Cost;
                }
            }
        }
        long least = below[0]!.Min();
        cells[0][column] = candidates[Array.IndexOf(below[0]!, least)];
        foreach (int node in tree.Inner.AsSpan(1))
        {
            cells[node][column] = Under(cells[tree.Parents[node]][column], node).Cell;
        }
        return least;
    }
}
