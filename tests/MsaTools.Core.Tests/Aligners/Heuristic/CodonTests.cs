using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Comparison.Seeds;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class CodonTests
{
    private static readonly GeneticCode Standard = new(1);

    [Fact]
    public void Whole_genes_keep_their_frames_and_their_residues() => Repeat(10, random =>
        {
            string[] genes =
            [
                .. Genes(random, 6)
                    .Select(gene =>
                        random.Pick(
                            gene,
                            gene.ToLowerInvariant(),
                            gene.Replace('T', 'U'),
                            gene.Remove(31, 1).Insert(31, "N")
                        )
                    ),
            ];
            var alignment = Align(genes, out var warnings);
            Assert.Empty(warnings);
            Assert.Equal(genes, alignment.Rows.Select(row => row.Residues));
            Assert.All(alignment.Rows.SelectMany(row => row.Gaps.Runs), run =>
                Assert.Equal((0, 0), (run.Slot % 3, run.Length % 3))
            );
            Assert.All(Translation.Of(alignment, Standard, Serial).Rows, row =>
                Assert.Matches(@"^M[A-Z]+\*$", row.Residues)
            );
        });

    [Theory]
    [InlineData(1, "")]
    [InlineData(2, "")]
    [InlineData(0, "A")]
    [InlineData(0, "CA")]
    public void A_frameshift_is_found_where_it_is(int lost, string gained) => Repeat(15, random =>
        {
            string[] genes = Genes(random, random.Pick(2, 5));
            int place = random.Next(60, genes[1].Length - 60);
            genes[1] = genes[1].Remove(place, lost).Insert(place, gained);
            var alignment = Align(genes, out var warnings);
            Assert.InRange(int.Parse(alignment.Rows[1].Frameshifts, null), place - 9, place + 9);
            Assert.Single(alignment.Rows, row => (row.Frameshifts ?? row.InnerStops) is not null);
            Assert.StartsWith("Frameshifts: 's1' at", warnings[0]);
            Assert.DoesNotContain(0, alignment.Layout.ResiduesByColumn());
            Assert.Matches(@"^M[A-WY]+X[A-WY]+\*$", Translation.Of(alignment, Standard, Serial).Rows[1].Residues);
        });

    [Fact]
    public void Shifts_that_cancel_stops_and_ragged_ends_are_told_apart() => Repeat(10, random =>
        {
            string[] genes = Genes(random, 6);
            genes[0] = genes[0].Insert(240, "C").Remove(120, 1);
            genes[1] = genes[1].Remove(90, 3).Insert(90, "TAG");
            genes[2] = genes[2][random.Pick(31, 32)..^random.Pick(31, 32)];
            var rows = Align(genes, out _).Rows;
            Assert.Equal(2, rows[0].Frameshifts.Split(',').Length);
            Assert.Equal((null, "91"), (rows[1].Frameshifts, rows[1].InnerStops));
            Assert.Equal((null, null), (rows[2].Frameshifts, rows[2].InnerStops));
        });

    [Fact]
    public void Genes_of_another_code_get_a_hint()
    {
        string[] genes =
        [
            .. Genes(new Random(1), 4).Select(gene => gene.Insert(60, "TGA").Insert(150, "TGA").Insert(240, "TGA")),
        ];
        Align(genes, out var warnings);
        Assert.Contains(warnings, text => text.Contains("Try -GeneticCode"));
    }

    [Theory]
    [InlineData("GCN", 'A')]
    [InlineData("TAR", '*')]
    [InlineData("YTR", 'L')]
    [InlineData("ATN", 'X')]
    [InlineData("ugg", 'W')]
    public void An_ambiguous_codon_translates_if_all_its_readings_agree(string codon, char letter) =>
        Assert.Equal(letter, Standard.Translate(Letters.Sets(new Sequence("", codon))));

    private static Alignment Align(string[] genes, out List<string> warnings)
    {
        var given = warnings = [];
        return new CodonAligner(
            Named(genes),
            new ProgressiveOptions(),
            new Work { Warn = (_, text) => given.Add(text) }
        ).Align(Standard);
    }

    private static string[] Genes(Random random, int count)
    {
        string Codon() => random.Text(3) is var codon and not ("TAA" or "TAG" or "TGA") ? codon : Codon();
        string Mutated(string codon) =>
            random.Next(25) > 0 ? codon : random.Pick("", Codon(), Codon(), codon + Codon());
        string[] root = [.. Enumerable.Range(0, 130).Select(_ => Codon())];
        return [.. Enumerable.Range(0, count).Select(_ => $"ATG{string.Concat(root.Select(Mutated))}TAA")];
    }
}
