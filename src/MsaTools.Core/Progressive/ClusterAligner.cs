using MsaTools.Profiles;
using MsaTools.Trees;

namespace MsaTools.Progressive;

/// <summary>Cuts the guide tree into clusters, aligns each up its own branch, and joins the clusters by consistency.</summary>
/// <remarks>With one cluster this is plain progressive alignment; with one for each sequence it is plain consistency.</remarks>
internal sealed class ClusterAligner(ushort[][] codes, JoinSetting setting, Recipe recipe, Work work)
{
    public (Layout Layout, double[]? Confidence) Align(Dendrogram? given)
    {
        var tree = given ?? SimilarityTree.Of(codes, setting.Set.Costs.Size, recipe.MostForMatrix, recipe.Nearest, work);
        for (int round = 0; round < recipe.Retrees && given is null && codes.Length > recipe.Units && codes.Length <= recipe.MostForMatrix; round++)
        {
            tree = Clustering.Upgma(RowIdentity.Distances(codes, Pass(tree, 1, false).Layout, work), work, recipe.Nearest);
        }
        return Pass(tree, recipe.Units, given is not null);
    }

    private (Layout Layout, double[]? Confidence) Pass(Dendrogram tree, int units, bool keepTree)
    {
        float[] weights = recipe.Temper(tree.Weights());
        int[] sizes = tree.Sizes();
        var (tops, crown) = tree.Cut(units, node => tree.Height[node] * QuickMath.Exp(recipe.SizePower * QuickMath.Log(sizes[node])));
        using var joiner = new ProfileJoiner(setting, recipe.Joins, work);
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
        var (joined, confidence) = new ConsistentAligner(recipe, work).Align([.. clusters.Select(cluster => cluster.Top)], setting, keepTree ? crown : null);
        var layout = new Layout(joined.Width, [.. clusters.SelectMany((cluster, i) => cluster.Layout.Rows.Select(row => row.Within(joined.Rows[i])))]);
        return (layout.Reorder([.. clusters.SelectMany(cluster => cluster.Leaves)]), confidence);
    }
}
