using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Heuristic.Joining.ByScore;
using MsaTools.Aligners.Heuristic.Merging;
using MsaTools.Aligners.Heuristic.Refining;
using MsaTools.Aligners.Planning;
using MsaTools.Analysis;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class ProgressiveTests
{
    public static TheoryData<AlignmentStrategy> Strategies => [.. Enum.GetValues<AlignmentStrategy>()];

    [Theory, MemberData(nameof(Strategies))]
    public void Results_are_valid_and_the_same_on_any_threads_and_vectors(AlignmentStrategy strategy) =>
        Repeat(40, random =>
        {
            var sequences =
                random.Next(4) == 0
                    ? random.Tiny(random.Next(1, 9), 9)
                    : random.Family(
                        random.Pick(2, 3, 12, 30),
                        random.Pick(5, 40, 90),
                        random.Pick(0.05, 0.5),
                        random.Pick(Dna, Protein, "abc12 /")
                    );
            var options = new ProgressiveOptions
            {
                Strategy = strategy,
                Scoring =
                    random.Next(3) == 0 && sequences.All(own => own.Residues.All(Dna.Contains))
                        ? random.Scheme()
                        : null,
            };
            var result = ProgressiveAligner.Align(sequences, options, new Work { Threads = 3 });
            Plain.AssertValid(result, sequences);
            Assert.Equal(
                result.Texts(),
                ProgressiveAligner.Align(sequences, options, Serial with { VectorBits = 128 }).Texts()
            );
            Assert.All(result.Confidence ?? [], value => Assert.InRange(value, 0, 1));
            Assert.Null(result.Bound);
        });

    [Theory, MemberData(nameof(Strategies))]
    public void The_order_of_the_records_is_no_hint(AlignmentStrategy strategy) => Repeat(5, random =>
        {
            var sequences = random.Family(14, 60, 0.5, Protein);
            var options = new ProgressiveOptions { Strategy = strategy };
            Assert.Equal(
                ProgressiveAligner.Align(sequences, options, Serial).Texts(),
                ProgressiveAligner.Align([.. Enumerable.Reverse(sequences)], options, Serial).Texts().Reverse()
            );
        });

    [Theory]
    [InlineData(AlignmentStrategy.Fast, Dna)]
    [InlineData(AlignmentStrategy.Accurate, Protein)]
    public void Fragments_find_their_place_in_a_very_long_sequence(AlignmentStrategy strategy, string letters)
    {
        string whole = new Random(1).Text(50_000, letters);
        var sequences = Named(whole, whole[30_000..30_080], whole[100..105], whole[30_020..30_100]);
        var result = ProgressiveAligner.Align(sequences, new ProgressiveOptions { Strategy = strategy }, new Work());
        Assert.Equal(sequences.Select(own => own.Residues), result.Texts().Select(row => row.Replace("-", "")));
        Assert.Equal(result.Rows[0].Aligned.Substring(result.Rows[1].Gaps.Columns(1)[0], 80), sequences[1].Residues);
    }

    [Fact]
    public void Large_families_are_aligned_in_clusters_with_confidence()
    {
        var sequences = new Random(1).Family(700, 30, 0.2, Protein);
        var result = ProgressiveAligner.Align(
            sequences,
            new ProgressiveOptions { Strategy = AlignmentStrategy.Accurate },
            new Work()
        );
        Assert.Equal(sequences.Select(own => own.Residues), result.Texts().Select(row => row.Replace("-", "")));
        Assert.Equal(("Accurate (clusters)", result.Length), (result.Method, result.Confidence.Count));
    }

    [Fact]
    public void Two_profiles_of_one_row_align_as_the_pair_does() => Repeat(400, random =>
        {
            var (pair, scheme) = (random.Tiny(2, 40), random.Scheme());
            var set = new EncodedSet(pair, scheme);
            using var grid = new SumOfPairsGrid(Profile.Of(set.Codes[0], 1), Profile.Of(set.Codes[1], 1), set.Costs);
            Assert.Equal(
                Plain.Optimum(pair[0].Residues, pair[1].Residues, scheme),
                Alignment.FromLayout(set, grid.Align(Serial), Serial).Cost()
            );
        });

    [Fact]
    public void Refining_never_worsens_a_score_and_keeps_the_bound() => Repeat(150, random =>
        {
            var sequences = random.Tiny(random.Next(1, 8), 14);
            var before = random.Scatter(sequences, random.Terms(sequences.Length)) with
            {
                Bound = 0.0001,
                Guarantee = 1.5,
            };
            var after = Refinement.Optimize(before, 4, Serial);
            Plain.AssertValid(after, sequences);
            Assert.True(after.Cost() <= before.Cost());
            Assert.Equal((before.Bound, before.Guarantee), (after.Bound, after.Guarantee));
        });

    [Fact]
    public void Merging_keeps_the_columns_of_each_part() => Repeat(100, random =>
        {
            var family = random.Family(8, random.Pick(2, 30), 0.3, random.Pick(Dna, Protein, "xy1"));
            Alignment[] parts =
            [
                .. family[..6].Chunk(3).Select(rows => random.Scatter(rows, new PairTerms(ScoringScheme.UnitCost, 3))),
            ];
            var merged = AlignmentMerger.Merge(
                parts,
                family[6..],
                new ProgressiveOptions(),
                keepLength: false,
                new Work()
            );
            Plain.AssertValid(merged, family);
            Assert.Equal(parts[0].Texts(), Msa.Select(merged, new() { Rows = [0, 1, 2] }).Texts());
            Assert.Equal(parts[1].Texts(), Msa.Select(merged, new() { Rows = [3, 4, 5] }).Texts());

            var kept = AlignmentMerger.Merge(
                parts[..1],
                family[3..],
                new ProgressiveOptions(),
                keepLength: true,
                Serial
            );
            Assert.Equal(parts[0].Texts(), kept.Texts()[..3]);
            Assert.Equal(
                family.Select(own => own.Length),
                kept.Rows.Select(row =>
                    row.Residues.Length + (row.Insertions?.Split(',').Sum(run => run.Split(':')[1].Length) ?? 0)
                )
            );
        });

    [Fact]
    public void A_constrained_join_is_the_best_path_in_the_band_with_most_pattern_blocks() => Repeat(400, random =>
        {
            string[] texts = [random.Text(random.Next(1, 7), "AC"), random.Text(random.Next(1, 7), "AC")];
            var (scheme, margin, pattern) = (
                random.Scheme(),
                random.Pick(0, 1, 9),
                random.Pick("A", "AC", "CM", "ANA")
            );
            var set = new EncodedSet(Named(texts), scheme);
            var constraints = new JoinConstraints(
                margin,
                [pattern],
                [.. Enumerable.Range(0, set.Costs.Size).Select(set.SymbolOf)],
                Alphabet.DNA
            );
            string[] found = Alignment
                .FromLayout(
                    set,
                    constraints.Join(Profile.Of(set.Codes[0], 1), Profile.Of(set.Codes[1], 1), set.Costs, Serial),
                    Serial
                )
                .Texts();

            int corner = texts[1].Length - texts[0].Length;
            bool InBand(string[] rows) =>
                Enumerable
                    .Range(1, rows[0].Length)
                    .Select(end => rows[0].AsSpan(0, end).Count('-') - rows[1].AsSpan(0, end).Count('-'))
                    .All(diagonal =>
                        diagonal >= Math.Min(0, corner) - margin && diagonal <= Math.Max(0, corner) + margin
                    );
            int Blocks(string[] rows, int start) =>
                start + pattern.Length > rows[0].Length ? 0
                : rows.All(row =>
                    pattern
                        .Select((code, i) => Alphabets.Bases(code) & Alphabets.Bases(row[start + i]))
                        .All(shared => shared != 0)
                )
                    ? 1 + Blocks(rows, start + pattern.Length)
                : Blocks(rows, start + 1);
            (decimal, int) Merit(string[] rows) => (Plain.PairCost(rows[0], rows[1], scheme), -Blocks(rows, 0));
            Assert.True(InBand(found));
            Assert.Equal(Plain.EveryAlignment(texts).Where(InBand).Min(Merit), Merit(found));
        });

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(25)]
    public void Segments_leave_unrelated_flanks_unaligned(int count)
    {
        var random = new Random(3);
        var sequences = Named([
            .. random
                .Family(count, 50, 0.05, Protein)
                .Select(core =>
                    random.Text(60, Protein).ToLowerInvariant()
                    + core.Residues
                    + random.Text(60, Protein).ToLowerInvariant()
                ),
        ]);
        string[] rows = ProgressiveAligner
            .Align(sequences, new ProgressiveOptions { Strategy = AlignmentStrategy.Segment }, Serial)
            .Texts();
        int Shared(Func<char, bool> kind) =>
            Enumerable.Range(0, rows[0].Length).Count(column => rows.Count(row => kind(row[column])) > 1);
        Assert.InRange(Shared(char.IsUpper), 45, 60);
        Assert.InRange(Shared(char.IsLower), 0, 5 * count);
    }
}
