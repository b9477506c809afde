using System.Numerics;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Star;

/// <summary>
/// A star's center, with what was learnt on the way: a bound in units, and whether no other sequence is closer to the
/// rest.
/// </summary>
internal readonly record struct CenterChoice(int Center, decimal? Bound, bool IsTrue, bool IsSampled)
{
    private const int Pivots = 16;
    private const int Candidates = 8;
    private const int RoughCandidates = 2;
    private const int MostRoughlySummed = 200;

    public static CenterChoice Make(EncodedSet set, CenterSelection selection, int? forced, Work work)
    {
        var pairs = new ManyPairs(set.Codes, set.Costs, work);
        int[] all = Numbers.Range(set.Count);
        if (
            selection == CenterSelection.Auto
            && set.Count > Planner.MostRowsAlwaysCompared
            && pairs.CyclesPerPair(all) * Math.Pow(set.Codes.Distinct(SameCodes.Instance).Count(), 2) / 2
                > Planner.MostCenterCycles
        )
        {
            work.Warn(
                MsaWarning.CenterSampled,
                $"Scoring all pairs of {set.Count} sequences would take long, so they are sampled and no "
                    + "guarantee is claimed. -CenterSelection Exact scores them all."
            );
            selection = CenterSelection.Sampled;
        }
        return selection == CenterSelection.Sampled && set.Count > Pivots + Candidates
            ? Sampled(set, pairs, forced, work)
            : Exact(pairs, all, forced);
    }

    /// <summary>The sequence whose summed cost to the others is least; the earliest wins a tie.</summary>
    /// <remarks>O(k) space: pair costs are added up as they come and never stored.</remarks>
    private static CenterChoice Exact(ManyPairs pairs, int[] all, int? forced)
    {
        var sums = new long[all.Length];
        pairs.Within(all, [MethodImpl(Jit.Hot)] (first, second, cost) =>
        {
            Interlocked.Add(ref sums[first], cost);
            Interlocked.Add(ref sums[second], cost);
        });
        long least = sums.Min();
        int center = forced ?? Array.IndexOf(sums, least);
        return new CenterChoice(center, sums.Sum(sum => (decimal)sum) / 2, sums[center] == least, IsSampled: false);
    }

    /// <summary>
    /// Scores everything against evenly spaced pivots, then against the sequences closest to those, and takes the best
    /// of both.
    /// </summary>
    private static CenterChoice Sampled(EncodedSet set, ManyPairs pairs, int? forced, Work work)
    {
        int[] all = Numbers.Range(set.Count);
        var costs = new Dictionary<int, long[]>();
        void Measure(int[] chosen)
        {
            // Where costs are symmetric, a pair of pivots is scored once.
            int[] known = set.Costs.IsSymmetric ? [.. costs.Keys, .. chosen] : [];
            Array.ForEach(chosen, pivot => costs[pivot] = new long[set.Count]);
            pairs.Between(chosen, [.. all.Except(known)], (pivot, other, cost) =>
                costs[pivot][other] = pivot == other ? 0 : cost
            );
            pairs.Within([.. chosen.Intersect(known)], (one, other, cost) =>
                costs[one][other] = costs[other][one] = cost
            );
            foreach (int earlier in known.Except(chosen))
            {
                Array.ForEach(chosen, pivot => costs[pivot][earlier] = costs[earlier][pivot]);
            }
        }

        // Among few genomes each row is a large share of all pairs, and rough sums find the candidates better.
        long[]? rough = set.Count <= MostRoughlySummed && set.Costs.IsEditDistance ? pairs.RoughSums() : null;

        Measure([.. Enumerable.Range(0, Pivots).Select(i => (int)((i + 0.5) * set.Count / Pivots))]);
        Measure([
            .. all.Where(i => !costs.ContainsKey(i))
                .OrderBy(i => rough?[i] ?? costs.Values.Sum(row => row[i]))
                .Take(rough is null ? Candidates : RoughCandidates),
        ]);
        int center = forced ?? costs.Keys.Order().MinBy(pivot => costs[pivot].Sum());
        return new CenterChoice(
            center,
            set.Scheme.IsMetric ? PivotBound([.. costs.Values], work) : null,
            IsTrue: false,
            IsSampled: true
        );
    }

    /// <summary>Under a metric d(a, b) ≥ |d(a, p) − d(b, p)| for every pivot p.</summary>
    internal static decimal PivotBound(long[][] pivots, Work work, int mostForEveryPair = 50_000)
    {
        int count = pivots[0].Length;
        if (count > mostForEveryPair)
        {
            // With one pivot for all pairs, the sum of differences follows from sorted order.
            return pivots.Max(costs =>
                costs.Order().Select((cost, rank) => (decimal)cost * ((2 * rank) - count + 1)).Sum()
            );
        }
        // Capping only shrinks differences, and keeps a lane's sum in range.
        int[][] narrow =
        [
            .. pivots.Select(costs => costs.Select(cost => (int)Math.Min(cost, int.MaxValue / 64)).ToArray()),
        ];
        return work.Map(count, "Bounding the optimum", first => (decimal)BoundAgainstLater(narrow, first)).Sum();
    }

    [MethodImpl(Jit.Hot)]
    private static long BoundAgainstLater(int[][] pivots, int first)
    {
        long sum = 0;
        int second = first + 1;
        for (; second + Vector<int>.Count <= pivots[0].Length; second += Vector<int>.Count)
        {
            var widest = Vector<int>.Zero;
            foreach (int[] costs in pivots)
            {
                widest = Vector.Max(widest, Vector.Abs(new Vector<int>(costs, second) - new Vector<int>(costs[first])));
            }
            sum += Vector.Sum(widest);
        }
        for (; second < pivots[0].Length; second++)
        {
            int last = second;
            sum += pivots.Max(costs => Math.Abs(costs[last] - costs[first]));
        }
        return sum;
    }
}
