using MsaTools.Aligners.Heuristic.Posteriors;
using MsaTools.Aligners.Heuristic.Profiles;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Consistency;

/// <summary>
/// Cuts the guide tree into clusters, aligns each up its own branch, and joins the clusters by consistency.
/// </summary>
/// <remarks>
/// With one cluster this is plain progressive alignment; with one for each sequence it is plain consistency.
/// </remarks>
internal sealed class ClusterAligner(ushort[][] codes, JoinSetting setting, AlignerParameters parameters, Work work)
{
    /// <summary>Between sequences with this share in common, the context network would only cost time.</summary>
    private const double PlainCommon = 0.7;

    public (Layout Layout, double[]? Confidence, int Clusters) Align(Dendrogram? given)
    {
        var tree = given ?? SimilarityTree.Of(codes, setting.Set.Costs.Size, work);
        bool isClose = given is null && SimilarityTree.IsClose(tree, codes);
        int units = Planner.Units(parameters.Units, isClose);
        var first = Align(tree, units, followsTree: given is not null, keptPaths: null);
        if (!parameters.RebuildsTree)
        {
            return first;
        }
        var rebuilt = SecondTree.Of(codes, first.Layout, work);
        bool[] unchanged = SecondTree.Unchanged(tree, rebuilt);
        work.Note($"The rebuilt tree changes {unchanged.Count(same => !same)} of {codes.Length - 1} joins.");
        return unchanged[rebuilt.Root]
            ? first
            : Align(rebuilt, units, followsTree: true, SecondTree.KeptPaths(rebuilt, unchanged, first.Layout));
    }

    /// <param name="tree">The guide tree.</param>
    /// <param name="mostUnits">How many clusters to cut it into.</param>
    /// <param name="followsTree">Whether the clusters are joined by it too, rather than by a tree of their own.</param>
    /// <param name="keptPaths">The joins that are known already, by node.</param>
    private (Layout Layout, double[]? Confidence, int Clusters) Align(
        Dendrogram tree,
        int mostUnits,
        bool followsTree,
        Layout?[]? keptPaths
    )
    {
        float[] weights = parameters.Temper(tree.Weights());
        var (tops, upperTree) = tree.Cut(mostUnits);
        var folded = parameters.Folding is { } folding
            ? work.Map(codes.Length, "Folding", row => Folded(codes[row], weights[row], folding))
            : null;
        using var joiner = new ProfileJoiner(setting, parameters, work);
        using var plain =
            parameters.Network is null || followsTree
                ? null
                : new ProfileJoiner(setting, FittedParameters.Of(setting.Alphabet), work);
        var clusters = joiner.AlignUp(
            tree,
            tops,
            row => folded?[row] ?? Profile.Of(codes[row], weights[row]),
            keptPaths,
            node => plain is not null && SimilarityTree.IsWithin(tree, node, codes, PlainCommon) ? plain : joiner
        );
        if (clusters is [var only])
        {
            return (only.Layout.Reorder(only.Leaves), null, 1);
        }
        Profile[] units = [.. clusters.Select(cluster => cluster.Top)];
        var (joined, confidence) = new ConsistentAligner(parameters, work).Align(
            units,
            setting,
            followsTree ? upperTree : null
        );
        var layout = new Layout(
            joined.Width,
            [.. clusters.SelectMany((cluster, i) => cluster.Layout.Rows.Select(row => row.Within(joined.Rows[i])))]
        );
        return (layout.Reorder([.. clusters.SelectMany(cluster => cluster.Leaves)]), confidence, tops.Count);
    }

    private Profile Folded(ushort[] rna, float weight, FoldingParameters parameters) =>
        Profile.Of(
            rna,
            weight,
            new Folding(
                Array.ConvertAll(rna, code => Alphabets.Bases(setting.Set.SymbolOf(code))),
                parameters
            ).Probabilities(),
            Folding.States
        );
}
