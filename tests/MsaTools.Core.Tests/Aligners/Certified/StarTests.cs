using MsaTools.Aligners.Certified.Star;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class StarTests
{
    [Fact]
    public void Rows_that_derive_their_gaps_equal_stored_ones() => Repeat(100, random =>
        {
            var set = new EncodedSet(random.Family(random.Next(2, 12), 30, 0.3), random.Scheme());
            bool isStar = random.Next(2) == 0;
            int[] parents =
            [
                .. Enumerable
                    .Range(0, set.Count)
                    .Select(node =>
                        node == 0 ? -1
                        : isStar ? 0
                        : random.Next(node)
                    ),
            ];
            var derived = Alignment.FromLayout(
                set,
                TreeConsistent.Align(set, parents, Serial, mostRunsStored: 0),
                Serial
            );
            Plain.AssertValid(derived, set.Sequences);
            Assert.Equal(
                Alignment.FromLayout(set, TreeConsistent.Align(set, parents, Serial), Serial).Texts(),
                derived.Texts()
            );
        });

    [Fact]
    public void The_center_is_the_true_one_and_each_row_is_optimal_against_it() => Repeat(300, random =>
        {
            var (sequences, scheme) = (
                random.Tiny(random.Next(1, 9), 14),
                new ScoringScheme(random.Scheme().Options with { GapModel = GapModel.Natural })
            );
            decimal Optimum(int a, int b) =>
                a == b
                    ? 0
                    : Plain.Optimum(sequences[Math.Min(a, b)].Residues, sequences[Math.Max(a, b)].Residues, scheme);
            int[] all = Numbers.Range(sequences.Length);
            int center = all.MinBy(a => all.Sum(b => Optimum(a, b)));
            var star = CenterStar.Align(sequences, scheme, new Work());
            Plain.AssertValid(star, sequences);
            Assert.Equal((sequences[center].Name, scheme.IsMetric), (star.Center, star.Guarantee is not null));
            Assert.Equal(
                Numbers.Pairs(all.Length).Sum(pair => Optimum(pair.First, pair.Second)),
                (decimal)star.Bound * scheme.Sign
            );
            Assert.All(all.Where(row => row != center), row =>
                Assert.Equal(
                    Optimum(row, center),
                    Plain.PairCost(star.Texts()[Math.Min(row, center)], star.Texts()[Math.Max(row, center)], scheme)
                )
            );
        });

    [Fact]
    public void The_optimum_lies_between_the_bound_and_the_star_within_its_guarantee() => Repeat(150, random =>
        {
            var sequences = random.Tiny(random.Next(2, 6), 8);
            var star = CenterStar.Align(sequences, ScoringScheme.UnitCost, Serial);
            Assert.InRange(
                ExactTests.Solve(sequences, star.Terms, new ExactOptions()).Score,
                star.Bound.Value,
                star.Score
            );
            Assert.True(star.Score <= ((2 - (2.0 / sequences.Length)) * star.Bound) + 1e-9);
        });

    [Fact]
    public void A_sampled_center_claims_only_what_the_pivots_prove() => Repeat(10, random =>
        {
            var sequences = random.Family(60, 50, 0.2);
            var sampled = CenterStar.Align(sequences, ScoringScheme.UnitCost, new Work(), CenterSelection.Sampled);
            Plain.AssertValid(sampled, sequences);
            Assert.Null(sampled.Guarantee);
            Assert.InRange(
                sampled.Bound.Value,
                1,
                CenterStar.Align(sequences, ScoringScheme.UnitCost, Serial).Bound.Value
            );
        });

    [Fact]
    public void The_pivot_bound_is_the_sum_of_the_widest_differences() => Repeat(100, random =>
        {
            int count = random.Next(2, 40);
            long[][] pivots =
            [
                .. Numbers.Range(3).Select(_ => Numbers.Range(count).Select(_ => (long)random.Next(100)).ToArray()),
            ];
            static long Apart(long[] costs, (int First, int Second) pair) =>
                Math.Abs(costs[pair.First] - costs[pair.Second]);
            Assert.Equal(
                Numbers.Pairs(count).Sum(pair => pivots.Max(costs => Apart(costs, pair))),
                CenterChoice.PivotBound(pivots, Serial)
            );
            Assert.Equal(
                pivots.Max(costs => Numbers.Pairs(count).Sum(pair => Apart(costs, pair))),
                CenterChoice.PivotBound(pivots, Serial, mostForEveryPair: 0)
            );
        });

    [Fact]
    public void A_sampled_center_is_near_the_true_one_and_bounds_only_a_metric() => Repeat(10, random =>
        {
            var sequences = random.Family(60, 50, 0.2);
            var exact = CenterStar.Align(sequences, ScoringScheme.UnitCost, Serial);
            var sampled = CenterStar.Align(sequences, ScoringScheme.UnitCost, Serial, CenterSelection.Sampled);
            Assert.Equal(("CenterStar", "CenterStar (sampled)"), (exact.Method, sampled.Method));
            decimal Sum(string center) =>
                sequences.Sum(other =>
                    Plain.Optimum(
                        sequences.First(own => own.Name == center).Residues,
                        other.Residues,
                        ScoringScheme.UnitCost
                    )
                );
            Assert.InRange(Sum(sampled.Center), Sum(exact.Center), 1.05m * Sum(exact.Center));
            Assert.Null(
                CenterStar.Align(sequences, ScoringScheme.FromMatrix("NUC.4.4"), Serial, CenterSelection.Sampled).Bound
            );
        });

    [Fact]
    public void A_chosen_center_has_the_guarantee_only_if_none_is_closer() => Repeat(100, random =>
        {
            var sequences = random.Tiny(random.Next(2, 7), 8);
            int center = random.Next(sequences.Length);
            decimal Sum(Sequence own) =>
                sequences.Sum(other => Plain.Optimum(own.Residues, other.Residues, ScoringScheme.UnitCost));
            var star = CenterStar.Align(sequences, ScoringScheme.UnitCost, Serial, center: center);
            double? guarantee = Sum(sequences[center]) == sequences.Min(Sum) ? 2 - (2.0 / sequences.Length) : null;
            Assert.Equal((sequences[center].Name, guarantee), (star.Center, star.Guarantee));
        });

    [Fact]
    public void Every_edge_of_a_tree_is_aligned_optimally() => Repeat(300, random =>
        {
            var (sequences, scheme) = (
                random.Tiny(random.Next(2, 10), 12),
                new ScoringScheme(random.Scheme().Options with { GapModel = GapModel.Natural })
            );
            int[] order = [.. Numbers.Range(sequences.Length).OrderBy(_ => random.Next())],
                parents = new int[order.Length];
            for (int i = 0; i < order.Length; i++)
            {
                parents[order[i]] = i == 0 ? -1 : order[random.Next(i)];
            }
            var set = new EncodedSet(sequences, scheme);
            var alignment = Alignment.FromLayout(set, TreeConsistent.Align(set, parents, new Work()), Serial);
            Plain.AssertValid(alignment, sequences);
            foreach (
                var (a, b) in order
                    .Skip(1)
                    .Select(node => (Math.Min(node, parents[node]), Math.Max(node, parents[node])))
            )
            {
                Assert.Equal(
                    Plain.Optimum(sequences[a].Residues, sequences[b].Residues, scheme),
                    Plain.PairCost(alignment.Texts()[a], alignment.Texts()[b], scheme)
                );
            }
        });
}
