using System.Globalization;
using System.Text.RegularExpressions;
using MsaTools.Aligners.Planning;
using static MsaTools.AlignmentRoute;
using static MsaTools.AlignmentStrategy;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class PlannerTests
{
    [Theory]
    [InlineData(Alphabet.Protein, 1, 300, null, Auto, OneSequence)]
    [InlineData(Alphabet.Protein, 2, 300, null, Auto, Consistency)]
    [InlineData(Alphabet.Protein, 100_000, 300, null, Auto, Consistency)]
    [InlineData(Alphabet.Protein, 100_001, 300, null, Auto, Backbone)]
    [InlineData(Alphabet.Protein, 500, 300, null, Fast, Consistency)]
    [InlineData(Alphabet.Protein, 501, 300, null, Fast, Progressive)]
    [InlineData(Alphabet.Protein, 5, 100_000, null, Auto, Progressive)]
    [InlineData(Alphabet.Protein, 5000, 300, null, Segment, Segments)]
    [InlineData(Alphabet.RNA, 60, 600, 0.879, Auto, FoldedRna)]
    [InlineData(Alphabet.RNA, 60, 600, 0.88, Auto, AlignmentRoute.Seeded)]
    [InlineData(Alphabet.RNA, 60, 600, 0.6, Fast, Consistency)]
    [InlineData(Alphabet.RNA, 2000, 600, 0.6, Auto, FoldedRna)]
    [InlineData(Alphabet.RNA, 60, 800, 0.6, Auto, AlignmentRoute.Seeded)]
    [InlineData(Alphabet.DNA, 60, 400, 0.829, Auto, Consistency)]
    [InlineData(Alphabet.DNA, 60, 400, 0.83, Auto, AlignmentRoute.Seeded)]
    [InlineData(Alphabet.DNA, 2, 601, 0.549, Auto, Consistency)]
    [InlineData(Alphabet.DNA, 2, 601, 0.55, Auto, AlignmentRoute.Seeded)]
    [InlineData(Alphabet.DNA, 10, 601, 0.549, Auto, Consistency)]
    [InlineData(Alphabet.DNA, 10, 601, 0.55, Auto, AlignmentRoute.Seeded)]
    [InlineData(Alphabet.DNA, 20, 601, 0.464, Auto, Consistency)]
    [InlineData(Alphabet.DNA, 20, 601, 0.466, Auto, AlignmentRoute.Seeded)]
    [InlineData(Alphabet.DNA, 59, 601, 0.329, Auto, Consistency)]
    [InlineData(Alphabet.DNA, 59, 601, 0.333, Auto, AlignmentRoute.Seeded)]
    [InlineData(Alphabet.DNA, 61, 601, 0.329, Auto, Consistency)]
    [InlineData(Alphabet.DNA, 61, 601, 0.33, Auto, AlignmentRoute.Seeded)]
    [InlineData(Alphabet.DNA, 3, 100_000, 0.3, Auto, AlignmentRoute.Seeded)]
    [InlineData(Alphabet.DNA, 5, 300, 0.9, Segment, AlignmentRoute.Seeded)]
    public void Each_limit_picks_its_route_from_both_sides(
        Alphabet alphabet,
        int count,
        int length,
        double? identity,
        AlignmentStrategy strategy,
        AlignmentRoute route
    )
    {
        var plan = Planner.For(Input(alphabet, count, length, identity), new() { Strategy = strategy });
        Assert.Equal(route, plan.Route);
        Assert.NotEmpty(plan.Reasons);
    }

    [Fact]
    public void One_row_or_base_more_changes_the_work_of_consistency_little() => Repeat(20_000, random =>
        {
            var alphabet = random.Next(2) == 0 ? Alphabet.DNA : Alphabet.RNA;
            double identity = 0.3 + (0.6 * random.NextDouble());
            double Pairs(int count, int length)
            {
                var plan = Planner.For(Input(alphabet, count, length, identity), new());
                int units = plan.Route == AlignmentRoute.Seeded ? 0 : Math.Min(count, plan.Parameters.Units);

                // Seeds join each row twice, and consistency joins it once besides its pairs of units.
                return units == 0 ? 2 * count : count + (units * (units - 1) / 2.0);
            }
            var (count, length) = (random.Next(10, 200), random.Next(300, 900));
            Assert.InRange(Pairs(count + 1, length) / Pairs(count, length), 0.5, 2);
            Assert.InRange(Pairs(count, length + 1) / Pairs(count, length), 0.5, 2);
        });

    [Theory]
    [InlineData(2, 1000, 0.6, false, false)]
    [InlineData(3, 1000, 0.75, false, true)]
    [InlineData(200, 1000, 0.986, false, true)]
    [InlineData(201, 1000, 0.985, false, true)]
    [InlineData(201, 1000, 0.986, true, false)]
    [InlineData(2500, 1000, 0.7, false, true)]
    [InlineData(2501, 1000, 0.7, false, false)]
    [InlineData(200, 100_000, 0.9, false, true)]
    [InlineData(201, 100_000, 0.9, false, false)]
    public void Seeded_rows_are_refined_as_their_size_and_identity_allow(
        int count,
        int length,
        double identity,
        bool usesConsensus,
        bool refines
    )
    {
        var plan = Planner.For(Input(Alphabet.DNA, count, length, identity), new());
        Assert.Equal((usesConsensus, refines), (plan.UsesConsensus, plan.EdgeRounds > 0));
    }

    [Theory]
    [InlineData(200, 0.6, false)]
    [InlineData(201, 0.699, true)]
    [InlineData(201, 0.7, false)]
    public void Only_many_distant_rows_start_over(int count, double identity, bool startsOver) =>
        Assert.Equal(startsOver, Planner.For(Input(Alphabet.DNA, count, 1000, identity), new()).StartsOver);

    [Theory]
    [InlineData(1500, 0.8, 0.199, 0.0, AlignmentRoute.Seeded, false)]
    [InlineData(1500, 0.8, 0.2, 0.0, AlignmentRoute.Seeded, true)]
    [InlineData(300, 0.5, 0.5, 1.0, AlignmentRoute.Seeded, true)]
    [InlineData(300, 0.7, 0.0, 0.29, Consistency, false)]
    [InlineData(300, 0.7, 0.0, 0.3, AlignmentRoute.Seeded, false)]
    [InlineData(1500, 0.6, 0.0, 1.0, AlignmentRoute.Seeded, false)]
    [InlineData(1500, 0.599, 0.0, 0.85, Consistency, false)]
    [InlineData(1500, 0.48, 0.0, 0.84, AlignmentRoute.Seeded, false)]
    [InlineData(1500, 0.479, 0.0, 0.6, Consistency, false)]
    [InlineData(1500, 0.479, 0.0, 0.59, AlignmentRoute.Seeded, false)]
    public void The_kind_of_differences_tells_reads_and_genes(
        int length,
        double identity,
        double slips,
        double coding,
        AlignmentRoute route,
        bool areReads
    )
    {
        var input = Input(Alphabet.DNA, 30, length, identity) with
        {
            Pairs = new(identity, slips),
            Coding = coding > 0 ? new(coding, 0, 1) : null,
        };
        var plan = Planner.For(input, new());
        Assert.Equal((route, areReads), (plan.Route, plan.AreReads));
    }

    [Theory]
    [InlineData(100, false, Progressive, 2)]
    [InlineData(101, false, Progressive, 0)]
    [InlineData(5000, true, Consistency, 0)]
    public void A_scheme_is_followed(int count, bool hasMatrix, AlignmentRoute route, int rounds)
    {
        var input = Input(Alphabet.Protein, count, 50, null) with { IsFitted = false, HasMatrix = hasMatrix };
        var plan = Planner.For(input, new());
        Assert.Equal((route, rounds), (plan.Route, plan.ScoreRounds));
    }

    [Fact]
    public void Options_that_cannot_be_followed_are_warned_of_or_refused()
    {
        var input = Input(Alphabet.Protein, 5, 100_000, null);
        Assert.Null(Planner.For(input, new()).Warning);
        Assert.Contains("too long", Planner.For(input, new() { Strategy = Accurate }).Warning);
        Assert.Throws<MsaException>(() => Planner.For(input, new() { Strategy = Accurate, Band = 3 }));
    }

    [Fact]
    public void The_manual_lists_every_route_with_the_limits_of_the_code()
    {
        string manual = File.ReadAllText(Path.Combine(ArchitectureTests.Root, "docs", "why.md"));
        string[] rows = Regex.Match(manual, @"(?s)\| `Route` \|.*?\n## ").Value.Split('\n');
        double[] NumbersIn(IEnumerable<string> lines) =>
            [
                .. Regex
                    .Matches(string.Concat(lines), @"\d[\d,]*%?")
                    .Select(number =>
                        number.Value.EndsWith('%') ? Parse(number.Value[..^1]) / 100 : Parse(number.Value)
                    ),
            ];
        double[] Of(AlignmentRoute route) =>
            NumbersIn([Assert.Single(rows, row => row.StartsWith($"| `{route}` |", StringComparison.Ordinal))]);

        var limits = new Dictionary<AlignmentRoute, double[]>
        {
            [FoldedRna] = [Planner.LongestFolded],
            [Consistency] = [Planner.MostProteinUnits, Planner.MostUnits],
            [Backbone] = [Planner.MostJoinedProteins],
            [Progressive] = [Planner.LargeFamily],
            [Anchored] = [Planner.ShortestAnchored, Planner.MostGappedShare],
        };
        Assert.All(Enum.GetValues<AlignmentRoute>(), route =>
            Assert.Equal(limits.GetValueOrDefault(route, []), Of(route))
        );
        double[][] distant =
        [
            [Planner.LongestFolded - Planner.BorderLengths, Planner.ShortRnaIdentity],
            [Planner.LongestShortDna - Planner.BorderLengths, Planner.ShortDnaIdentity],
            [Planner.FewLongRows, Planner.BorderLengths, Planner.FewLongIdentity],
            [Planner.ManyLongRows, Planner.ManyLongIdentity],
            [Planner.LeastGeneShare, Planner.TranslatedIdentity],
            [Planner.WholeGeneShare, Planner.WholeGeneIdentity],
        ];
        Assert.Equal(
            distant,
            rows.Where(row => row.Contains('%') && !row.Contains('`')).Select(row => NumbersIn([row]))
        );
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    private static InputSummary Input(Alphabet alphabet, int count, int length, double? identity) =>
        new()
        {
            Alphabet = alphabet,
            Symbols = 20,
            Rows = count,
            Wholes = count,
            WholeResidues = (long)count * length,
            Longest = length,
            SecondLongest = length,
            Pairs = identity is { } known ? new(known, 0) : null,
        };
}
