using System.Text;
using MsaTools.IO.Formats;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

/// <summary>
/// Files as other programs write them. Each file in Samples holds the same rows, tree or matrix as the others of its
/// kind.
/// </summary>
public class DialectTests
{
    private static readonly string Samples = Path.Combine(AppContext.BaseDirectory, "Samples");

    public static TheoryData<string> Files(string endings) =>
        [
            .. endings
                .Split(' ')
                .SelectMany(ending => Directory.GetFiles(Samples, "*." + ending))
                .Select(Path.GetFileName),
        ];

    [Theory, MemberData(nameof(Files), "aln pir meg maf xmfa paml phy nex a3m csv tsv sto msf")]
    public void An_alignment_gives_its_rows(string file) =>
        Assert.Equal(
            ["a AC-G", "b ACTG"],
            FromFile(file, Alignments)[0].Rows.Select(row => $"{row.Name} {row.Aligned.ToUpperInvariant()}")
        );

    [Theory, MemberData(nameof(Files), "tree")]
    public void A_tree_gives_its_names_and_lengths(string file) =>
        Assert.Equal("((cat:0.5,dog:1)90:2,hen:3);", Assert.Single(FromFile(file, TreeFile.Read)).Newick);

    [Fact]
    public void A_first_record_with_a_damaged_keyword_is_not_passed_over()
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, "L0CUS a\nORIGIN\n 1 acg\n//\nLOCUS b\nORIGIN\n 1 actg\n//\n");
        var error = Assert.Throws<MsaException>(() => Msa.ReadSequences(path));
        File.Delete(path);
        Assert.Contains("line 4", error.Message);
    }

    [Theory, MemberData(nameof(Files), "dist")]
    public void A_matrix_gives_its_distances(string file)
    {
        var matrix = Assert.Single(FromFile(file, lines => MatrixReader.Read(lines, null)));
        Assert.Equal(["cat", "dog", "hen"], matrix.Names);
        Assert.Equal([0, 2, 6, 2, 0, 5, 6, 5, 0], matrix.Distances.SelectMany(row => row));
    }

    [Theory]
    [InlineData("blocks.maf")]
    [InlineData("blocks.xmfa")]
    public void Each_block_of_genomes_is_an_alignment_with_its_places(string file)
    {
        var blocks = FromFile(file, Alignments);
        Assert.Equal(2, blocks.Count);
        Assert.Equal(
            [(11, 13, false), (1, 4, true)],
            blocks[0].Rows.Select(row => (row.Start, row.End, row.IsReversed))
        );
    }

    [Fact]
    public void A_frameshift_mark_is_kept_and_can_be_aligned()
    {
        var sequences = FromFile("frameshift.fasta", lines => SequenceFiles.Sequences(lines, null, Serial));
        Assert.Equal(["AC!G", "ACTG"], Msa.Progressive(sequences).Texts());
    }

    [Theory]
    [InlineData("ACGTTGCA\n", "ACGTTGCA")]
    [InlineData("  1 acgtacgtac gtac\n", "acgtacgtacgtac")]
    [InlineData("name,sequence\na,server-a\nb,Web 01.example\n", "server-a|Web 01.example")]
    [InlineData("name,sequence\na,ACGT ACG-T\n", "ACGTACGT")]
    [InlineData("2 4\nHomo sapiens  ACGT\nPan paniscus  ACGA\n", "ACGT|ACGA")]
    [InlineData(">P1;a\nMKVLA\n>P1;b\nMKVLG\n", "MKVLA|MKVLG")]
    [InlineData("#NEXUS\nbegin data; dimensions ntax=1 nchar=2; format datatype=dna; matrix a {AG}(C,T); end;", "RY")]
    public void Sequences_are_read_whole(string text, string expected) =>
        Assert.Equal(
            expected.Split('|'),
            FromText(text, lines => SequenceFiles.Sequences(lines, null, Serial)).Select(own => own.Residues)
        );

    [Theory]
    [InlineData(">a\nACGTacgtACGT\n>b\nACGTacACGT\n", "unaligned")]
    [InlineData("id,dna_sequence,protein_sequence\na,ATG,M\n", "'dna_sequence', 'protein_sequence'")]
    [InlineData("2 4\na ACGT\nb ACGT\nc ACGT\n", "2 rows of 4")]
    [InlineData("2 4\nalphabets  ACGT\nbetabets   ACGT\n\nACGT\nACGT\n", "2 rows of 4")]
    [InlineData("2 2 P\na AC\nb AG\n5 7\n", "site patterns")]
    [InlineData(">P1;a\nthe title\nMKV*\n>P1;b\nthe title\nMK", "cut off")]
    [InlineData("##maf\na\ns a 0 4 + 9 ACG", "cut off")]
    [InlineData("ACGTACGT\nACGTAC\nACGTACG\n", "one sequence a line")]
    [InlineData(">a\nACGT\n>b\nACGT\n>c\nACGT\n\0\0\0\0", "binary")]
    public void What_would_be_misread_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<MsaException>(() => FromText(text, Alignments)).Message);

    [Theory]
    [InlineData(1)]
    [InlineData(300_000)]
    public void Gzip_may_be_padded_with_zeros_but_with_nothing_else(int zeros)
    {
        byte[] packed = FormatTests.Packed(">a\nACGT\n"u8.ToArray());
        Assert.Equal(["ACGT"], FromBytes([.. packed, .. new byte[zeros]], Alignments)[0].Texts());
        Assert.Throws<MsaException>(() => FromBytes([.. packed, .. new byte[zeros], 7, 0], Alignments));
        Assert.Throws<MsaException>(() => FromBytes([.. packed[..^9], .. new byte[zeros]], Alignments));
    }

    [Theory]
    [InlineData(">a\nAC-G\n>b\nAtt-aaCG\n", SequenceFormat.A3m, ">a\nAC-G\n>b\nAtt-aaCG\n")]
    [InlineData("# STOCKHOLM 1.0\na A-CG\nb AT-G\n#=GC RF x..x\n//\n", SequenceFormat.A3m, ">a\nAcG\n>b\nAtG\n")]
    [InlineData("# STOCKHOLM 1.0\na A-Cg\nb AT-g\n#=GC RF x.xx\n//\n", SequenceFormat.A2m, ">a\nA.CG\n>b\nAt-G\n")]
    public void Insertions_stay_insertions(string text, SequenceFormat format, string expected) =>
        Assert.Equal(expected, FormatTests.Write(FromText(text, Alignments)[0], format, Serial));

    [Theory]
    [InlineData(SequenceFormat.Nexus)]
    [InlineData(SequenceFormat.Phylip)]
    [InlineData(SequenceFormat.PhylipRelaxed)]
    public void Long_rows_are_wrapped_and_read_back(SequenceFormat format)
    {
        var alignment = Msa.CenterStar(new Random(1).Family(3, 9000, 0.01, Protein + "BZJ*"));
        string text = FormatTests.Write(alignment, format, Serial);
        Assert.All(text.Split('\n'), line =>
            Assert.InRange(line.Length, 0, format == SequenceFormat.Nexus ? 19_000 : 4999)
        );
        Assert.Equal(alignment.Texts(), FromText(text, Alignments)[0].Texts());
    }

    [Fact]
    public void Damaged_files_give_a_result_or_a_clear_error()
    {
        string[] texts = [.. Directory.GetFiles(Samples).Order(StringComparer.Ordinal).Select(File.ReadAllText)];
        Repeat(12_000, random =>
        {
            string text = random.Pick(texts);
            int cut = random.Next(text.Length);
            text = random.Next(4) switch
            {
                0 => text[..cut],
                1 => text[..cut] + text[random.Next(text.Length)..],
                2 => text.Insert(cut, random.Pick("0", "-1", "2147483647", "999999999", "1e999")),
                _ => random.Mutate(text, random.Pick(0.01, 0.04), "\n\n \t>#;=/'\"[]{}(),.-@+019Aaé!*:\0\uFEFF😀"),
            };
            Fuzzing.Readers.Feed(Encoding.UTF8.GetBytes(text));
        });
    }

    [CorpusFact]
    public void The_dialects_of_the_data_folder_give_their_rows() =>
        Assert.All(CorpusFactAttribute.Table("dialects/expected.tsv"), expected =>
            Assert.Equal(
                expected["rows"],
                string.Join(
                        ' ',
                        FromFile(
                            Path.Combine(Path.GetFullPath(CorpusFactAttribute.Folder), "dialects", expected["file"]),
                            Alignments
                        )[0]
                            .Texts()
                    )
                    .ToUpperInvariant()
            )
        );

    private static IEnumerable<Alignment> Alignments(LineReader lines) =>
        SequenceFiles.Alignments(lines, null, ScoringScheme.UnitCost, Serial);

    private static List<T> FromFile<T>(string file, Func<LineReader, IEnumerable<T>> read)
    {
        using var lines = LineReader.Open(Path.Combine(Samples, file), Serial);
        return [.. read(lines)];
    }

    private static List<T> FromText<T>(string text, Func<LineReader, IEnumerable<T>> read) =>
        FromBytes(Encoding.UTF8.GetBytes(text), read);

    private static List<T> FromBytes<T>(byte[] bytes, Func<LineReader, IEnumerable<T>> read)
    {
        using var lines = new LineReader(TextDecoding.Open(new MemoryStream(bytes), "sample"), "sample", Serial);
        return [.. read(lines)];
    }
}
