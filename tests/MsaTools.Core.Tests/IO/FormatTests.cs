using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using MsaTools.IO.Formats;
using static MsaTools.Tests.Seeded;

namespace MsaTools.Tests;

public class FormatTests
{
    private static readonly SequenceFormat[] RoundTrip =
    [
        .. Enum.GetValues<SequenceFormat>()
            .Except([
                SequenceFormat.Fastq,
                SequenceFormat.GenBank,
                SequenceFormat.Embl,
                SequenceFormat.Html,
                SequenceFormat.Svg,
            ])
            .Where(format => format < SequenceFormat.Pir),
    ];

    private static readonly string[] AwkwardNames =
    [
        "sp|P1|A_B/1-9",
        "a b",
        "it's",
        "(x,y):[z];",
        "Müller",
        "=SUM(A1)",
        "<script>",
        "#1",
        "//",
        "12",
        "\"q\"",
        "twin",
        "twin",
        "CLUSTAL",
        ">x",
        "a_very_long_name_1",
        "a_very_long_name_2",
        "end",
    ];

    private static readonly string[] ReadOnlySamples =
    [
        "@a x\nACGT\n+\n@III\n@b\nAC\nGT\n+b\nII\nII\n",
        "LOCUS       a 4 bp DNA\nDEFINITION  x.\nORIGIN\n        1 acgt\n//\nLOCUS       b 4 bp\nORIGIN\n"
            + "        1 ac gt\n//\n",
        "ID   a; 4 BP.\nDE   x\nSQ   Sequence 4 BP;\n     acgt       4\n//\nID   b\nSQ   Sequence\n     ACGT\n//\n",
    ];

    public static TheoryData<SequenceFormat> Formats => [.. RoundTrip];

    [Fact]
    public void The_facade_reads_what_it_writes()
    {
        var (folder, sequences) = (Directory.CreateTempSubdirectory(), new Random(1).Family(4, 30, 0.2));
        string path = Path.Combine(folder.FullName, "family.aln.gz");
        Msa.Write(Msa.Optimize(Msa.Progressive(sequences)), path);
        var back = Msa.ReadSequences(path);
        folder.Delete(recursive: true);
        Assert.Equal(
            sequences.Select(sequence => (sequence.Name, sequence.Residues)),
            back.Select(sequence => (sequence.Name, sequence.Residues))
        );
    }

    [Theory, MemberData(nameof(Formats))]
    public void What_is_written_reads_back_and_a_changed_name_is_warned_of(SequenceFormat format) =>
        Repeat(300, random =>
        {
            var alignment = Sample(random, AwkwardNames);
            var warnings = new List<string>();
            var copy = Read(
                Encoding.UTF8.GetBytes(Write(alignment, format, Serial with { Warn = (_, text) => warnings.Add(text) }))
            );
            Assert.Equal(alignment.Texts(), copy.Texts());
            Assert.True(
                warnings.Count > 0
                    || alignment.Rows.Select(row => row.Name).SequenceEqual(copy.Rows.Select(row => row.Name))
            );
        });

    [Theory, MemberData(nameof(Formats))]
    public void Encodings_line_ends_and_gzip_change_nothing(SequenceFormat format) => Repeat(60, random =>
        {
            string text = Write(Sample(random, ["Müller", "alpha", "bêta"]), format, Serial);
            var encoding = random.Pick(
                Encoding.UTF8,
                Encoding.Unicode,
                Encoding.BigEndianUnicode,
                Encoding.UTF32,
                Encoding.Latin1
            );
            byte[] bytes =
            [
                .. encoding.GetPreamble(),
                .. encoding.GetBytes(text.TrimEnd('\n').Replace("\n", random.Pick("\r\n", "\r", "  \n"))),
            ];
            int cut = random.Next(bytes.Length);
            var (expected, found) = (
                Read(Encoding.UTF8.GetBytes(text)),
                Read(random.Next(2) == 0 ? bytes : [.. Packed(bytes[..cut]), .. Packed(bytes[cut..])])
            );
            Assert.Equal(
                expected.Rows.Select(row => (row.Name, row.Aligned)),
                found.Rows.Select(row => (row.Name, row.Aligned))
            );
        });

