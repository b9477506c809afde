using MsaTools.Aligners.Certified.Exact;
using MsaTools.Comparison.Pairwise;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class ExactTests
{
    [Theory]
    [InlineData(2, 5)]
    [InlineData(3, 3)]
    [InlineData(4, 2)]
    [InlineData(5, 1)]
    public void Every_algorithm_equals_brute_force(int count, int longest) => Repeat(60, random =>
        {
            var (sequences, terms) = (random.Tiny(count, longest), random.Terms(count));
            decimal optimum = Plain.BruteForce(sequences, terms);
            foreach (var algorithm in Enum.GetValues<ExactAlgorithm>())
            {
                var result = Solve(
                    sequences,
                    terms,
                    new ExactOptions { Algorithm = algorithm, NodesBeforeTriples = 0 }
                );
                Plain.AssertValid(result, sequences);
                Assert.Equal((algorithm, optimum, true), (algorithm, result.Cost(), result.IsOptimal));
            }
        });

    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    public void Triple_tables_and_tolls_equal_the_full_table(int bits) => Repeat(250, random =>
        {
            int count = random.Next(3, 6);
            var (sequences, terms) = (
                random.Tiny(
                    count,
                    count switch
                    {
                        3 => 25,
                        4 => 9,
                        _ => 4,
                    }
                ),
                random.Terms(count)
            );
            var result = Solve(
                sequences,
                terms,
                new ExactOptions { NodesBeforeTriples = 0 },
                new Work { VectorBits = bits }
            );
            Plain.AssertValid(result, sequences);
            Assert.Equal(
                (
                    Solve(sequences, terms, new ExactOptions { Algorithm = ExactAlgorithm.DynamicProgramming }).Score,
                    true
                ),
                (result.Score, result.IsOptimal)
            );
        });

    [Fact]
    public void A_search_cut_short_brackets_the_optimum() => Repeat(120, random =>
        {
            var (sequences, terms) = (random.Family(4, 14, 0.6), random.Terms(4));
            decimal optimum = Solve(sequences, terms, new ExactOptions { Algorithm = ExactAlgorithm.CarrilloLipman })
                .Cost();
            var options = new ExactOptions
            {
                Algorithm = random.Pick(Enum.GetValues<ExactAlgorithm>()),
                NodesBeforeTriples = random.Pick(0, 1000),
            };
            options =
                random.Next(2) == 0
                    ? options with
                    {
                        MemoryLimit = 1 << random.Next(8, 21),
                    }
                    : options with
                    {
                        TimeoutSeconds = random.NextDouble() / 100,
                    };
            var result = Solve(sequences, terms, options);
            Plain.AssertValid(result, sequences);
            Assert.InRange(optimum, (decimal)result.Bound * terms.Scheme.Sign, result.Cost());
            Assert.True(result.Statistics.PeakMemory <= (options.MemoryLimit ?? long.MaxValue));
        });

    [Fact]
    public void Threads_change_nothing() => Repeat(4, random =>
        {
            var (sequences, terms) = (
                random.Family(5, 45, 0.6, Protein),
                new PairTerms(
                    new(
                        new ScoringOptions
                        {
                            Matrix = "PAM250",
                            GapOpen = 0,
                            GapExtend = 8,
                        }
                    ),
                    5
                )
            );
            var options = new ExactOptions { NodesBeforeTriples = random.Pick(0, 1_000_000), TimeoutSeconds = 0 };
            Assert.Equal(
                Solve(sequences, terms, options, Serial).Texts(),
                Solve(sequences, terms, options, new Work { Threads = 2 }).Texts()
            );
        });

    [Fact]
    public void An_upper_bound_is_met_or_refused() => Repeat(60, random =>
        {
            var (sequences, terms) = (random.Tiny(4, 7), random.Terms(4));
            double optimum = Solve(sequences, terms, new ExactOptions()).Score;
            var options = new ExactOptions
            {
                Algorithm = random.Pick(Enum.GetValues<ExactAlgorithm>()),
                UpperBound = optimum,
            };
            Assert.Equal(optimum, Solve(sequences, terms, options).Score);
            Assert.Equal(
                MsaError.UpperBoundNotMet,
                Assert
                    .Throws<MsaException>(() =>
                        Solve(sequences, terms, options with { UpperBound = optimum - terms.Scheme.Sign })
                    )
                    .Error
            );
        });

    [Fact]
    public void Packed_triples_bound_the_optimum() => Repeat(30, random =>
        {
            var (sequences, terms) = (random.Tiny(6, 3), random.Terms(6));
            var (set, start) = (new EncodedSet(sequences, terms.Scheme), random.Scatter(sequences, terms));
            var certificate = new Certificate(start.Layout, start.Cost(), decimal.MinValue);
            using var budget = new MemoryBudget(1 << 28);
            TriplePacking.Raise(set, terms, certificate, budget, Serial, () => { });
            Assert.InRange(
                certificate.Bound,
                PairwiseAlignment.SumOfOptima(set, terms, Serial),
                Solve(sequences, terms, new ExactOptions()).Cost()
            );
        });

    /// <summary>
    /// The target is far above the optimum, so that the tolls move wildly. No bound may pass it, and no cover may lose
    /// it.
    /// </summary>
    [Fact]
    public void Tolled_triples_bound_the_optimum_and_cover_it() => Repeat(300, random =>
        {
            int count = random.Next(4, 7);
            var sequences =
                random.Next(3) == 0 && count == 4 ? random.Family(4, 10, 0.3) : random.Tiny(count, 8 - count);
            var terms = random.Terms(count);
            var lattice = new Lattice(new EncodedSet(sequences, terms.Scheme), terms);
            if (!TripleHeuristic.Suits(lattice))
            {
                return;
            }
            long optimum = (long)
                Math.Round(
                    Solve(sequences, terms, new ExactOptions { Algorithm = ExactAlgorithm.CarrilloLipman }).Cost()
                        / lattice.Unit
                );
            using var budget = new MemoryBudget(1 << 28);
            using var triples = new TripleHeuristic(
                lattice,
                optimum + random.Pick(0, 3, 1000),
                budget,
                Serial,
                random.Next(1, count)
            );
            triples.Follow(random.Scatter(sequences, terms).Layout);
            triples.Solve(bound => Assert.True(bound <= optimum));
            for (int period = 0; period < 4; period++)
            {
                triples.Tighten(optimum + random.Pick(1, 1, 50), random.Next(1, 12), stepScale: 1, () => { });
                Assert.True(triples.Solve(null) <= optimum);
            }
            if (triples.IsWhole)
            {
                Assert.True(triples.Cover(optimum));
                using var sweep = new LayerSweep(triples.AdmissibleHeuristic, budget, Serial);
                Assert.Equal(
                    optimum * triples.AdmissibleHeuristic.Scale,
                    sweep.Run(optimum * triples.AdmissibleHeuristic.Scale, int.MaxValue, long.MaxValue, () => { }).Total
                );
            }
        });

    internal static Alignment Solve(Sequence[] sequences, PairTerms terms, ExactOptions options, Work work = null) =>
        new ExactAligner(new EncodedSet(sequences, terms.Scheme), terms, options, work ?? new Work()).Align();
}
