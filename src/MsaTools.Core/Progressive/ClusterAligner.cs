using MsaTools.Posteriors;
using MsaTools.Profiles;
using MsaTools.Trees;

namespace MsaTools.Progressive;

/// <summary>Cuts the guide tree into clusters, aligns each up its own branch, and joins the clusters by consistency.</summary>
/// <remarks>With one cluster this is plain progressive alignment; with one for each sequence it is plain consistency.</remarks>
internal sealed class ClusterAligner(ushort[][] codes, JoinSetting setting, Recipe recipe, Work work)
{
    /// <summary>Among close relatives every join is plain to see, so more units would only cost time.</summary>
    private const int UnitsAmongCloseRelatives = 12;

    public (Layout Layout, double[]? Confidence, int Clusters) Align(Dendrogram? given)
    {
        var tree = given ?? SimilarityTree.Of(codes, setting.Set.Costs.Size, work);
        float[] weights = recipe.Temper(tree.Weights());
        var (tops, crown) = tree.Cut(
            given is null && SimilarityTree.IsClose(tree, codes)
                ? Math.Min(recipe.Units, UnitsAmongCloseRelatives)
                : recipe.Units
        );
        var folded = recipe.Folding is { } folding
            ? work.Map(codes.Length, "Folding", row => Folded(codes[row], weights[row], folding))
            : null;
        using var joiner = new ProfileJoiner(setting, recipe, work);
        var clusters = TreeWalk.Align(
            tree,
            tops,
            row => (folded?[row] ?? Profile.Of(codes[row], weights[row]), codes[row].Length),
            (first, second, _, worker) =>
            {
                var path = joiner.Join(first, second, worker);
                return (Profile.Join(first, second, path), path);
            },
            work
        );
        if (clusters is [var only])
        {
            return (only.Layout.Reorder(only.Leaves), null, 1);
        }
        var (joined, confidence) = new ConsistentAligner(recipe, work).Align(
            [.. clusters.Select(cluster => cluster.Top)],
            setting,
            given is null ? null : crown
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
