using MsaTools.Comparison.Distances;

namespace MsaTools.Comparison.Trees;

/// <summary>
/// Felsenstein's bootstrap: how often trees from resampled columns split the rows as each branch does.
/// </summary>
internal sealed class Bootstrap(SiteTable table, DistanceFormula formula, TreeMethod method, Work work)
{
    /// <summary>
    /// A branch of fewer changes comes from how ties were broken or distances corrected, and supports nothing.
    /// </summary>
    private const double FewestChanges = 0.4;

    /// <summary>The methods that assume a clock give a branch half of its changes.</summary>
    private double ShortestBranch =>
        FewestChanges
        / (method == TreeMethod.NeighborJoining ? 1 : 2)
        / (formula.Method == DistanceMethod.Differences ? 1 : table.Width);

    /// <summary>The tree with a whole percentage on each inner branch.</summary>
    public GuideTree Label(DistanceMatrix matrix, int replicates, int seed)
    {
        var tree = Clustering.By(method, [.. matrix.Distances.Select(row => row.ToArray())], work);
        var splits = Splits(tree);
        var found = splits.Distinct().ToDictionary(split => split, _ => 0);
        var inner = work.Inner;
        // Each thread holds a matrix of its own.
        int threads = (int)Math.Clamp(FreeMemory.ForObjects / (32.0 * table.Count * table.Count), 1, work.Threads);
        (work with { Threads = threads }).For(replicates, "Resampling columns", replicate =>
        {
            var distances = SiteDistances.Matrix(table.Sample(Draw(seed, replicate)), formula, inner);
            var supported = Supported(Clustering.By(method, distances, inner));
            lock (found)
            {
                foreach (var split in supported.Where(found.ContainsKey))
                {
                    found[split]++;
                }
            }
        });
        bool IsTrivial(int node) =>
            node == tree.Root
            || (
                tree[tree.Root] is var top
                && (top.Left == node || top.Right == node)
                && Math.Min(top.Left, top.Right) < tree.Leaves
            );
        string? Support(int node) =>
            IsTrivial(node)
                ? null
                : ((int)Math.Round(100.0 * found[splits[node]] / replicates, MidpointRounding.AwayFromZero)).Text();
        return new GuideTree(GuideTree.NodesOf(tree, matrix.Names, Support))
        {
            Source = matrix.Source,
            Method = method.ToString(),
        };
    }

    /// <summary>The finaliser of SplitMix64. Unlike <see cref="Random"/>, it is the same in every runtime.</summary>
    private static ulong Mix(ulong value)
    {
        value += 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    /// <summary>For each node, a hash of how its branch parts the leaves, which is the same from either side.</summary>
    private static UInt128[] Splits(Dendrogram tree)
    {
        var below = new UInt128[tree.Root + 1];
        for (int node = 0; node <= tree.Root; node++)
        {
            below[node] =
                node < tree.Leaves
                    ? new UInt128(Mix((ulong)node), Mix(~(ulong)node))
                    : below[tree[node].Left] ^ below[tree[node].Right];
        }
        return Array.ConvertAll(below, side => UInt128.Min(side, side ^ below[^1]));
    }

    /// <summary>The two branches at the root make one split, and their lengths add up.</summary>
    private List<UInt128> Supported(Dendrogram tree) =>
        [
            .. Splits(tree)
                .Zip(tree.Branch)
                .Skip(tree.Leaves)
                .GroupBy(branch => branch.First, branch => branch.Second)
                .Where(lengths => lengths.Sum() > ShortestBranch)
                .Select(lengths => lengths.Key),
        ];

    private int[] Draw(int seed, int replicate)
    {
        ulong stream = Mix(((ulong)(uint)seed << 32) | (uint)replicate);
        var columns = new int[table.Width];
        for (int place = 0; place < columns.Length; place++)
        {
            columns[place] = (int)(Mix(stream + (ulong)place) % (ulong)columns.Length);
        }
        Array.Sort(columns);
        return columns;
    }
}
