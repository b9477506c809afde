using System.Text.RegularExpressions;
using MsaTools.Aligners.Heuristic.Merging;
using MsaTools.Aligners.Planning;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

/// <summary>Input that has one right alignment gets it, with no switch.</summary>
public class BenchTests
{
    private static readonly string[] Kinds =
    [
        "substrings",
        "partials",
        "peptides",
        "primers",
        "overlaps",
        "dropouts",
        "spacers",
        "deletions",
        "repeats",
    ];

    private const int Runs = 20;

    public static TheoryData<string> EachKind => [.. Kinds];

    public static TheoryData<string, AlignmentStrategy> EachKindAndStrategy
    {
        get
        {
            var data = new TheoryData<string, AlignmentStrategy>();
            foreach (string kind in Kinds)
            {
                data.Add(kind, AlignmentStrategy.Auto);
                data.Add(kind, AlignmentStrategy.Fast);
                data.Add(kind, AlignmentStrategy.Segment);
            }
            return data;
        }
    }

    [Theory, MemberData(nameof(EachKindAndStrategy))]
    public void The_everyday_aligner_gives_the_right_rows(string kind, AlignmentStrategy strategy) =>
        Repeat(Runs, random =>
        {
            string[] rows = Bench.Rows(kind, random);
            random.Shuffle(rows);
            AssertRows(rows, Msa.Align(Ungapped(rows), new() { Strategy = strategy }, new() { Warning = Assert.Fail }));
        });

    [Theory, MemberData(nameof(EachKind))]
    public void Adding_to_the_first_row_gives_the_right_rows(string kind) => Repeat(Runs, random =>
        {
            string[] rows = Bench.Rows(kind, random);
            random.Shuffle(rows.AsSpan(1));
            var sequences = Ungapped(rows);
            AssertRows(rows, AlignmentMerger.Merge([Alone(sequences[0])], sequences[1..], new(), false, Silent));
        });

    [Fact]
    public void Unique_exact_substrings_always_land_at_their_place() => Repeat(150, random =>
        {
            string letters = random.Pick(Dna, Dna, "AAACGTTT", "ACGU", Protein);
            string whole = random.Text(random.Pick(200, 1000, letters == Protein ? 400 : 30_000), letters);
            var rows = new List<string> { whole };
            while (rows.Count < 8)
            {
                int length = random.Next(12, random.Pick(30, whole.Length));
                int start = random.Pick(0, whole.Length - length, random.Next(whole.Length - length + 1));
                string piece = whole.Substring(start, length);
                if (
                    whole.IndexOf(piece, StringComparison.Ordinal) == whole.LastIndexOf(piece, StringComparison.Ordinal)
                )
                {
                    rows.Add(piece.PadLeft(start + length, '-').PadRight(whole.Length, '-'));
                }
            }
            var sequences = Ungapped(rows);
            var options = new ProgressiveOptions { Strategy = random.Pick(Enum.GetValues<AlignmentStrategy>()) };
            AssertRows(rows, ProgressiveAligner.Align(sequences, options, Serial));
            AssertRows(rows, AlignmentMerger.Merge([Alone(sequences[0])], sequences[1..], new(), true, Serial));
        });

    [Fact]
    public void Repeats_longer_than_the_reference_share_their_new_columns() => Repeat(20, random =>
        {
            string[] rows = [.. Bench.Rows("repeats", random).Reverse()];
            var sequences = Ungapped(rows);
            AssertRows(rows, AlignmentMerger.Merge([Alone(sequences[0])], sequences[1..], new(), false, Silent));
        });

    [Fact]
    public void An_overhang_is_an_insertion_and_nothing_is_lost() => Repeat(30, random =>
        {
            string reference = random.Text(600);
            string head = random.Text(random.Pick(1, 7, 300));
            string tail = random.Text(random.Pick(2, 40));
            var added = Named(head + reference[..400], reference[350..] + tail);
            var kept = AlignmentMerger.Merge([Alone(new Sequence("r", reference))], added, new(), true, Serial);
            Assert.Equal(
                [reference, reference[..400].PadRight(600, '-'), reference[350..].PadLeft(600, '-')],
                kept.Texts()
            );
            Assert.Equal([null, $"0:{head}", $"600:{tail}"], kept.Rows.Select(row => row.Insertions));
        });

