using MsaTools.Profiles;
using MsaTools.Trees;

namespace MsaTools.Progressive;

/// <summary>Cuts the guide tree into clusters, aligns each up its own branch, and joins the clusters by consistency.</summary>
/// <remarks>With one cluster this is plain progressive alignment; with one for each sequence it is plain consistency.</remarks>
internal sealed class ClusterAligner(ushort[][] codes, JoinSetting setting, Recipe recipe, Work work)
{
    public (Layout Layout, double[]? Confidence) Align(Dendrogram? given)
    {
        var tree = given ?? SimilarityTree.Of(codes, setting.Set.Costs.Size, work);
        float[] weights = recipe.Temper(tree.Weights());
        var (tops, crown) = tree.Cut(recipe.Units);
        using var joiner = new ProfileJoiner(setting, recipe.Model, work);
        var clusters = TreeWalk.Align(
            tree,
            tops,
            row => (Profile.Of(codes[row], weights[row]), codes[row].Length),
            (first, second, worker) =>
            {
                var path = joiner.Join(first, second, worker);
                return (Profile.Join(first, second, path), path);
            },
            work);
        if (clusters is [var only])
        {
            return (only.Layout.Reorder(only.Leaves), null);
        }
        var (joined, confidence) = new ConsistentAligner(recipe, work).Align([.. clusters.Select(cluster => cluster.Top)], setting, given is null ? null : crown);
        var layout = new Layout(joined.Width, [.. clusters.SelectMany((cluster, i) => cluster.Layout.Rows.Select(row => row.Within(joined.Rows[i])))]);
        return (layout.Reorder([.. clusters.SelectMany(cluster => cluster.Leaves)]), confidence);
    }
}
