using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

/// <summary>Reads, repeats and rows that barely overlap.</summary>
public class ReadsTests
{
    [Fact]
    public void The_consensus_of_noisy_reads_is_their_template_also_over_a_tandem_repeat() => Repeat(12, random =>
        {
            string unit = random.Text(random.Next(10, 70));
            string repeat = string.Concat(Enumerable.Repeat(unit, random.Pick(0, 5, 15)));
            string template = random.Text(random.Next(100, 500)) + repeat + random.Text(random.Next(100, 500));
            double rate = 0.05 + (0.05 * random.NextDouble());
            string Misread(char own) =>
                random.NextDouble() < rate ? random.Pick("", random.Text(1), own + random.Text(1)) : own.ToString();
            var reads = Named(Enumerable.Range(0, 90).Select(_ => string.Concat(template.Select(Misread))));

            Assert.All([40, 90], count =>
            {
                var result = Msa.Align(reads[..count], job: new() { Warning = Assert.Fail });
                Assert.Equal(template, Msa.GetConsensus(result).Residues);
            });
        });

    [Fact]
    public void Runs_of_other_lengths_leave_the_bases_between_them_in_the_same_columns() => Repeat(40, random =>
        {
            string head = random.Text(random.Next(15, 300)) + "C";
            string tail = "T" + random.Text(random.Next(15, 300));
            string Run() => new('G', random.Next(4, 13));
            string[] heads = [.. Enumerable.Range(0, random.Next(2, 30)).Select(_ => head + Run())];
            var result = Msa.Align(Named(heads.Select(own => own + "AA" + Run() + tail)));
            Assert.Single(
                result.Rows.Zip(heads, (row, own) => row.Gaps.Columns(row.Sequence.Length)[own.Length]).Distinct()
            );
        });

    [Theory]
    [InlineData(DistanceMethod.Differences, 0, 200)]
    [InlineData(DistanceMethod.Differences, 19, 200)]
    [InlineData(DistanceMethod.Differences, 20, 0)]
    [InlineData(DistanceMethod.Kimura2P, 19, 10)]
    [InlineData(DistanceMethod.Kimura2P, 20, 0)]
    public void Rows_that_barely_overlap_are_no_near_pair(DistanceMethod method, int overlap, double distance)
    {
        string whole = new Random(1).Text(200);
        var rows = Rows(whole[..100].PadRight(200, '-'), whole[(100 - overlap)..].PadLeft(200, '-'));
        var warnings = new List<string>();
        var pairs = Msa.MeasurePairs(
            rows.Sequences,
            new() { Method = method, Columns = rows },
            new() { Warning = warnings.Add }
        );
        Assert.Equal(distance, Assert.Single(pairs).Distance);
        Assert.Equal(distance > 0 ? 1 : 0, warnings.Count);
    }
}