    [Fact]
    public void A_row_clipped_without_a_copy_reads_as_one_with_a_copy()
    {
        var row = new AlignedRow(new Sequence("s", "acGTTGca"), Gaps.None);
        var pair = new Layout(9, [Gaps.FromColumns([2, 3, 5, 6, 7], 9), Gaps.FromColumns([0, 1, 2, 3, 4, 5, 7, 8], 9)]);
        Assert.All([false, true], isLarge =>
        {
            var clipped = Clipping.Of(row, pair, isLarge);
            Assert.Equal(("GTG-c", "0:ac,2:T,5:a"), (clipped.Aligned, clipped.Insertions));
        });
    }

    [Fact]
    public void Unrelated_insertions_near_each_other_get_columns_of_their_own()
    {
        var random = new Random(5);
        string source = random.Text(600);
        string With(int place, string insertion) => random.Substitute(source, 0.03).Insert(place, insertion);
        var sequences = Named(
            With(300, random.Text(40)),
            With(302, random.Text(40)),
            With(0, ""),
            With(0, ""),
            With(0, "")
        );
        string[] rows = ProgressiveAligner.Align(sequences, new(), Silent).Texts();
        Assert.Equal(680, rows[0].Length);
    }

    [Theory]
    [InlineData(Dna, 800)]
    [InlineData(Dna, 9000)]
    [InlineData("AAAACGTTTT", 800)]
    [InlineData(Protein, 200)]
    public void A_stranger_is_named_and_no_one_else(string letters, int length) => Repeat(10, random =>
        {
            Sequence[] sequences =
            [
                .. random.Family(5, length, 0.1, letters),
                new("odd", random.Text(length, letters)),
            ];
            var warnings = new List<string>();
            var work = Serial with { Warn = (_, text) => warnings.Add(text) };
            var job = new JobOptions { Warning = warnings.Add };
            Assert.Equal("odd", Assert.Single(Msa.Align(sequences, job: job).Findings).Name);
            var family = Msa.Align(sequences[..4], job: job);
            AlignmentMerger.Merge([family], sequences[4..], new(), false, work);
            Assert.Equal(2, warnings.Count(warning => warning.Contains("links 'odd' to the other")));
            Assert.All(warnings, warning => Assert.DoesNotContain("'s", warning));
        });

    [Fact]
    public void Long_genomes_align_alike_on_any_threads_and_in_any_order() => Repeat(4, random =>
        {
            var family = random.Family(12, 20_000, random.Pick(0.002, 0.05, 0.2));
            Sequence[] sequences = [.. family, .. family[..3].Select(own => own.Slice(random.Next(9000), 2000))];
            var result = ProgressiveAligner.Align(sequences, new(), new Work { Threads = 3 });
            var backwards = ProgressiveAligner.Align([.. Enumerable.Reverse(sequences)], new(), Silent);
            Plain.AssertValid(result, sequences);
            Assert.Equal(result.Texts(), backwards.Texts().Reverse());
            Assert.Equal(result.Confidence, backwards.Confidence);
        });

    [Fact]
    public void Confidence_falls_where_a_gap_could_stand_elsewhere()
    {
        string[] rows = Bench.Rows("repeats", new Random(2));
        var result = ProgressiveAligner.Align(Ungapped(rows), new(), Silent);
        Assert.All(result.Confidence.Skip(20).Take(100), value => Assert.InRange(value, 0.95, 1));
        Assert.InRange(result.Confidence.Skip(155).Take(14).Average(), 0.05, 0.7);
    }

    private static Work Silent => Serial with { Warn = (_, warning) => Assert.Fail(warning) };

    private static Sequence[] Ungapped(IEnumerable<string> rows) => Named(rows.Select(row => row.Replace("-", "")));

    private static Alignment Alone(Sequence sequence) => ProgressiveAligner.Align([sequence], new(), Serial);

    /// <summary>Ten n may stand before their gap or after it, but together.</summary>
    private static void AssertRows(IEnumerable<string> rows, Alignment result)
    {
        static string Outline(string row) =>
            Regex.Replace(row, "-{4,}|[A-Z]{9,}", run => $"[{run.Value[..1]}{run.Length}]");
        static string Settled(string row) => Regex.Replace(row, "(?<!-)(?>(-+))(n{10})", "$2$1");
        foreach (var (right, found) in rows.Zip(result.Texts()))
        {
            if (right != Settled(found))
            {
                Assert.Fail($"Expected {Outline(right)}, but found {Outline(found)}.");
            }
        }
    }
}
