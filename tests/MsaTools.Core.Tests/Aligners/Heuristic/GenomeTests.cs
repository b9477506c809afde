using MsaTools.Comparison.Seeds;
using MsaTools.IO.Formats;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class GenomeTests
{
    [Fact]
    public void Each_samples_variants_spell_its_row_and_cannot_move_left() => Repeat(400, random =>
        {
            string letters = random.Pick("AC", "AAAC", Dna);
            string root = random.Text(random.Next(1, 30), letters);
            string end = random.Pick("A", "G");
            string Row() =>
                end
                + string.Concat(root.Select(own => random.Next(4) > 0 ? own : random.Text(1, letters + "--")[0]))
                + end;
            var alignment = Rows(Row(), Row(), Row(), Row());
            string reference = alignment.Rows[0].Residues;
            var records = Records(alignment);
            Assert.Equal(
                records.Select(record => int.Parse(record[1], null)).Order(),
                records.Select(record => int.Parse(record[1], null))
            );
            for (int row = 1; row < alignment.Count; row++)
            {
                string spelled = reference;
                int free = reference.Length;
                foreach (
                    string[] record in Enumerable.Reverse(records).Where(record => record[8 + row] is not ("0" or "."))
                )
                {
                    int start = int.Parse(record[1], null) - 1;
                    string allele = record[4].Split(',')[int.Parse(record[8 + row], null) - 1];
                    Assert.Equal(reference.Substring(start, record[3].Length), record[3]);
                    Assert.True(start + record[3].Length <= free);
                    Assert.True(
                        allele[^1] != record[3][^1] || (start == 0 && Math.Min(allele.Length, record[3].Length) == 1)
                    );
                    Assert.True(allele[0] != record[3][0] || Math.Min(allele.Length, record[3].Length) == 1);
                    spelled = spelled.Remove(start, record[3].Length).Insert(start, allele);
                    free = start;
                }
                Assert.Equal(alignment.Rows[row].Residues, spelled);
            }
        });

    [Fact]
    public void Unread_ambiguous_and_deleted_bases_are_missing_calls()
    {
        var records = Records(
            Rows(
                "GACTGCATGC",
                "GACTTCATGC",
                "GACTNCATGC",
                "-----CATGC",
                "GAC---ATGC",
                "gactrcatgc",
                "GAN--CATGC",
                "gacugcaugc"
            )
        );
        Assert.Equal(
            ["2 ACTG A . . . 1 . . 0", "5 G T 1 . . . . . 0"],
            records.Select(record => string.Join(' ', [record[1], record[3], record[4], .. record[9..]]))
        );
    }

    [Theory]
    [InlineData(3000, 0.0)]
    [InlineData(3000, 0.1)]
    [InlineData(400, 0.2)]
    [InlineData(60, 0.0)]
    public void The_origin_is_found_on_either_strand(int length, double rate) => Repeat(30, random =>
        {
            string first = random.Text(length);
            var own = new Sequence("own", first[..8] + random.Mutate(first[8..^8], rate) + first[^8..]);
            int moved = random.Pick(0, 1, 5, own.Length - 3, random.Next(own.Length));
            var turned = random.Next(2) == 0 ? own.Rotated(moved) : own.Rotated(moved).Flipped();
            var turn = CircularOrigins.Turns([new Sequence("first", first), turned], Alphabet.DNA, Serial)[1];
            Assert.Equal(own.Residues, turn.Apply(turned).Residues);
        });

    [Fact]
    public void A_stranger_stays_as_it_is_with_a_warning()
    {
        var random = new Random(1);
        var warnings = new List<string>();
        Assert.Equal(
            default,
            CircularOrigins.Turns(
                Named(random.Text(900), random.Text(900)),
                Alphabet.DNA,
                new Work { Warn = (_, text) => warnings.Add(text) }
            )[1]
        );
        Assert.Contains("'s1'", Assert.Single(warnings));
    }

    private static List<string[]> Records(Alignment alignment)
    {
        using var text = new StringWriter { NewLine = "\n" };
        new Vcf(0).Write(text, alignment, Serial);
        return
        [
            .. text.ToString()
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Where(line => line[0] != '#')
                .Select(line => line.Split('\t')),
        ];
    }
}
