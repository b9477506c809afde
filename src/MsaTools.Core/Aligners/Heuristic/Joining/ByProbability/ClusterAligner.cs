using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>
/// Cuts the guide tree into clusters, aligns each up its own branch, and joins the clusters by consistency.
/// </summary>
/// <remarks>
/// With one cluster this is plain progressive alignment; with one for each sequence it is plain consistency.
/// </remarks>
internal sealed class ClusterAligner(ushort[][] codes, JoinSetting setting, AlignerParameters parameters, Work work)
{
    /// <param name="tree">The guide tree.</param>
    /// <param name="followsTree">
    /// Whether the clusters are joined by it too, rather than by a tree of their own. If not, it is a similarity tree.
    /// </param>
    public Draft Align(Dendrogram tree, bool followsTree)
    {
        bool IsWithin(int node, double common) => !followsTree && SimilarityTree.IsWithin(tree, node, codes, common);

        float[] weights = parameters.Temper(tree.Weights());
        var (tops, upperTree) = tree.Cut(Planner.Units(parameters.Units, IsWithin(tree.Root, Planner.CloseCommon)));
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
            node => plain is not null && IsWithin(node, Planner.PlainCommon) ? plain : joiner
        );
        if (clusters is [var only])
        {
            return new Draft(only.Layout.Reorder(only.Leaves)) { IsClustered = true };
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
        return new Draft(layout.Reorder([.. clusters.SelectMany(cluster => cluster.Leaves)]))
        {
            Confidence = confidence,
            IsClustered = tops.Count < codes.Length,
        };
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
