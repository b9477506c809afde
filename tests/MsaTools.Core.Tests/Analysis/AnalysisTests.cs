using MsaTools.Analysis;
using MsaTools.Comparison.Seeds;
using MsaTools.IO.Formats;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class AnalysisTests
{
    [Fact]
    public void The_consensus_of_text_keeps_its_letter_case()
    {
        var alignment = Msa.CenterStar(Named("GET /api/1", "GET /Api/2"));
        Assert.Equal("GET /api/?", Consensus.Of(alignment, ConsensusMethod.Plurality, 1, Serial).Residues);
    }

    [Fact]
    public void Column_scores_add_up_to_the_score() => Repeat(400, random =>
        {
            var sequences = random.Tiny(random.Next(1, 7), 10);
            var alignment = random.Scatter(sequences, random.Terms(sequences.Length));
            Assert.Equal(alignment.Score, AlignmentColumn.Of(alignment, Serial).Sum(column => column.Score), 1e-6);
        });

    [Fact]
    public void A_projection_scores_its_own_pairs_and_drops_the_proof() => Repeat(200, random =>
        {
            var sequences = random.Tiny(5, 10);
            int[] rows = [.. Numbers.Range(5).OrderBy(_ => random.Next()).Take(random.Next(1, 5))];
            var part = Msa.Select(
                random.Scatter(sequences, random.Terms(5)) with
                {
                    Bound = 0,
                    Guarantee = 2,
                },
                new() { Rows = rows }
            );
            Plain.AssertValid(part, rows.Select(row => sequences[row]));
            Assert.True(part is { Bound: null, Guarantee: null });
        });

    [Fact]
    public void No_symbol_beats_the_consensus_of_least_cost() => Repeat(200, random =>
        {
            var (sequences, scheme) = (random.Tiny(5, 8), random.Scheme());
            var alignment = random.Scatter(sequences, new PairTerms(scheme, 5));
            string letters =
                string.Concat(sequences.Select(own => own.Residues)) + Symbols.Join(scheme.Table?.Letters) + "-";
            decimal Cost(char chosen, char symbol) =>
                chosen == '-' || symbol == '-'
                    ? (chosen == symbol ? 0 : (decimal)scheme.GapExtend)
                    : Plain.Substitution(chosen, symbol, scheme);
            decimal least = Enumerable
                .Range(0, alignment.Length)
                .Sum(column => letters.Min(chosen => alignment.Texts().Sum(row => Cost(chosen, row[column]))));
            Assert.Equal(
                least,
                (decimal)Consensus.Of(alignment, ConsensusMethod.MinimumCost, null, Serial).AlignmentError * scheme.Sign
            );
        });

    [Fact]
    public void Q_is_the_share_of_reference_pairs_that_are_kept() => Repeat(200, random =>
        {
            var sequences = random.Family(4, 8, 0.2);
            var (test, reference) = (
                random.Scatter(sequences, random.Terms(4)),
                random.Scatter(sequences, random.Terms(4))
            );
            static List<(int, int, int, int)> Pairs(Alignment alignment) =>
                [
                    .. from rows in Numbers.Pairs(4)
                    from a in alignment.Layout.Columns(rows.First).Index()
                    from b in alignment.Layout.Columns(rows.Second).Index()
                    where a.Item == b.Item
                    select (rows.First, a.Index, rows.Second, b.Index),
                ];
            Assert.Equal(
                (double)Pairs(reference).Intersect(Pairs(test)).Count() / Pairs(reference).Count,
                AlignmentComparison.Of(test, reference, Serial).Q,
                1e-12
            );
        });

    [Fact]
    public void Flipped_records_are_found() => Repeat(40, random =>
        {
            var family = random.Family(9, random.Pick(150, 3000), 0.05);
            bool[] flipped = [.. family.Select((_, row) => row % 3 == 1 && random.Next(2) == 0)];
            Assert.Equal(
                flipped,
                Orientation.Reversed([
                    .. family.Select(
                        (own, row) => flipped[row] ? own.WithResidues(Alphabets.ReverseComplement(own.Residues)) : own
                    ),
                ])
            );
        });

    [CorpusFact]
    public void Covariation_finds_the_base_pairs_of_tRNA()
    {
        using var lines = LineReader.Open(Path.Combine(CorpusFactAttribute.Folder, "rna/tRNA.sto"), Serial);
        var alignment = SequenceFiles.Alignments(lines, null, ScoringScheme.UnitCost, Serial).Single();
        var (open, pairs) = (new Stack<int>(), new List<(int, int)>());
        foreach (
            var (column, mark) in alignment
                .Annotations.Select(Markup.Parse)
                .Single(line => line.Feature == "SS_cons")
                .Text.Index()
        )
        {
            if (mark is '<' or '(')
            {
                open.Push(column + 1);
            }
            else if (mark is '>' or ')')
            {
                pairs.Add((open.Pop(), column + 1));
            }
        }

        Assert.Equal(21, pairs.Count);
        foreach (var (corrected, pairing) in new[] { (false, false), (true, false), (false, true) })
        {
            Assert.InRange(
                ColumnCovariation
                    .Of(alignment, corrected, pairing, new Work())
                    .Take(25)
                    .Count(pair => pairs.Contains((pair.First, pair.Second))),
                19,
                21
            );
        }
    }
}
