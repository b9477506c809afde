using MsaTools.Aligners.Certified.Exact;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

/// <summary>The solver's options all together, and at their edges.</summary>
public class ExactOptionTests
{
    [Fact]
    public void Any_mix_of_options_agrees_with_the_full_table() => Repeat(1200, random =>
        {
            int count = random.Pick(3, 4, 4, 4, 5);
            var sequences = random.Tiny(count, count == 5 ? 4 : random.Pick(5, 10));
            var terms = random.Terms(count);
            double optimum = ExactTests
                .Solve(sequences, terms, new ExactOptions { Algorithm = ExactAlgorithm.DynamicProgramming })
                .Score;
            int sign = terms.Scheme.Sign;
            var options = new ExactOptions
            {
                Algorithm = random.Next(4) > 0 ? ExactAlgorithm.Auto : random.Pick(Enum.GetValues<ExactAlgorithm>()),
                NodesBeforeTriples = random.Pick(0, 0, 0, 10),
                UpperBound = (double?)(
                    (decimal)optimum + (sign * random.Pick<decimal?>(null, 0, 0, 1, 30, -0.001m, -1, -2, -5, -1000))
                ),
                InitialAlignment = random.Next(3) == 0 ? random.Scatter(sequences, terms) : null,
                MemoryLimit = random.Next(5) == 0 ? 1 << random.Next(10, 20) : null,
            };
            bool isReachable = !((options.UpperBound - optimum) * sign < 0);
            try
            {
                var result = ExactTests.Solve(sequences, terms, options);
                Plain.AssertValid(result, sequences);
                Assert.InRange(optimum * sign, result.Bound.Value * sign, result.Score * sign);
                Assert.True(options.MemoryLimit is not null || (result.IsOptimal && isReachable));
            }
            catch (MsaException error)
            {
                Assert.Equal((MsaError.UpperBoundNotMet, false), (error.Error, isReachable));
            }
        });

    /// <summary>An upper bound narrows the pairs' bands, which the known alignment may then leave.</summary>
    [Fact]
    public void Tolls_can_start_from_an_alignment_outside_the_bands() => Repeat(150, random =>
        {
            var sequences = random.Family(4, 30, 0.15);
            var terms = new PairTerms(ScoringScheme.UnitCost, 4);
            long optimum = (long)ExactTests.Solve(sequences, terms, new ExactOptions()).Score;
            using var budget = new MemoryBudget(1 << 28);
            using var triples = new TripleHeuristic(
                new Lattice(new EncodedSet(sequences, terms.Scheme), terms),
                optimum,
                budget,
                Serial
            );
            int[] starts = [.. sequences.Select(_ => random.Next(30))];
            var far = Layout.FromColumns(
                [.. sequences.Zip(starts, (own, start) => Enumerable.Range(start, own.Length).ToArray())],
                100
            );
            triples.Follow(far.WithoutEmptyColumns());
            triples.Solve(null);
            triples.Tighten(optimum, 20, stepScale: 1, () => { });
            Assert.InRange(triples.Solve(null), 0, optimum);
            Assert.True(triples.Cover(optimum));
            Assert.InRange(triples.AdmissibleHeuristic.CostOf(triples.AdmissibleHeuristic.Start), 0, optimum);
        });

    [Fact]
    public void Fractions_and_extreme_weights_give_the_optimum_of_their_whole_multiples() => Repeat(150, random =>
        {
            var sequences = random.Tiny(3, 8);
            var scheme = random.Scheme();
            double[] whole = [.. sequences.Select(_ => (double)random.Next(1, 22))];
            double factor = random.Pick(1 / 21.0, 1 / 3.0, 1e-9, 1e-20, 1e-90, 1e7, 1e20, 1e90);
            var warnings = new List<string>();
            var scaled = new PairTerms(scheme, 3, [.. whole.Select(weight => weight * factor)]);
            double expected =
                ExactTests.Solve(sequences, new PairTerms(scheme, 3, whole), new ExactOptions()).Score
                * factor
                * factor;
            var result = ExactTests.Solve(
                sequences,
                scaled,
                new ExactOptions(),
                Serial with
                {
                    Warn = (_, text) => warnings.Add(text),
                }
            );
            Assert.True(
                result.IsOptimal && Numbers.AreClose(result.Score, expected),
                $"{result.Score}, not {expected}"
            );
            Assert.Empty(warnings);
            Assert.Equal(
                result.Score,
                ExactTests.Solve(sequences, scaled, new ExactOptions { UpperBound = result.Score }).Score
            );
        });

    [Fact]
    public void Weights_that_must_be_rounded_are_stated_and_solved() => Repeat(60, random =>
        {
            var sequences = random.Tiny(3, 3);
            double[] weights = [Math.PI * random.Pick(1, 1e-12, 1e12), Math.E, random.NextDouble()];
            var warnings = new List<string>();
            var terms = new PairTerms(random.Scheme(), 3, weights);
            var result = ExactTests.Solve(
                sequences,
                terms,
                new ExactOptions(),
                Serial with
                {
                    Warn = (_, text) => warnings.Add(text),
                }
            );
            Assert.Contains("rounded", Assert.Single(warnings));
            Assert.Equal(
                (result.Terms.ToScore(Plain.BruteForce(sequences, result.Terms)), true),
                (result.Score, result.IsOptimal)
            );
            Assert.Equal(1, result.Weight.Max() / (weights.Order().Last() * weights.Order().ElementAt(1)), 1e-5);
        });
}
