using System.Globalization;
using MsaTools.Comparison.Distances;
using MsaTools.Comparison.Pairwise;
using MsaTools.Foundation.Simd;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class PairwiseTests
{
    private static readonly int[] Boundaries =
    [
        0,
        1,
        2,
        3,
        4,
        5,
        7,
        8,
        9,
        15,
        16,
        17,
        31,
        32,
        33,
        63,
        64,
        65,
        127,
        128,
        129,
    ];

    public static TheoryData<int> Widths => [128, 256, 512];

    [Theory, MemberData(nameof(Widths))]
    public void All_pairs_equal_plain_dynamic_programming(int bits) => Repeat(60, random =>
        {
            var scheme = random.Scheme();
            int count = random.Pick(2, 5, 9, 17, 33, 66);
            var sequences = Named([
                .. Enumerable
                    .Range(0, count)
                    .Select(_ => random.Text(random.Pick(count > 20 ? Boundaries[..12] : Boundaries))),
            ]);
            var matrix = new DistanceJob(sequences, scheme, new Work { VectorBits = bits }).Matrix();
            foreach (var (a, b) in Numbers.Pairs(count))
            {
                Assert.Equal(
                    Plain.Optimum(sequences[a].Residues, sequences[b].Residues, scheme),
                    (decimal)matrix.Scores[a][b] * scheme.Sign
                );
                Assert.True(matrix[a, b] >= 0);
            }
        });

    [Theory, MemberData(nameof(Widths))]
    public void Global_and_local_paths_are_optimal(int bits) => Repeat(400, random =>
        {
            var (scheme, work) = (random.Scheme(), new Work { VectorBits = bits });
            var pair =
                random.Next(2) == 0
                    ? random.Family(2, random.Pick(Boundaries), 0.2)
                    : Named(random.Text(random.Pick(Boundaries)), random.Text(random.Pick(Boundaries)));
            var global = PairwiseAlignment.Global(pair, scheme, work);
            Plain.AssertValid(global, pair);
            Assert.Equal(Plain.Optimum(pair[0].Residues, pair[1].Residues, scheme), global.Cost());
            if (scheme.Objective == Objective.Maximize)
            {
                var local = PairwiseAlignment.Local(pair, scheme, work);
                Plain.AssertValid(
                    local,
                    local.Rows.Select((row, i) => pair[i].Slice(row.Start - 1, row.End - row.Start + 1))
                );
                Assert.Equal(Plain.Optimum(pair[0].Residues, pair[1].Residues, scheme, local: true), local.Cost());
            }
        });

    [Theory, MemberData(nameof(Widths))]
    public void Wavefronts_and_bands_are_exact_on_both_sides_of_their_switch(int bits) => Repeat(60, random =>
        {
            var scheme = random.Pick(
                ScoringScheme.UnitCost,
                ScoringScheme.UnitCost,
                new(
                    new ScoringOptions
                    {
                        Mismatch = 4,
                        GapOpen = 6,
                        GapExtend = 2,
                    }
                ),
                random.Scheme()
            );
            var pair = random.Family(2, random.Pick(390, 410, 1100), random.Pick(0, 0.002, 0.01, 0.02, 0.05, 0.3));
            pair[1] = pair[1]
                .WithResidues(
                    random.Next(3) > 0 ? pair[1].Residues : pair[1].Residues[150..] + random.Text(random.Next(200))
                );
            var (work, optimum) = (
                new Work { VectorBits = bits },
                Plain.Optimum(pair[0].Residues, pair[1].Residues, scheme)
            );
            pair[0] = pair[0].WithResidues(random.Pick(pair[0].Residues, pair[0].Residues.ToLowerInvariant()));
            var alignment = PairwiseAlignment.Global(pair, scheme, work);
            Plain.AssertValid(alignment, pair);
            Assert.Equal(optimum, alignment.Cost());
            Assert.Equal(optimum, (decimal)new DistanceJob(pair, scheme, work).Pairs().Single().Score * scheme.Sign);
        });

    [Theory, MemberData(nameof(Widths))]
    public void Wavefronts_trace_back_through_their_checkpoints(int bits) => Repeat(150, random =>
        {
            var scheme = new ScoringScheme(
                new ScoringOptions
                {
                    Mismatch = random.Pick(1, 4, 7, 150),
                    GapOpen = random.Pick(0, 1, 6, 130),
                    GapExtend = random.Pick(1, 2, 5),
                }
            );
            var pair = random.Family(2, random.Pick(3, 90, 400), random.Pick(0.05, 0.3, 0.9));
            pair[1] = pair[1].Slice(0, random.Pick(pair[1].Length, random.Next(pair[1].Length)));
            var set = new EncodedSet(pair, scheme);
            using var wavefront = new Wavefront(set.Costs, new Work { VectorBits = bits });
            foreach (var (a, b) in new[] { (set.Codes[0], set.Codes[1]), (set.Codes[1], set.Codes[0]) })
            {
                long cost = wavefront.Cost(a, b, long.MaxValue).Value;
                var rows = wavefront.Path(a, b).Rows;
                Assert.Equal(Plain.Optimum(pair[0].Residues, pair[1].Residues, scheme), cost * scheme.Unit);
                Assert.Equal(cost, SumOfPairs.PairCost(a, rows[0], b, rows[1], set.Costs));
            }
        });

    [Fact]
    public void Checkpoints_give_the_path_of_the_full_table() => Repeat(60, random =>
        {
            var set = new EncodedSet(random.Family(2, 200, 0.3), random.Scheme());
            var (a, b) = (set.Codes[0], set.Codes[1]);
            var band = Band.Around(a.Length, b.Length, random.Pick(3, 70, 500));
            using var grid = new SequenceGrid<long>(a, b, set.Costs);
            GapRun[] Path(long bytes)
            {
                using var gotoh = new GotohSweep<V1<long>, long>(grid, band, Serial) { BlockBytes = bytes };
                using var myers = new MyersSweep(a, b, set.Costs.Size, band, Serial) { BlockBytes = bytes };
                return [.. gotoh.Align().Path.Rows.Concat(myers.Align().Path.Rows).SelectMany(row => row.Runs)];
            }
            Assert.Equal(Path(1 << 24), Path(1));
        });

    [Fact]
    public void Shares_make_the_whole_and_a_limit_only_filters() => Repeat(40, random =>
        {
            var (sequences, scheme) = (
                random.Family(random.Pick(2, 7, 110), random.Pick(8, 8, 60), 0.1),
                random.Scheme()
            );
            int? reference = random.Pick<int?>(null, 0, 1);
            (string, string, double Distance)[] Run(double limit, int shares) =>
                [
                    .. Enumerable
                        .Range(0, shares)
                        .SelectMany(share =>
                            new DistanceJob(sequences, scheme, new Work())
                            {
                                MaxDistance = limit,
                                Reference = reference,
                            }.Pairs(share, shares)
                        )
                        .Select(pair => (pair.First, pair.Second, pair.Distance)),
                ];
            var all = Run(double.PositiveInfinity, 1);
            double limit = random.Pick(all).Distance;
            Assert.Equal(
                reference is null ? Numbers.Pairs(sequences.Length).Count() : sequences.Length - 1,
                all.Length
            );
            Assert.Equal(all.Where(pair => pair.Distance <= limit), Run(limit, random.Next(1, 6)));
        });

    [Theory, MemberData(nameof(Widths))]
    public void A_reference_among_short_texts_equals_plain_dynamic_programming(int bits) => Repeat(60, random =>
        {
            var scheme = random.Pick(
                ScoringScheme.UnitCost,
                new(new ScoringOptions { CaseSensitive = true }),
                new(new ScoringOptions { Mismatch = 2.5, GapExtend = 2.5 }),
                random.Scheme()
            );
            string letters = scheme.Matrix is null ? random.Pick("ACGT", "abAB-. z", "aA\u00e9") : "ACGT";
            string[] texts =
            [
                .. Enumerable
                    .Range(0, random.Pick(1, 2, 17, 40))
                    .Select(_ =>
                        random.Text(
                            random.Next(30) > 0 ? random.Pick(Boundaries[..18]) : random.Pick(256, 257),
                            letters
                        )
                    ),
            ];
            int reference = random.Next(texts.Length);
            var matrix = new DistanceJob(
                [.. texts.Select((text, i) => new Sequence(i + 1, text))],
                scheme,
                new Work { VectorBits = bits }
            )
            {
                Reference = reference,
            }.Matrix();
            var others = Enumerable.Range(0, texts.Length).Where(other => other != reference).ToList();
            Assert.Equal(
                others.Select(other => Plain.Optimum(texts[reference], texts[other], scheme)),
                matrix.Scores[0].Select(score => (decimal)score * scheme.Sign)
            );
            Assert.Equal(others.Select(other => $"Seq{other + 1}"), matrix.ColumnNames);
        });

    [Fact]
    public void Long_similar_sets_and_their_duplicates_are_exact() => Repeat(6, random =>
        {
            var family = random.Family(5, 900, random.Pick(0.003, 0.05));
            Sequence[] sequences = [.. family, family[1], family[1]];
            var matrix = new DistanceJob(sequences, ScoringScheme.UnitCost, new Work()).Matrix();
            Assert.All(Numbers.Pairs(7), pair =>
                Assert.Equal(
                    Plain.Optimum(
                        sequences[pair.First].Residues,
                        sequences[pair.Second].Residues,
                        ScoringScheme.UnitCost
                    ),
                    (decimal)matrix[pair.First, pair.Second]
                )
            );
        });

    [CorpusFact]
    public void Every_case_gives_the_score_of_Biopython() =>
        Assert.All(CorpusFactAttribute.Table("pairwise/cases.tsv"), row =>
        {
            double Number(string column) => double.Parse(row[column], CultureInfo.InvariantCulture);
            double? end = row["mode"] == "FreeEndGaps" ? 0 : null;
            var scheme = new ScoringScheme(
                new ScoringOptions
                {
                    Matrix = row["matrix"],
                    GapOpen = Number("gap_open"),
                    GapExtend = Number("gap_extend"),
                    EndGapOpen = end,
                    EndGapExtend = end,
                }
            );
            var pair = Named(row["first"], row["second"]);
            Assert.Equal(
                Number("score"),
                (
                    row["mode"] == "Local"
                        ? PairwiseAlignment.Local(pair, scheme, Serial)
                        : PairwiseAlignment.Global(pair, scheme, Serial)
                ).Score
            );
        });
}
