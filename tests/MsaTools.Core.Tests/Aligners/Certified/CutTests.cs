using MsaTools.Aligners.Certified.Division;
using MsaTools.Aligners.Certified.Relaxation;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

/// <summary>The lemma on cuts, against a full table of three rows in which a cut's columns are forbidden.</summary>
public class CutTests
{
    [Fact]
    public void Cuts_bound_the_alignments_that_break_them()
    {
        var (tight, proven, refused) = (0, 0, 0);
        Repeat(600, random =>
        {
            string[] flanks =
            [
                .. Enumerable.Range(0, 2).Select(_ => random.Text(random.Next(3, 12), random.Pick(Dna, "AC"))),
            ];
            var sequences = Named(random.Tiny(3, 4).Select(block => flanks[0] + block.Residues + flanks[1]));
            double[] each = random.GetItems([1.0, 1, 2, 5], 3);
            var scheme =
                random.Next(2) == 0
                    ? ScoringScheme.UnitCost
                    : new(
                        new()
                        {
                            Match = -1,
                            Mismatch = 2,
                            GapExtend = 2,
                        }
                    );
            var terms = new PairTerms(
                scheme,
                3,
                random.Pick<double[]>(null, each, [.. each.SelectMany(a => each.Select(b => a + b))])
            );
            var whole = PairSum.Of(new EncodedSet(sequences, scheme), terms);
            var start = Msa.AlignStar(sequences).Layout;
            bool[] disputed = Array.ConvertAll(start.ResiduesByColumn(), residues => residues < 3);
            using var partition = new Partition(whole, start, disputed, 1, Serial);
            var floors = BoundSweep.Run(partition, new long[partition.Stretches.Count], Serial).Floors;
            partition.Stretches.Zip(floors).ToList().ForEach(entry => entry.First.Floor = entry.Second);

            int first = random.Next(partition.Stretches.Count);
            var run = first..random.Next(first + 1, partition.Stretches.Count + 1);
            if (FirmCells(partition, run).Count > 0)
            {
                long bound = CutProof.BoundOfBreaking(partition, [run], random.Pick(0.5, 1, 2, 4, 9), Serial);
                long least = Optimum(whole, FirmCells(partition, run));
                Assert.True(bound <= least);
                tight += bound == least && least > partition.BoundOf(..) ? 1 : 0;
            }

            long cost = partition.BoundOf(..).Value + random.Next(12);
            var cuts = CutProof.Prove(partition, cost, Serial);
            Assert.All(cuts, cut => Assert.True(Optimum(whole, FirmCells(partition, cut)) >= cost));
            proven += cuts.Count > 0 ? 1 : 0;
            refused += cuts.Count == 0 ? 1 : 0;
        });
        Assert.True(Math.Min(tight, Math.Min(proven, refused)) > 15, $"Too few cases: {(tight, proven, refused)}.");
    }

    /// <summary>The residues of each firm column, counted from 1.</summary>
    private static HashSet<(int, int, int)> FirmCells(Partition partition, Range run) =>
        [
            .. from stretch in partition.Stretches.Take(run)
            from column in stretch.FirmColumns
            let at = stretch
                .Layout.Rows.Zip(stretch.Window.Starts, (gaps, start) => start + gaps.ResiduesBefore(column) + 1)
                .ToArray()
            select (at[0], at[1], at[2]),
        ];

    private static long Optimum(PairSum whole, HashSet<(int, int, int)> forbidden)
    {
        var (codes, costs) = (whole.Set.Codes, whole.Set.Costs);
        long[] weights = [whole.Weight(0, 1), whole.Weight(0, 2), whole.Weight(1, 2)];
        var best = new long[codes[0].Length + 1, codes[1].Length + 1, codes[2].Length + 1];
        long Pair(int a, int b) =>
            a < 0 && b < 0 ? 0
            : a < 0 || b < 0 ? costs.Extend
            : costs[a, b];
        for (int i = 0; i <= codes[0].Length; i++)
        {
            for (int j = 0; j <= codes[1].Length; j++)
            {
                for (int k = i + j == 0 ? 1 : 0; k <= codes[2].Length; k++)
                {
                    best[i, j, k] = long.MaxValue;
                    for (int move = 1; move < (forbidden.Contains((i, j, k)) ? 7 : 8); move++)
                    {
                        var (x, y, z) = (i - (move & 1), j - ((move >> 1) & 1), k - (move >> 2));
                        if (x >= 0 && y >= 0 && z >= 0)
                        {
                            var (a, b, c) = (
                                x < i ? codes[0][x] : -1,
                                y < j ? codes[1][y] : -1,
                                z < k ? codes[2][z] : -1
                            );
                            long column =
                                (weights[0] * Pair(a, b)) + (weights[1] * Pair(a, c)) + (weights[2] * Pair(b, c));
                            best[i, j, k] = Math.Min(best[i, j, k], best[x, y, z] + column);
                        }
                    }
                }
            }
        }
        return best[codes[0].Length, codes[1].Length, codes[2].Length];
    }
}
