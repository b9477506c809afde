using MsaTools.Aligners.Planning;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

/// <summary>On generated input of every kind, the result is right or says that it is not.</summary>
public class PlantedTests
{
    private const double LeastRight = 0.9;
    private const double LittleChange = 0.02;

    [Fact]
    public void A_wrong_result_has_findings_and_a_right_one_has_no_false_ones()
    {
        const int Cases = 300;
        var results = new Work().Map(Cases, null, seed =>
        {
            var planted = new PlantedCase(seed, mostResidues: 8000);
            var alignment = Msa.Align(planted.Sequences, planted.Options, new() { Threads = 1 });
            return (
                IsRight: planted.Q(alignment) >= LeastRight,
                IsDoubted: alignment.Findings.Count > 0,
                IsAlarm: !alignment.Findings.All(planted.IsTrue)
            );
        });
        Assert.InRange(results.Count(result => !result.IsRight && !result.IsDoubted), 0, Cases / 100);
        Assert.InRange(results.Count(result => result.IsRight && result.IsAlarm), 0, Cases / 50);
        Assert.InRange(results.Count(result => result.IsRight), 0.97 * Cases, Cases);
    }

    [Fact]
    public void Another_order_a_copy_and_the_other_strand_change_little() => Repeat(40, random =>
        {
            var planted = new PlantedCase(random.Next(), mostResidues: 5000);
            var rows = planted.Sequences;
            double Q(IEnumerable<Sequence> sequences) => planted.Q(Msa.Align([.. sequences], planted.Options));
            double given = Q(rows);

            Assert.Equal(given, Q(Enumerable.Reverse(rows)), LittleChange);
            Assert.Equal(given, Q([.. rows, random.Pick(rows)]), LittleChange);
            if (!planted.IsProtein)
            {
                var flipped = rows.Select(row => new Sequence(row.Name, Alphabets.ReverseComplement(row.Residues)));
                Assert.Equal(
                    given,
                    planted.Q(Msa.Align([.. flipped], planted.Options), isMirrored: true),
                    2 * LittleChange
                );
            }
        });

    /// <summary>The same rows are aligned with and without the last rows, or bases, that cross a limit.</summary>
    [Theory]
    [InlineData(Protein, Planner.MostUnits, 80, 0.25, 1, 0)]
    [InlineData(Protein, Planner.LargeFamily, 60, 0.15, 1, 0)]
    [InlineData(Dna, Planner.MostUnits, 200, 0.12, 1, 0)]
    [InlineData(Dna, Planner.MostWholes, 120, 0.05, 1, 0)]
    [InlineData(Dna, 12, 600, 0.12, 0, 1)]
    [InlineData("ACGU", 12, 600, 0.1, 0, 1)]
    public void Both_sides_of_a_limit_score_alike(
        string letters,
        int count,
        int length,
        double change,
        int moreRows,
        int moreBases
    )
    {
        var random = new Random(count);
        string root = random.Text(length + moreBases, letters);
        string Row()
        {
            int start = random.Next(10, length - 20);
            int lost = random.Next(0, 6);
            return random.Substitute(root, change, letters).Remove(start, lost).Insert(start, new('-', lost));
        }
        string[] rows = [root, .. Enumerable.Range(1, count + moreRows - 1).Select(_ => Row())];
        double Q(string[] given)
        {
            var result = Msa.Align(Named(given.Select(row => row.Replace("-", ""))));
            return Msa.Compare(result, Rows(given[..count])).Q;
        }
        Assert.Equal(Q([.. rows[..count].Select(row => row[..length])]), Q(rows), LittleChange);
    }
}
