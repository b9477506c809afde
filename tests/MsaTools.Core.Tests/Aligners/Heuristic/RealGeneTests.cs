using System.Text.RegularExpressions;
using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

/// <summary>What published genes have and simple simulations lack: frames, loops, repeats and missing data.</summary>
public class RealGeneTests
{
    [Theory]
    [InlineData(0.05, false, false)]
    [InlineData(0.15, false, true)]
    [InlineData(0.15, true, false)]
    [InlineData(0.3, true, true)]
    public void Gaps_keep_the_frame_on_either_strand(double rate, bool hasEnds, bool isFlipped) => Repeat(8, random =>
        {
            var (head, tail) = hasEnds ? (random.Text(70), "TAA" + random.Text(100)) : ("", "");
            string[] rows =
            [
                .. Family(random, 10, rate)
                    .Select(gene => random.Substitute(head, 0.1, Dna) + gene + random.Substitute(tail, 0.1, Dna)),
            ];
            var result = Msa.Align(Named(rows.Select(row => isFlipped ? Alphabets.ReverseComplement(row) : row)));

            Assert.Equal(0, result.Rows.Sum(Shifts));
            string reason = Assert.Single(result.Plan.Reasons, reason => reason.Contains("reading frame"));
            Assert.Equal(isFlipped, reason.Contains("other strand"));
            Assert.Equal(("NUC.4.4", null), (result.Scoring.Matrix, result.GeneticCode));
        });

    [Fact]
    public void A_true_frameshift_stays_one_event_and_a_piece_keeps_the_frame() => Repeat(10, random =>
        {
            string[] rows = Family(random, 8, 0.08);
            var result = Msa.Align(Named([.. rows[2..], rows[0].Remove(100, 1), rows[1][152..500]]));
            Assert.Equal([0, 0, 0, 0, 0, 0, 1, 0], result.Rows.Select(Shifts));
        });

    [Fact]
    public void Genes_too_distant_for_their_bases_are_joined_by_their_translations() => Repeat(3, random =>
        {
            string[] rows = Family(random, 6, 0.2);
            for (int round = 0; round < 3; round++)
            {
                rows = Array.ConvertAll(rows, row => Genes.Changed(random, row, 0.3));
            }
            var result = Msa.Align(Named(rows.Select(Alphabets.ReverseComplement)));
            Assert.Contains(result.Plan.Reasons, reason => reason.Contains("translations"));
            Assert.Equal(0, result.Rows.Sum(Shifts));
        });

    [Theory]
    [InlineData("ACGT")]
    [InlineData("AAACGTTT")]
    [InlineData("ACCCGGGT")]
    public void Bases_that_code_for_nothing_are_not_read_as_codons(string letters) =>
        Repeat(20, random =>
            Assert.DoesNotContain(Msa.Align(random.Family(8, 900, 0.08, letters)).Plan.Reasons, reason =>
                reason.Contains("frame")
            )
        );

    [Theory]
    [InlineData("CAG")]
    [InlineData("TTAGGG")]
    public void Near_copies_of_a_long_repeat_open_no_false_gaps(string unit) => Repeat(6, random =>
        {
            var (head, tail, copies) = (random.Text(300), random.Text(300), random.Next(400, 2000));
            string Row(int _) =>
                random.Substitute(
                    head + string.Concat(Enumerable.Repeat(unit, copies - random.Next(5))) + tail,
                    0.005,
                    Dna
                );
            string[] rows = [.. Enumerable.Range(0, 5).Select(Row)];
            Assert.InRange(Msa.Align(Named(rows)).Length, 0, 1.02 * rows.Max(row => row.Length));
        });

    [Fact]
    public void Interspersed_repeats_do_not_lead_a_chain_astray()
    {
        Run[] straight = [new(0, 0, 100), new(300, 300, 100)];
        var otherCopy = new Run(5000, 110, 60);
        var noise = Enumerable.Range(0, 60).Select(i => new Run(9000 - (20 * i), 180 + i, 10));
        Assert.Equal(straight, SeedChain.Heaviest([straight[0], otherCopy, .. noise, straight[1]], null, 1e8f));
    }

    [Fact]
    public void A_last_exon_is_no_adapter_however_wide_the_alignment_is() => Repeat(5, random =>
        {
            var (head, exon) = (random.Text(700), random.Text(290));
            string gene = head + exon;
            string[] piled = [gene.PadRight(3000, '-'), (head + random.Text(380) + exon).PadRight(3000, '-')];
            var findings = Msa.GetFindings(Rows([.. piled, gene + random.Text(2010)]));
            Assert.Contains(findings, finding => finding is { Kind: FindingKind.Misaligned, Name: "s1" });
        });

