using MsaTools.Comparison.Distances;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class DistanceTests
{
    [Theory]
    [InlineData(128)]
    [InlineData(256)]
    [InlineData(512)]
    public void Counts_equal_a_plain_loop_in_sparse_and_dense_columns(int bits) => Repeat(24, random =>
        {
            string letters = random.Pick(Dna, Dna, Protein);
            string unknown = letters == Dna ? "-NRy" : "-XB";
            string root = random.Text(random.Pick(40, 700, random.Next(8) == 0 ? 17_000 : 64), letters);
            double[] rates = [.. root.Select(_ => random.Pick(0, 0, 0.02, 0.6))];
            char Cell(char usual, int column) =>
                random.NextDouble() >= rates[column]
                    ? usual
                    : random.Pick(random.Text(1, letters)[0], char.ToLowerInvariant(usual), random.Text(1, unknown)[0]);
            string[] rows =
            [
                .. Enumerable
                    .Range(0, root.Length > 1000 ? 5 : random.Pick(2, 9, 70))
                    .Select(_ => string.Concat(root.Select(Cell))),
            ];
            var alignment = Rows(rows);
            var work = new Work { VectorBits = bits };
            DistanceJob Job(DistanceMethod method, int? reference = null) =>
                new(alignment.Sequences, ScoringScheme.UnitCost, work)
                {
                    Method = method,
                    Aligned = alignment.Layout,
                    Reference = reference,
                };
            var matrix = Job(DistanceMethod.Differences).Matrix();
            var kimura = letters == Dna ? Job(DistanceMethod.Kimura2P).Matrix() : null;
            foreach (
                var ((first, second), pair) in Numbers.Pairs(rows.Length).Zip(Job(DistanceMethod.Differences).Pairs())
            )
            {
                var sites = rows[first]
                    .ToUpperInvariant()
                    .Zip(rows[second].ToUpperInvariant())
                    .Where(site => letters.Contains(site.First) && letters.Contains(site.Second))
                    .ToList();
                int different = sites.Count(site => site.First != site.Second);
                Assert.Equal((different, sites.Count, different), (pair.Distance, pair.Sites, matrix[second, first]));
                double p =
                    sites.Count(site => site is ('A', 'G') or ('G', 'A') or ('C', 'T') or ('T', 'C'))
                    / (double)sites.Count;
                double q = ((double)different / sites.Count) - p;
                double expected = (-Math.Log(1 - (2 * p) - q) / 2) - (Math.Log(1 - (2 * q)) / 4);
                Assert.Equal(kimura is null ? 0 : expected, kimura?[first, second] ?? 0, 12);
            }
            Assert.Equal(
                matrix.Distances[1].Where((_, row) => row != 1),
                Job(DistanceMethod.Differences, 1).Matrix().Distances[0]
            );
        });

    [Theory]
    [InlineData(DistanceMethod.JukesCantor)]
    [InlineData(DistanceMethod.Kimura2P)]
    [InlineData(DistanceMethod.TamuraNei)]
    public void Saturated_and_disjoint_pairs_get_a_stated_value_and_a_warning(DistanceMethod method)
    {
        var alignment = Rows("AAAACCCC----", "CCCCAAAA----", "--------ACGT", "AAAACCCC----");
        var warnings = new List<string>();
        var matrix = new DistanceJob(
            alignment.Sequences,
            ScoringScheme.UnitCost,
            new Work { Warn = (_, text) => warnings.Add(text) }
        )
        {
            Method = method,
            Aligned = alignment.Layout,
        }.Matrix();
        Assert.Equal([0, 10, 10, 0], matrix.Distances[0]);
        Assert.Collection(
            warnings,
            text => Assert.Contains("'s0' and 's1', like 1 more pair, are saturated", text),
            text => Assert.Contains("no column", text)
        );
    }

    [Fact]
    public void Pairs_that_are_aligned_one_by_one_get_the_same_model() => Repeat(20, random =>
        {
            string root = random.Text(300);
            var alignment = Rows([
                .. Enumerable
                    .Range(0, 4)
                    .Select(row =>
                        string.Concat(root.Select((own, i) => i % 20 == 5 * row ? random.Text(1, "ACGTN")[0] : own))
                    ),
            ]);
            DistanceMatrix Of(Layout? layout) =>
                new DistanceJob(alignment.Sequences, ScoringScheme.FromMatrix("NUC.4.4"), Serial)
                {
                    Method = DistanceMethod.TamuraNei,
                    Aligned = layout,
                }.Matrix();
            Assert.Equal(Of(alignment.Layout), Of(null));
        });
}
