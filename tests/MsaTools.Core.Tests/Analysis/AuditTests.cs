using MsaTools.Aligners.Heuristic.Outliers;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

/// <summary>The everyday aligner mends what it can, and says what it cannot.</summary>
public class AuditTests
{
    [Theory]
    [InlineData(Dna, 150, 1500)]
    [InlineData(Protein, 50, 200)]
    public void A_chain_with_no_whole_sequence_is_one_contig(string letters, int shortest, int longest) =>
        Repeat(10, random =>
        {
            int length = random.Next(shortest, longest);
            int step = length * random.Next(30, 65) / 100;
            int count = random.Next(3, 25);
            string whole = random.Text(length + (step * (count - 1)), letters);
            string[] rows = [.. Enumerable.Range(0, count).Select(i => Part(whole, i * step, length))];
            random.Shuffle(rows);
            Assert.Equal(rows, Quietly(rows).Texts());
        });

    [Fact]
    public void Isoforms_of_which_none_is_complete_have_exon_under_exon() => Repeat(20, random =>
        {
            string[] exons = [.. Enumerable.Range(0, 9).Select(_ => random.Text(random.Next(17, 85), Protein))];
            string Without(int first, int second) =>
                string.Concat(exons.Select((exon, i) => i == first || i == second ? new('-', exon.Length) : exon));
            string[] rows = [Without(1, 4), Without(2, 6), Without(3, 7), Without(4, 5), Without(1, 6)];
            Assert.InRange(Msa.Compare(Quietly(rows), Rows(rows)).Q, 0.98, 1);
        });

    [Fact]
    public void A_row_that_lost_one_of_several_similar_domains_keeps_the_others_under_their_own() =>
        Repeat(10, random =>
        {
            string domain = random.Text(random.Next(60, 120), Protein);
            string whole =
                random.Text(50, Protein)
                + string.Concat(Enumerable.Range(0, 4).Select(_ => random.Substitute(domain, 0.2, Protein)))
                + random.Text(50, Protein);
            string Row(int index)
            {
                string row = random.Substitute(whole, 0.08, Protein);
                int start = 50 + (domain.Length * (index % 5));
                return index % 5 == 4 ? row : row.Remove(start, domain.Length).Insert(start, new('-', domain.Length));
            }
            string[] rows = [.. Enumerable.Range(0, 12).Select(Row)];
            Assert.InRange(Msa.Compare(Quietly(rows), Rows(rows)).Q, 0.97, 1);
        });

    [Fact]
    public void An_inversion_is_one_finding_and_one_difference() => Repeat(20, random =>
        {
            string reference = random.Text(random.Pick(600, 6000));
            int length = random.Next(60, reference.Length / 3);
            int start = random.Next(100, reference.Length - length - 100);
            string inverted = Alphabets.ReverseComplement(reference.Substring(start, length));
            var sequences = Named(reference, reference.Remove(start, length).Insert(start, inverted));
            var warnings = new List<string>();
            var result = Msa.Align(sequences, job: new() { Warning = warnings.Add });

            var finding = Assert.Single(result.Findings);
            Assert.Equal(
                (FindingKind.Inversion, "s1", finding.Message),
                (finding.Kind, finding.Name, warnings.Single())
            );
            Assert.InRange(finding.Start, start - 10, start + 1);
            Assert.All([result, Msa.AlignStar(sequences)], alignment =>
            {
                var difference = Assert.Single(Msa.GetDifferences(alignment, 0));
                Assert.Equal(DifferenceKind.Inversion, difference.Kind);
                Assert.Equal(
                    sequences[1].Residues,
                    reference
                        .Remove(difference.Position - 1, difference.Reference.Length)
                        .Insert(difference.Position - 1, difference.Observed)
                );
            });
        });

    [Fact]
    public void Foreign_ends_are_left_unaligned_and_give_no_variant() => Repeat(30, random =>
        {
            string reference = random.Text(3000);
            string Read(int index)
            {
                string foreign = random.Pick(random.Text(33), new string('A', 25), random.Text(300));
                string own = reference.Substring(320 + (index * 350), random.Next(400, 900));
                return random.Pick(foreign + own, own + foreign);
            }
            var result = Msa.Align(Named([reference, .. Enumerable.Range(0, random.Next(1, 5)).Select(Read)]));
            Assert.All(result.Findings, finding => Assert.Contains("They were left unaligned.", finding.Message));
            Assert.Equal(
                result.Rows.Skip(1).Select(row => (row.Name, DifferenceKind.Unaligned)),
                Msa.GetDifferences(result, 0).Select(difference => (difference.Name, difference.Kind))
            );
            Assert.All(result.Rows, row =>
                Assert.InRange(
                    row.Aligned.Zip(result.Rows[0].Aligned)
                        .Count(pair => pair is (not '-', not '-') && pair.First != pair.Second),
                    0,
                    6
                )
            );
        });

    [Fact]
    public void A_cluster_of_substitutions_is_still_listed_one_by_one() => Repeat(30, random =>
        {
            string reference = random.Text(900);
            string changed = reference[..400] + random.Substitute(reference[400..430], 0.6) + reference[430..];
            Assert.Equal(
                reference.Zip(changed).Count(pair => pair.First != pair.Second),
                Msa.GetDifferences(Rows(reference, changed), 0).Count(own => own.Kind == DifferenceKind.Substitution)
            );
        });

