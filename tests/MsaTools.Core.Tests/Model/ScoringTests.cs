using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class ScoringTests
{
    [Fact]
    public void Each_code_stands_for_its_symbol() => Repeat(100, random =>
        {
            var sequences = Named([
                .. Enumerable
                    .Range(0, 3)
                    .Select(_ =>
                        random.Mutate(
                            random.Text(random.Next(700), random.Pick("ACGT", "acgt", "AC")),
                            random.Pick(0, 0.01),
                            "Na\u00e9"
                        )
                    ),
            ]);
            var set = new EncodedSet(sequences, ScoringScheme.UnitCost);
            Assert.Equal(
                sequences.Select(sequence => sequence.Residues.ToUpperInvariant()),
                set.Codes.Select(codes => Symbols.Join([.. codes.Select(code => set.SymbolOf(code))]))
            );
        });

    [Fact]
    public void Column_counts_equal_a_visit_to_every_pair() => Repeat(1500, random =>
        {
            var sequences = random.Tiny(random.Next(1, 9), 12);
            Plain.AssertValid(random.Scatter(sequences, random.Terms(sequences.Length)), sequences);
        });

    [Theory]
    [InlineData(0, 1, 0, 1, true)]
    [InlineData(0, 2, 0, 1, true)]
    [InlineData(0, 3, 0, 1, false)]
    [InlineData(1, 2, 0, 2, false)]
    [InlineData(0, 1, 2, 1, false)]
    public void A_scheme_knows_whether_it_is_a_metric(
        double match,
        double mismatch,
        double open,
        double extend,
        bool isMetric
    ) =>
        Assert.Equal(
            isMetric,
            new ScoringScheme(
                new ScoringOptions
                {
                    Match = match,
                    Mismatch = mismatch,
                    GapOpen = open,
                    GapExtend = extend,
                }
            ).IsMetric
        );

    [Fact]
    public void Built_in_matrices_are_symmetric_and_survive_their_text() =>
        Assert.All(SubstitutionMatrix.BuiltIn, entry =>
        {
            var matrix = SubstitutionMatrix.Named(entry.Name);
            Assert.All(Numbers.Pairs(matrix.Letters.Length), pair =>
                Assert.Equal(matrix[pair.First, pair.Second], matrix[pair.Second, pair.First])
            );
            Assert.Equal(matrix.Values, SubstitutionMatrix.Parse("copy", matrix.ToString().Split('\n')).Values);
        });
}
