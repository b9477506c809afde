using MsaTools.Aligners.Certified.Exact;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class RangeTests
{
    [Theory]
    [InlineData(200, true)]
    [InlineData(9000, false)]
    [InlineData(20_000, false)]
    public void Sums_that_could_overflow_are_not_searched_and_not_called_optimal(int copies, bool isSearched)
    {
        var scheme = new ScoringScheme(
            new ScoringOptions
            {
                Objective = Objective.Maximize,
                Match = 999999.999,
                Mismatch = -1000000,
                GapExtend = 1000000,
            }
        );
        var random = new Random(3);
        string row = random.Text(50);
        var rows = Named([
            .. Enumerable.Repeat(row, copies),
            .. Enumerable.Range(0, 7).Select(_ => random.Mutate(row, 0.2)),
        ]);
        var warnings = new List<string>();
        var alignment = Msa.AlignExact(
            rows,
            new() { Scoring = scheme, TimeoutSeconds = 0 },
            new() { Warning = warnings.Add }
        );
        Assert.Equal(isSearched, alignment.Bound == alignment.Score);
        Assert.Equal(!isSearched, warnings.Exists(warning => warning.Contains("too finely divided")));
    }

    [Fact]
    public void A_bound_past_the_known_cost_is_a_fault()
    {
        var certificate = new Certificate(new Layout(0, []), cost: 10, bound: 5);
        certificate.Raise(10);
        Assert.True(certificate.IsSettled);
        Assert.Throws<InvalidOperationException>(() => certificate.Raise(11));
    }
}