    [Fact]
    public void An_amplicon_that_shares_only_its_primers_is_named() => Repeat(30, random =>
        {
            var (forward, reverse, insert) = (random.Text(20), random.Text(20), random.Text(random.Next(150, 900)));
            double divergence = random.Pick(0.01, 0.05, 0.1);
            string[] inserts =
            [
                .. Enumerable.Range(0, random.Next(2, 10)).Select(_ => random.Mutate(insert, divergence)),
                random.Text(insert.Length + random.Next(-50, 50)),
            ];
            var result = Msa.Align(Named(inserts.Select(own => forward + own + reverse)));
            var finding = Assert.Single(result.Findings);
            Assert.Equal((FindingKind.Unrelated, result.Rows[^1].Name), (finding.Kind, finding.Name));
        });

    [Fact]
    public void A_large_family_keeps_rows_that_are_like_only_a_few_of_it_but_no_strangers() => Repeat(10, random =>
        {
            // The bridge has the family's first half, and a second half that only its followers share.
            var (head, tail, other) = (random.Text(100, Protein), random.Text(100, Protein), random.Text(100, Protein));
            string stranger = random.Text(200, Protein);
            string[] rows =
            [
                .. Enumerable.Range(0, 60).Select(_ => random.Substitute(head + tail, 0.3, Protein)),
                "-" + head[1..] + other,
                .. Enumerable.Range(0, 5).Select(_ => new string('-', 100) + random.Substitute(other, 0.3, Protein)),
                .. Enumerable.Range(0, 3).Select(_ => "--" + random.Substitute(stranger[2..], 0.1, Protein)),
            ];
            var outliers = OutlierDetector.Find(Rows(rows).Rows, Alphabet.Protein, Serial);
            Assert.Subset(new HashSet<int> { 66, 67, 68 }, outliers.ToHashSet());
            Assert.NotEmpty(outliers);
        });

    [Fact]
    public void Many_long_strangers_do_not_pass_for_the_family() => Repeat(5, random =>
        {
            string root = random.Text(200, Protein);
            string[] rows =
            [
                .. Enumerable.Range(0, 300).Select(_ => random.Substitute(root, 0.3, Protein) + new string('-', 600)),
                .. Enumerable.Range(0, 30).Select(_ => random.Text(800, Protein)),
            ];
            var outliers = OutlierDetector.Find(Rows(rows).Rows, Alphabet.Protein, Serial);
            Assert.All(outliers, row => Assert.InRange(row, 300, 329));
            Assert.InRange(outliers.Count, 27, 30);
        });

    [Fact]
    public void Reads_of_two_alleles_are_told_apart_and_reads_of_one_are_not() => Repeat(12, random =>
        {
            char[] letters = [.. random.Text(800)];
            string common = new(letters);
            foreach (int place in Enumerable.Range(0, random.Pick(2, 5, 20)).Select(_ => random.Next(20, 780)))
            {
                letters[place] = common[place] == 'A' ? 'C' : 'A';
            }
            double errors = random.Pick(0, 0.01, 0.05);
            string[] Reads(string allele, int count) =>
                [.. Enumerable.Range(0, count).Select(_ => random.Mutate(allele, errors))];

            Assert.Empty(Quietly(Reads(common, 30)).Findings);
            var findings = Msa.Align(Named([.. Reads(new(letters), 12), .. Reads(common, 20)])).Findings;
            Assert.All(findings, finding => Assert.Equal(FindingKind.TwoKinds, finding.Kind));
            Assert.InRange(
                findings.Count(finding => int.Parse(finding.Name[1..], null) < 12),
                Math.Max(10, findings.Count - 1),
                12
            );
        });

    [Fact]
    public void Noisy_reads_of_alleles_that_differ_by_one_long_gap_are_told_apart() => Repeat(12, random =>
        {
            string longer = random.Text(800);
            string shorter = longer.Remove(random.Next(100, 500), random.Next(20, 200));
            var (rare, common) = random.Pick((longer, shorter), (shorter, longer));
            var reads = Named(Enumerable.Range(0, 32).Select(i => random.Mutate(i < 12 ? rare : common, 0.05)));
            var findings = Msa.Align(reads).Findings.Where(finding => finding.Kind == FindingKind.TwoKinds).ToList();
            Assert.InRange(
                findings.Count(finding => reads[..12].Any(read => read.Name == finding.Name)),
                Math.Max(10, findings.Count),
                12
            );
        });

    [Theory]
    [InlineData(Dna, 120)]
    [InlineData(Protein, 40)]
    public void Another_programs_alignment_is_audited_too(string letters, int block) => Repeat(10, random =>
        {
            string whole = random.Text(5 * block, letters);
            string piece = whole.Substring(3 * block, block);
            Assert.Empty(Msa.GetFindings(Rows(whole, Part(whole, 3 * block, block))));
            var finding = Assert.Single(Msa.GetFindings(Rows(whole, piece.PadRight(whole.Length, '-'))));
            Assert.Equal(
                (FindingKind.Misaligned, "s1", 1, block),
                (finding.Kind, finding.Name, finding.Start, finding.End)
            );
        });

    [Fact]
    public void A_block_that_moved_cannot_be_mended_and_is_reported() => Repeat(10, random =>
        {
            string[] blocks = [.. Enumerable.Range(0, 4).Select(i => random.Text(i == 1 ? 200 : 700))];
            var result = Msa.Align(Named(string.Concat(blocks), blocks[0] + blocks[2] + blocks[1] + blocks[3]));
            var finding = Assert.Single(result.Findings);
            Assert.Equal(FindingKind.Misaligned, finding.Kind);
            Assert.InRange(finding.End - finding.Start, 180, 220);
        });

    private static string Part(string whole, int start, int length) =>
        whole.Substring(start, length).PadLeft(start + length, '-').PadRight(whole.Length, '-');

    private static Alignment Quietly(string[] rows) =>
        Msa.Align(Named(rows.Select(row => row.Replace("-", ""))), job: new() { Warning = Assert.Fail });
}