    [Fact]
    public void A_shifted_row_is_cut_into_codons_by_its_columns()
    {
        static byte[] InFrame(int length) => [.. Enumerable.Range(0, length).Select(i => Phase.On(1, 1 + (i % 3)))];
        var draft = Rows(["AAAAAAAAAAAA", "AAAAAAAAAAAA", "AAA-AAAAAAAA"]).Layout;
        byte[][] rows = CodonCuts.WithShiftsAsDrafted([InFrame(12), InFrame(12), InFrame(11)], draft);
        Assert.Equal([0, 3, 6, 9, 12], CodonCuts.Starts(rows[0]));
        Assert.Equal([0, 3, 5, 8, 11], CodonCuts.Starts(rows[2]));
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public void Another_code_needs_stops_to_read_through(bool hasTga, int code) => Repeat(5, random =>
        {
            string Respelled(string gene) =>
                string.Concat(
                    gene.Chunk(3)
                        .Select(codon =>
                            new string(codon) switch
                            {
                                "AGA" or "AGG" => "CGT",
                                "TGG" or "TGC" when hasTga => "TGA",
                                var other => other,
                            }
                        )
                );
            string root = Genes.Codons(random, 600);
            var result = Msa.Align(
                Named(Enumerable.Range(0, 6).Select(_ => Respelled(Genes.Changed(random, root, 0.1))))
            );
            Assert.Contains(result.Plan.Reasons, reason => reason.Contains($"genetic code {code}"));
        });

    [Fact]
    public void A_hairpin_is_no_inversion() => Repeat(20, random =>
        {
            var (stem, rest) = (random.Text(12), random.Text(400));
            string Row(string loop) => random.Text(28) + stem + loop + Alphabets.ReverseComplement(stem) + rest;
            var differences = Msa.GetDifferences(Rows([Row("T"), Row("A")]), 0);
            Assert.DoesNotContain(differences, difference => difference.Kind == DifferenceKind.Inversion);
        });

    [Theory]
    [InlineData(0.4, 1.5, true)]
    [InlineData(0.39, 10, false)]
    [InlineData(0.9, 1.49, false)]
    public void Regions_are_joined_again_only_where_gaps_crowd(double free, double crowding, bool has) =>
        Assert.Equal(has, Planner.HasVariableRegions(free, crowding));

    [Fact]
    public void A_divergent_loop_stays_aligned_and_is_no_finding() => Repeat(10, random =>
        {
            var (head, loop, tail) = (random.Text(300), random.Text(120), random.Text(300));
            string Row(double rate) =>
                random.Substitute(head, rate, Dna)
                + random.Substitute(loop, 3.5 * rate, Dna)
                + random.Substitute(tail, rate, Dna);
            var result = Msa.Align(Named([.. Enumerable.Range(0, 7).Select(_ => Row(0.01)), Row(0.12)]));
            Assert.Empty(result.Findings);
            Assert.InRange(result.Length, 720, 780);
        });

    [Fact]
    public void The_row_with_an_extra_domain_is_named_with_its_match() => Repeat(5, random =>
        {
            string domain = random.Text(110, Protein);
            string[] rows = [.. Enumerable.Range(0, 8).Select(_ => random.Substitute(domain, 0.3, Protein))];
            string twice = rows[0] + random.Substitute(domain, 0.4, Protein);
            var findings = Msa.GetFindings(Rows([.. rows.Select(row => row.PadLeft(220, '-')), twice]));

            var finding = Assert.Single(findings);
            Assert.Equal((1, 110, "s8"), (finding.Start, finding.End, finding.Name));
            Assert.Contains("100% identity, with its positions 1 to 110", finding.Message);
        });

    [Theory]
    [InlineData(true, true)]
    [InlineData(false, false)]
    public void Distant_genomes_are_told_from_overlapping_reads(bool isCircular, bool warns) => Repeat(5, random =>
        {
            string genome = random.Text(5400);
            string other = isCircular ? genome[400..5000] + genome[..400] : genome[400..];
            var warnings = new List<string>();
            Msa.Align(
                Named([genome[..5000], random.Substitute(other, 0.3, Dna)]),
                null,
                new() { Warning = warnings.Add }
            );
            Assert.Equal(warns, warnings.Exists(warning => warning.Contains("may be circular")));
        });

    [Fact]
    public void Unread_ends_are_no_sign_of_a_circle_and_no_difference() => Repeat(10, random =>
        {
            string gene = random.Text(1000);
            string[] rows =
            [
                gene[..600] + new string('N', 400),
                new string('N', 300) + gene[300..500] + new string('N', 400) + gene[900..],
            ];
            Assert.Empty(Msa.GetDifferences(Rows(rows), 0));

            var warnings = new List<string>();
            Msa.Align(
                Named([gene[..700] + new string('N', 300), new string('N', 600) + gene[300..700]]),
                null,
                new() { Warning = warnings.Add }
            );
            Assert.DoesNotContain(warnings, warning => warning.Contains("circular"));
        });

    /// <summary>Genes of 250 codons that gain and lose codons in two loops.</summary>
    private static string[] Family(Random random, int count, double rate)
    {
        string root = Genes.Codons(random, 250);
        string Looped(string gene, int codon) =>
            gene.Remove(3 * codon, 3 * random.Next(4)).Insert(3 * codon, Genes.Codons(random, random.Next(4)));
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                    Looped(Looped(Genes.Changed(random, root, rate), random.Next(150, 156)), random.Next(70, 76))
                ),
        ];
    }

    private static int Shifts(AlignedRow row) =>
        Regex.Matches(row.Aligned.Trim('-'), "-+").Count(gap => gap.Length % 3 != 0);
}
