using MsaTools.Aligners.Certified.Local;
using MsaTools.Aligners.Certified.Star;
using MsaTools.Foundation.Graphs;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class ApproximationTests
{
    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void A_clique_star_keeps_its_guarantee_and_never_loses_to_the_plain_star(int size) => Repeat(50, random =>
        {
            var sequences = random.Tiny(random.Next(2, 8), 5);
            var star = Msa.CenterStar(sequences);
            var result = CliqueStar.Improve(star, size, null, new Work());
            double optimum = Msa.Exact(sequences).Score;
            Plain.AssertValid(result, sequences);
            Assert.InRange(result.Score, optimum, Math.Min(star.Score, (result.Guarantee.Value * optimum) + 1e-9));
            Assert.True(result.Bound <= optimum);
            Assert.Equal(
                (sequences.Length - 1) % (size - 1) == 0,
                Math.Abs(result.Guarantee.Value - (2 - ((double)size / sequences.Length))) < 1e-9
            );
        });

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void Cliques_mostly_beat_the_plain_star_and_one_clique_is_the_optimum(int size)
    {
        int gains = 0;
        Repeat(20, random =>
        {
            var star = Msa.CenterStar(random.Family(7, 14, 0.5));
            gains += CliqueStar.Improve(star, size, null, Serial).Score < star.Score ? 1 : 0;
            var few = random.Family(size, 14, 0.5);
            Assert.Equal(Msa.Exact(few).Score, CliqueStar.Improve(Msa.CenterStar(few), size, null, Serial).Score);
        });
        Assert.InRange(gains, 15, 20);
    }

    [Fact]
    public void A_clique_star_under_a_similarity_claims_no_guarantee() => Repeat(10, random =>
        {
            var star = Msa.CenterStar(random.Family(5, 12, 0.4, Protein), ScoringScheme.FromMatrix("BLOSUM62"));
            var result = CliqueStar.Improve(star, 3, null, Serial);
            Assert.True(result.Guarantee is null && result.Score >= star.Score);
        });

    [Fact]
    public void A_local_alignment_equals_the_best_over_all_substrings() => Repeat(60, random =>
        {
            var sequences = random.Tiny(random.Next(2, 4), 3);
            var scheme = new ScoringScheme(
                random.Scheme().Options with
                {
                    Objective = Objective.Maximize,
                    EndGapOpen = null,
                    EndGapExtend = null,
                }
            );
            IEnumerable<Sequence[]> choices =
            [
                [],
            ];
            foreach (var own in sequences)
            {
                var pieces = Numbers
                    .Pairs(own.Length + 1)
                    .Select(range => own.Residues[range.First..range.Second])
                    .Append("")
                    .Distinct()
                    .Select(own.WithResidues);
                choices = choices.SelectMany(earlier => pieces.Select(piece => (Sequence[])[.. earlier, piece]));
            }

            var result = LocalAligner.Align(sequences, scheme, Serial);
            Plain.AssertValid(
                result,
                result.Rows.Select((row, i) => sequences[i].Slice(row.Start - 1, row.End - row.Start + 1))
            );
            Assert.Equal(
                (choices.Min(pieces => Plain.BruteForce(pieces, result.Terms)), true),
                (result.Cost(), result.IsOptimal)
            );
        });

    [Theory]
    [InlineData(Protein, "BLOSUM62", 20, 0.25)]
    [InlineData(Dna, "NUC.4.4", 30, 0.1)]
    public void A_planted_motif_is_found_in_20_sequences_of_500(
        string letters,
        string matrix,
        int length,
        double rate
    ) => Repeat(3, random =>
        {
            string motif = random.Text(length, letters);
            int[] places = [.. Enumerable.Range(0, 20).Select(_ => random.Next(450))];
            var sequences = Named([
                .. places.Select(place =>
                    random
                        .Text(500 - length, letters)
                        .Insert(
                            place,
                            string.Concat(
                                motif.Select(symbol => random.NextDouble() < rate ? random.Text(1, letters)[0] : symbol)
                            )
                        )
                ),
            ]);
            var result = LocalAligner.Align(sequences, ScoringScheme.FromMatrix(matrix), new Work());
            Assert.Equal("Local (heuristic)", result.Method);
            Assert.All(places.Zip(result.Rows), found => Assert.InRange(found.Second.Start - 1 - found.First, -4, 4));
        });

    [Fact]
    public void A_matching_is_as_heavy_as_any() => Repeat(1500, random =>
        {
            int count = random.Next(1, 11),
                heaviest = random.Pick(2, 5, 1000);
            var weights = Numbers
                .Pairs(count)
                .Where(_ => random.Next(3) > 0)
                .ToDictionary(pair => pair, _ => (long)random.Next(-1, heaviest + 1));
            long Best(int[] free) =>
                free.Length < 2
                    ? 0
                    : free[1..]
                        .Select(mate =>
                            weights.GetValueOrDefault((free[0], mate)) + Best([.. free[1..].Except([mate])])
                        )
                        .Append(free.Length % 2 == 1 ? Best(free[1..]) : 0)
                        .Max();
            int[] mates = Matching.Heaviest(
                count,
                weights.Select(edge => (edge.Key.First, edge.Key.Second, edge.Value)),
                Serial
            );
            Assert.All(Numbers.Range(count), vertex =>
                Assert.True(mates[vertex] < 0 || mates[mates[vertex]] == vertex)
            );
            weights = weights.Where(edge => edge.Value > 0).ToDictionary();
            Assert.Equal(
                Best(Numbers.Range(count)),
                Numbers
                    .Range(count)
                    .Where(vertex => mates[vertex] > vertex)
                    .Sum(vertex => weights[(vertex, mates[vertex])])
            );
        });
}