    [Fact]
    public void A_gzip_file_cut_anywhere_is_refused()
    {
        byte[] whole = Packed(
            Encoding.UTF8.GetBytes(Write(Sample(new Random(1), ["a"]), SequenceFormat.Fasta, Serial))
        );
        Assert.All(Enumerable.Range(2, whole.Length - 2), length =>
            Assert.Equal(MsaError.CorruptGzip, Assert.Throws<MsaException>(() => Read(whole[..length])).Error)
        );
    }

    [Fact]
    public void Records_that_are_only_read_give_their_residues() =>
        Assert.All(ReadOnlySamples, text =>
            Assert.Equal(
                ["a ACGT", "b ACGT"],
                Read(Encoding.UTF8.GetBytes(text)).Rows.Select(row => $"{row.Name} {row.Residues.ToUpperInvariant()}")
            )
        );

    [Theory]
    [InlineData("My title\n; note\n# note\n> a first\n  1 AC -G\n\n>b\nACTG")]
    [InlineData("MUSCLE (3.8) multiple sequence alignment\n\na  AC 2\nb  AC 2\n\na  -G 3\nb  TG 4\n    *\n")]
    [InlineData("2 4\na  AC\nb  AC\n\n-G\nTG\n")]
    [InlineData("2 4\na         AC\n-G\nb         AC\nTG\n")]
    [InlineData("# STOCKHOLM 1.0\na AC\nb AC\n\na .G\nb TG\n//\n")]
    [InlineData(
        "#NEXUS [c]\nbegin data; dimensions ntax=2 nchar=4; format interleave matchchar=. gap=-;\nmatrix\n"
            + "'a' AC\nb ..[x]\n\na -G\nb T.\n;end;"
    )]
    [InlineData(" MSF: 9 Type: N Check: 1 ..\n Name: a Len: 9\n Name: b Len: 9\n//\n\na AC.G\nb ACTG\n")]
    [InlineData("id;sequence\na;AC-G\n\"b\";ACTG\n")]
    public void Dialects_are_told_by_content(string text) =>
        Assert.Equal(
            ["a AC-G", "b ACTG"],
            Read(Encoding.UTF8.GetBytes(text)).Rows.Select(row => $"{row.Name} {row.Aligned.ToUpperInvariant()}")
        );

    [CorpusFact]
    public void Public_files_give_the_rows_that_Biopython_reads() =>
        Assert.All(CorpusFactAttribute.Table("formats/expected.tsv"), expected =>
        {
            using var lines = LineReader.Open(
                Path.Combine(CorpusFactAttribute.Folder, "formats", expected["file"]),
                Serial
            );
            string[] rows =
                expected["content"] == "alignment"
                    ? SequenceFiles.Alignments(lines, null, ScoringScheme.UnitCost, Serial).First().Texts()
                    : [.. SequenceFiles.Sequences(lines, null, Serial).Select(sequence => sequence.Residues)];
            if (expected["file"] is "aster_blast.pro" or "aster_pearson.pro")
            {
                // The table counts the 50 letters of these files' comment lines as residues. The protein has 107.
                Assert.Matches("^GGHVNPAV[A-Z]{91}GFIVGANI$", Assert.Single(rows));
                return;
            }

            Assert.Equal(
                expected["sha256"],
                Convert.ToHexStringLower(
                    SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', rows).ToUpperInvariant()))
                )
            );
        });

    private static Alignment Sample(Random random, string[] names)
    {
        string letters = random.Pick(Dna, Protein + "*");
        Sequence[] sequences =
        [
            .. Enumerable
                .Range(0, random.Next(1, 6))
                .Select(_ => new Sequence(random.Pick(names), random.Text(random.Pick(1, 9, 60, 125), letters))),
        ];
        return random.Scatter(sequences, new PairTerms(ScoringScheme.UnitCost, sequences.Length));
    }

    internal static string Write(Alignment alignment, SequenceFormat format, Work work)
    {
        using var text = new StringWriter { NewLine = "\n" };
        SequenceFiles.Writer<IAlignmentWriter>("", format).Write(text, alignment, work);
        return text.ToString();
    }

    private static Alignment Read(byte[] bytes, SequenceFormat? format = null)
    {
        using var lines = new LineReader(TextDecoding.Open(new MemoryStream(bytes), "sample"), "sample", Serial);
        return SequenceFiles.Alignments(lines, format, ScoringScheme.UnitCost, Serial).ToList()[0];
    }

    internal static byte[] Packed(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Optimal))
        {
            packer.Write(bytes);
        }

        return packed.ToArray();
    }
}
