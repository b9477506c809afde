using MsaTools.Aligners.Certified.Exact;
using MsaTools.Aligners.Certified.Relaxation;
using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Comparison.Pairwise;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class RelaxationTests
{
    private const long Far = long.MaxValue / 4;

    [Fact]
    public void A_penalized_sweep_equals_the_full_table()
    {
        var skipped = new long[2];
        Repeat(2500, random =>
        {
            string letters = random.Pick("A", "AC", Dna, Dna);
            var sequences = random.Family(2, random.Pick(0, 3, 12, 60, 150), random.Pick(0, 0.01, 0.03, 0.4), letters);
            var terms = new PairTerms(random.Scheme(), 2);
            var sum = PairSum.Of(new EncodedSet(sequences, terms.Scheme), terms);
            var pair = sum.Pair(0, 1) with { Cuts = new(random.Next(3) == 0, random.Next(3) == 0) };
            var orders = RandomPenalties(random, pair, sum.Fine);
            var penalties = PairPenalties.ByResidue([.. orders]);
            using var aligner = new PairAligner(pair.Costs, Serial);
            var path =
                random.Next(5) == 0
                    ? random.Scatter(sequences, terms).Layout
                    : aligner.Align(pair.First, pair.Second).Path;
            int[] places = Places.Of(path.Columns(0), path.Columns(1));
            long limit = (pair.Cost(path.Rows[0], path.Rows[1]) * sum.Fine) + PairPenalties.Paid(penalties, places);
            Cell[] marks =
            [
                .. Enumerable
                    .Range(0, path.Width + 1)
                    .Where(column => column == path.Width || (random.Next(40) == 0 && IsAfterMatch(path, column)))
                    .Select(column => new Cell(
                        path.Rows[0].ResiduesBefore(column),
                        path.Rows[1].ResiduesBefore(column)
                    )),
            ];
            var costs = new long[marks.Length];
            using var sweep = new PenalizedSweep(sum.Fine, Serial);
            sweep.Run(pair, penalties, limit, marks, costs);
            long[,] table = FullTable(pair, orders, sum.Fine);
            Assert.Equal(marks.Select(mark => table[mark.I, mark.J]), costs);
            skipped[pair.Costs.IsAffine ? 1 : 0] += sweep.RowsSkipped;

            using var budget = new MemoryBudget(1 << 28);
            using var builder = new PathGraphBuilder(sum.Fine, budget, Serial);
            var (graph, optimum) = builder.Build(pair, penalties, places, limit, random.Next(3) * sum.Fine);
            Assert.Equal(costs[^1], optimum);
            Assert.All(Enumerable.Range(0, places.Length), i =>
                Assert.Equal(places[i], graph.Place(graph.Residues[i], graph.ChoiceUpTo(graph.Residues[i], places[i])))
            );
        });
        Assert.All(skipped, rows => Assert.True(rows > 3000, $"Only {rows} rows were skipped."));
    }

    [Fact]
    public void Flows_without_prices_follow_the_best_paths() => Repeat(200, random =>
        {
            var sequences = random.Family(2, 12, 0.3);
            var terms = new PairTerms(random.Scheme(), 2);
            var sum = PairSum.Of(new EncodedSet(sequences, terms.Scheme), terms);
            var (pair, path) = (sum.Pair(0, 1), random.Scatter(sequences, terms).Layout);
            using var budget = new MemoryBudget(1 << 28);
            using var builder = new PathGraphBuilder(sum.Fine, budget, Serial);
            long limit = pair.Cost(path.Rows[0], path.Rows[1]) * sum.Fine;
            var (graph, optimum) = builder.Build(
                pair,
                [],
                Places.Of(path.Columns(0), path.Columns(1)),
                limit,
                sum.Fine
            );
            var shares = new float[graph.SlotCount];
            double cost = graph.Flow(new float[graph.SlotCount], shares, 1e-3, new double[graph.NodeCount]);
            Assert.Equal((double)optimum / sum.Fine, cost, 0.02);
            Assert.All(graph.Residues.Where(own => own.Choices > 0), own =>
                Assert.Equal(1, shares[own.First + own.Choices], 1e-4)
            );
        });

    [Fact]
    public void No_alignment_pays_for_the_penalties_and_the_bound_holds()
    {
        int raised = 0;
        Repeat(250, random =>
        {
            int count = random.Next(3, 6);
            var sequences = random.Next(2) == 0 ? random.Family(count, 10 - count, 0.5) : random.Tiny(count, 9 - count);
            var terms = random.Terms(count);
            var set = new EncodedSet(sequences, terms.Scheme);
            var sum = PairSum.Of(set, terms);
            var best = ExactTests.Solve(
                sequences,
                terms,
                new ExactOptions { Algorithm = ExactAlgorithm.CarrilloLipman }
            );
            using var budget = new MemoryBudget(1 << 28);
            using var relaxation = new CycleRelaxation(sum, budget);
            var known = random.Next(2) == 0 ? best.Layout : random.Scatter(sequences, terms).Layout;
            for (int epoch = 0; epoch < 8; epoch++)
            {
                relaxation.Advance(known, Serial);
                Assert.True(sum.RoundedUp(relaxation.Bound) <= sum.Cost(best.Layout, Serial));
                Assert.True(Paid(sum, relaxation, best.Layout) <= 0);
                Assert.True(Paid(sum, relaxation, random.Scatter(sequences, terms).Layout) <= 0);
            }
            raised +=
                sum.RoundedUp(relaxation.Bound) * sum.Unit > PairwiseAlignment.SumOfOptima(set, terms, Serial) ? 1 : 0;
            var rounded = FlowRounding.Align(sum, relaxation.Flows, Numbers.Range(count), Serial);
            Plain.AssertValid(Alignment.FromLayout(set, rounded, Serial, terms), sequences);
        });
        Assert.True(raised > 60, $"Only {raised} bounds rose above the pairs'.");
    }

    private static Int128 Paid(PairSum sum, CycleRelaxation relaxation, Layout layout)
    {
        int[][] columns = ResidueColumns.Of(layout).Columns;
        Int128 paid = 0;
        foreach (var ((a, b), penalties) in Numbers.Pairs(sum.Count).Zip(relaxation.Penalties))
        {
            foreach (var (i, j, isFirstEarlier, amount) in penalties)
            {
                bool isDue = isFirstEarlier ? columns[a][i] < columns[b][j] : columns[b][j] < columns[a][i];
                paid += isDue ? (Int128)sum.Weight(a, b) * amount : 0;
            }
        }
        return paid;
    }

    private static bool IsAfterMatch(Layout path, int column) => column > 0 && path.ResiduesByColumn()[column - 1] == 2;

    private static OrderPenalty[] RandomPenalties(Random random, RowPair pair, long fine) =>
        [
            .. Enumerable
                .Range(0, pair.First.Length * pair.Second.Length == 0 ? 0 : random.Pick(0, 1, 3, 12))
                .Select(_ => random.Next(pair.First.Length))
                .Select(i => new OrderPenalty(
                    i,
                    Math.Clamp(i + random.Next(-4, 5), 0, pair.Second.Length - 1),
                    random.Next(2) == 0,
                    random.NextInt64(-3 * fine, 3 * fine)
                )),
        ];

    /// <summary>Gotoh's three full tables, with each penalty looked up from its definition.</summary>
    private static long[,] FullTable(RowPair pair, OrderPenalty[] orders, long fine)
    {
        var (n, m, costs) = (pair.First.Length, pair.Second.Length, pair.Costs);
        long[,] best = new long[n + 1, m + 1],
            down = new long[n + 1, m + 1],
            right = new long[n + 1, m + 1];
        (long Open, long Extend) Gap(int slot, int length) =>
            (slot == 0 && !pair.Cuts.AtStart) || (slot == length && !pair.Cuts.AtEnd)
                ? (fine * costs.EndOpen, fine * costs.EndExtend)
                : (fine * costs.Open, fine * costs.Extend);

        // A residue of the first row, with so many of the second before it and so many not after it.
        long Due(int residue, int before, int notAfter) =>
            orders.Sum(own =>
                own.First == residue && (own.IsFirstEarlier ? own.Second >= notAfter : own.Second < before)
                    ? own.Amount
                    : 0
            );
        for (int i = 0; i <= n; i++)
        {
            for (int j = 0; j <= m; j++)
            {
                var (inSecond, inFirst) = (Gap(j, m), Gap(i, n));
                down[i, j] =
                    i == 0
                        ? Far
                        : Math.Min(down[i - 1, j], best[i - 1, j] + inSecond.Open) + inSecond.Extend + Due(i - 1, j, j);
                right[i, j] = j == 0 ? Far : Math.Min(right[i, j - 1], best[i, j - 1] + inFirst.Open) + inFirst.Extend;
                long across =
                    i > 0 && j > 0
                        ? best[i - 1, j - 1]
                            + (fine * costs[pair.First[i - 1], pair.Second[j - 1]])
                            + Due(i - 1, j - 1, j)
                        : Far;
                best[i, j] = i + j == 0 ? 0 : Math.Min(across, Math.Min(down[i, j], right[i, j]));
            }
        }
        return best;
    }
}
