using MsaTools.Aligners.Heuristic.Posteriors;
using MsaTools.Aligners.Heuristic.Profiles;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Consistency;

/// <summary>Aligns a few units, sequences or profiles, so that their pairs agree (T-Coffee, ProbCons).</summary>
internal sealed class ConsistentAligner(AlignerParameters parameters, Work work)
{
    /// <summary>Weights are whole numbers, so that their sums do not depend on order.</summary>
    private const int WeightSteps = 4096;

    /// <summary>It keeps a link with no matches from having no logarithm.</summary>
    private const float Faintest = 1e-6f;

    /// <summary>Lays out the units' own columns, and says how sure each resulting column is.</summary>
    public (Layout Layout, double[] Confidence) Align(Profile[] units, JoinSetting setting, Dendrogram? given)
    {
        var model = setting.Model(parameters);
        var sides = work.Map(units.Length, null, unit => new HmmSide(units[unit], model));
        var library = MatchLibrary.Of(sides, parameters.Cutoff, work);
        var draft = Agree(library, given, overlay: true);
        return WithInsertions(draft, sides, library.Confidence(draft.Columns, draft.Width));
    }

    /// <summary>Makes the library's matches consistent, and aligns the units along them.</summary>
    public ResidueColumns Agree(MatchLibrary library, Dendrogram? tree, bool overlay)
    {
        float[][] sureness = library.Sureness(work);
        tree ??= Tree(sureness);
        float[] weights = parameters.Temper(tree.Weights());
        for (int round = 0; round < parameters.Relaxations && library.Count > 2; round++)
        {
            library = library.Relaxed(
                (first, second) => Thirds(first, second, sureness, weights),
                parameters.Cutoff,
                work
            );
        }
        return Assemble(library, tree, weights, overlay);
    }

    /// <summary>Joins the units up the tree, then cuts each edge in turn and joins the two sides again.</summary>
    private ResidueColumns Assemble(MatchLibrary library, Dendrogram tree, float[] shares, bool overlay)
    {
        int[] weights = [.. shares.Select(share => 1 + (int)(share * WeightSteps))];
        var (_, leaves, layout) = TreeWalk.Align(
            tree,
            [tree.Root],
            unit => (new Part([unit], ResidueColumns.Of(Layout.Single(library.Lengths[unit]))), library.Lengths[unit]),
            (first, second, _, _) =>
            {
                var path = library.Join(first, second, weights, overlay);
                return (Part.Join(first, second, path), path);
            },
            work
        )[0];
        var draft = ResidueColumns.Of(layout.Reorder(leaves));
        for (int round = 0; round < parameters.Refinements && library.Count > 2; round++)
        {
            var before = draft;
            for (int node = 0; node < tree.Root; node++)
            {
                work.ThrowIfStopped();
                work.Progress("Refining", (double)node / tree.Root);
                draft =
                    node == tree[tree.Root].Right
                        ? draft
                        : draft.Realign(tree.LeavesBelow(node), (first, second) =>
                            library.Join(first, second, weights, overlay)
                        );
            }
            if (draft.SameAs(before))
            {
                break;
            }
        }
        return draft;
    }

    /// <summary>Puts back the columns that the model left out, each after the position before it.</summary>
    private static (Layout, double[]) WithInsertions(ResidueColumns draft, HmmSide[] sides, double[] confidence)
    {
        var (columns, places, width) = Insertions.Restore(
            draft,
            [.. sides.Select(side => (side.Columns, side.Profile.Width))]
        );
        var spread = new double[width];
        for (int column = 0; column < places.Length; column++)
        {
            spread[places[column]] = confidence[column];
        }
        return (Layout.FromColumns(columns, width), spread);
    }

    private Dendrogram Tree(float[][] sureness) =>
        Clustering.Upgma<float>(
            [.. sureness.Select(row => row.Select(value => Math.Max(0, 1 - value)).ToArray())],
            work,
            parameters.Nearest
        );

    /// <summary>
    /// The units that link a pair best, as in QuickProbs, each by its weight and by how sure both links are.
    /// </summary>
    private (int Unit, float Share)[] Thirds(int first, int second, float[][] sureness, float[] weights)
    {
        float Link(float value) => QuickMath.Power(value + Faintest, parameters.LinkPower);
        var thirds = Enumerable
            .Range(0, weights.Length)
            .Where(unit => unit != first && unit != second)
            .Select(unit => (Unit: unit, Share: weights[unit] * Link(sureness[first][unit] * sureness[unit][second])))
            .OrderByDescending(third => third.Share)
            .Take(parameters.Thirds)
            .ToArray();
        float total =
            thirds.Sum(third => third.Share)
            + (parameters.PairShare * (weights[first] + weights[second]) * Link(sureness[first][second]));
        return Array.ConvertAll(thirds, third => (third.Unit, third.Share / total));
    }
}
