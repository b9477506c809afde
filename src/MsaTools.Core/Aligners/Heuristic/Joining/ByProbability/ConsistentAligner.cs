using MsaTools.Aligners.Heuristic.Placing;
using MsaTools.Aligners.Heuristic.Refining;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;
using MsaTools.Comparison.Trees;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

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
        var cuts = library.Count > 2 ? TreeCuts.Of(tree) : [];
        Layout Join(Part first, Part second) => library.Join(first, second, weights, overlay);
        return TreeCuts
            .Rejoin(draft, cuts, (long)parameters.Refinements * cuts.Count, Join, _ => true, work)
            .LastOrDefault(draft);
    }

    /// <summary>Puts back the columns that the model left out, each after the position before it.</summary>
    private (Layout, double[]) WithInsertions(ResidueColumns draft, HmmSide[] sides, double[] confidence)
    {
        List<Run> Matches(HmmSide side, int unit) =>
            new List<Run> { new(0, 0, side.Length) }.Map(draft.Columns[unit], side.Columns);

        var room = InsertionRoom.Make(
            draft.Width,
            [.. sides.Select(Matches)],
            unit => sides[unit].Profile.Width,
            InsertionRoom.Stack,
            work
        );
        return (new Layout(room.Width, room.Rows[1..]), room.Rows[0].Spread(confidence, 0));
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
