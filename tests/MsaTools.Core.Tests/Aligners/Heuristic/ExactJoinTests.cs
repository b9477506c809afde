using MsaTools.Aligners.Heuristic.Joining.ByScore;
using MsaTools.Aligners.Heuristic.Merging;
using MsaTools.Comparison.Pairwise;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class ExactJoinTests
{
    [Fact]
    public void The_join_is_the_best_in_its_band_and_then_has_most_blocks() => Repeat(500, random =>
        {
            var scheme = new ScoringScheme(random.Scheme().Options with { GapModel = GapModel.QuasiNatural });
            string letters = random.Pick(Dna, "AC", "A");
            var sequences = Named([
                .. Enumerable.Range(0, random.Next(2, 6)).Select(_ => random.Text(random.Next(1, 5), letters)),
            ]);
            var set = new EncodedSet(sequences, scheme);
            int split = random.Next(1, sequences.Length);
            AlignedGroup Group(int[] rows) =>
                new(
                    rows,
                    random.Scatter([.. rows.Select(row => sequences[row])], new PairTerms(scheme, rows.Length)).Layout
                );
            var first = Group(Numbers.Range(split));
            var second = Group(Numbers.Range(sequences.Length)[split..]);
            if (first.Layout.Width + second.Layout.Width > 10)
            {
                return;
            }
            int? margin = random.Pick<int?>(null, 0, 1);
            string[] patterns = random.Pick<string[]>([], ["A"], ["AA", "C"], ["AC", "AAA"]);
            var constraints = new JoinConstraints(
                margin,
                patterns,
                [.. Numbers.Range(set.Costs.Size).Select(set.SymbolOf)],
                Alphabet.DNA
            );
            (decimal Cost, int Missed) Merit(Layout path)
            {
                string[] rows = Alignment.FromLayout(set, first.Join(second, path).Layout, Serial).Texts();
                return (Plain.SumOfPairs(rows, new PairTerms(scheme, rows.Length)), -MostBlocks(rows, patterns, 0));
            }
            var band = Band.Around(first.Layout.Width, second.Layout.Width, margin ?? int.MaxValue);
            bool IsInBand(string[] path) =>
                Numbers
                    .Range(path[0].Length + 1)
                    .All(end =>
                        path[1][..end].Count('A'.Equals) - path[0][..end].Count('A'.Equals) is var diagonal
                        && diagonal >= band.Low
                        && diagonal <= band.High
                    );
            var best = Plain
                .EveryAlignment([new('A', band.Rows), new('A', band.Columns)])
                .Where(IsInBand)
                .Min(path => Merit(Rows(path).Layout));

            var join = new ExactJoin(
                ExactJoin.Side.Of(first, set, Serial),
                ExactJoin.Side.Of(second, set, Serial),
                set.Costs,
                constraints,
                Serial
            )
            {
                MostRowsTraced = random.Pick(1, 2, 32),
            };
            Assert.Equal(best, Merit(join.Align()));
        });

    [Fact]
    public void Two_long_sequences_get_their_pair_optimum() => Repeat(20, random =>
        {
            var scheme = new ScoringScheme(random.Scheme().Options with { GapModel = GapModel.QuasiNatural });
            var sequences = random.Family(2, 200, 0.3);
            var merged = AlignmentMerger.Merge(
                [Rows(sequences[0].Residues)],
                [sequences[1]],
                new ProgressiveOptions { Scoring = scheme, IsExact = true },
                keepLength: false,
                Serial
            );
            Assert.Equal(Plain.Optimum(sequences[0].Residues, sequences[1].Residues, scheme), merged.Cost());
        });

    private static int MostBlocks(string[] rows, string[] patterns, int start) =>
        start >= rows[0].Length
            ? 0
            : patterns
                .Where(pattern => rows.All(row => row.AsSpan(start).StartsWith(pattern)))
                .Select(pattern => 1 + MostBlocks(rows, patterns, start + pattern.Length))
                .Append(MostBlocks(rows, patterns, start + 1))
                .Max();
}
