using MsaTools.Comparison.Distances;

namespace MsaTools.Comparison.Trees;

/// <summary>A quick tree over an alignment's rows, to sort and show them by.</summary>
/// <remarks>
/// Neighbour joining on identity, rooted at the midpoint; for many rows, single linkage, which holds no matrix.
/// </remarks>
internal static class RowTree
{
    private const int MostJoined = 3000;

    /// <summary>Pairs times columns. Beyond it, evenly spaced columns stand for all.</summary>
    private const double MostCompared = 2e11;
    private const int FewestColumns = 512;

    /// <summary>Each leaf is named by its row's number from 0, as rows' own names may repeat.</summary>
    public static GuideTree Of(IReadOnlyList<AlignedRow> aligned, ScoringScheme scheme, Work work)
    {
        int count = aligned.Count;
        Sequence[] sequences = [.. aligned.Select(row => row.Sequence)];
        var layout = new Layout(aligned[0].Width, [.. aligned.Select(row => row.Gaps)]);
        var alphabet = PairMeasure.AlphabetOf(sequences, scheme, DistanceMethod.Differences);
        var formula = new DistanceFormula(DistanceMethod.Identity, alphabet, sequences);
        var table = SiteTable.Of(sequences, layout, alphabet, scheme);
        double affordable = Math.Max(FewestColumns, MostCompared / count / count * 2);
        table = affordable < table.Width ? table.Sample(Numbers.Spaced(table.Width, (int)affordable)) : table;
        string[] names = [.. Enumerable.Range(0, count).Select(row => row.Text())];
        if (count > MostJoined)
        {
            var rows = Rows(new SiteDistances(table, formula, work), count, work);
            return new GuideTree(GuideTree.NodesOf(Clustering.SingleLinkage(count, rows), names));
        }
        var tree = NeighborJoining.Of(SiteDistances.Matrix(table, formula, work), work);
        return Rooting.AtMidpoint(new GuideTree(GuideTree.NodesOf(tree, names)));
    }

    /// <summary>The row of each leaf of such a tree, from left to right.</summary>
    public static int[] Order(GuideTree tree) =>
        [.. tree.Leaves.Select(name => int.Parse(name, System.Globalization.CultureInfo.InvariantCulture))];

    /// <summary>Each row's distances to the earlier ones.</summary>
    private static IEnumerable<float[]> Rows(SiteDistances distances, int count, Work work)
    {
        const int Stripe = 64;
        float[][] rows = [.. Enumerable.Range(0, Stripe).Select(_ => new float[count])];
        var quiet = work.Inner with { Threads = work.Threads };
        for (int top = 0; top < count; top += Stripe)
        {
            work.Progress("Building the tree", Math.Pow((double)top / count, 2));
            int[] stripe = [.. Enumerable.Range(top, Math.Min(Stripe, count - top))];
            distances.Compute(
                stripe,
                Numbers.Range(stripe[^1]),
                quiet,
                [MethodImpl(Jit.Hot)]
                (first, second, reading) => rows[first % Stripe][second] = (float)reading.Distance
            );
            foreach (int row in stripe)
            {
                yield return rows[row % Stripe];
            }
        }
    }
}
