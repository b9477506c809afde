namespace MsaTools.Tests;

/// <summary>Sequences as they come from a laboratory, each kind as the rows of its one right alignment.</summary>
/// <remarks>The first row is the source of the others. An n may stand anywhere within its gap.</remarks>
internal static class Bench
{
    public static string[] Rows(string kind, Random random) =>
        kind switch
        {
            "substrings" => Pieces(random, random.Text(random.Pick(1500, 9000)), 40, 900, 0),
            "partials" => Pieces(random, random.Text(4000, "AACGTT"), 150, 1000, random.Pick(0.02, 0.06, 0.12)),
            "peptides" => Pieces(random, random.Text(400, Seeded.Protein), 20, 90, random.Pick(0, 0.1), Seeded.Protein),
            "primers" => Primers(random),
            "overlaps" => Reads(random),
            "dropouts" => Changed(random, 3000, (start, _) => (start, new string('N', random.Next(100, 600)))),
            "spacers" => Changed(random, 1500, (start, _) => (start, "nnnnnnnnnn" + Gap(random.Next(100, 400)))),
            "deletions" => Deletions(random),
            "repeats" => Repeats(random),
            _ => throw new ArgumentException(kind),
        };

    private static string Gap(int length) => new('-', length);

    private static string Placed(string piece, int start, int width) => (Gap(start) + piece).PadRight(width, '-');

    private static string[] Pieces(
        Random random,
        string whole,
        int shortest,
        int longest,
        double rate,
        string letters = Seeded.Dna
    )
    {
        string Piece(int length)
        {
            int start = random.Next(whole.Length - length + 1);
            return Placed(random.Substitute(whole.Substring(start, length), rate, letters), start, whole.Length);
        }
        var relatives = Enumerable
            .Range(0, letters == Seeded.Dna ? random.Pick(0, 3) : 0)
            .Select(_ => random.Substitute(whole, rate / 2, letters));
        return [whole, .. relatives, .. Enumerable.Range(0, 10).Select(_ => Piece(random.Next(shortest, longest)))];
    }

    private static string[] Primers(Random random)
    {
        string gene = random.Text(random.Pick(600, 1500, 9000));
        string Primer(int start)
        {
            char[] bases = gene.Substring(start, 20).ToCharArray();
            foreach (int place in random.GetItems(Numbers.Range(20), random.Next(4)))
            {
                bases[place] = Alphabets.NucleotideCodes[Alphabets.Bases(bases[place]) | (1 << random.Next(4))];
            }
            return Placed(new string(bases), start, gene.Length);
        }
        return
        [
            gene,
            .. Enumerable.Range(0, random.Pick(0, 6)).Select(_ => random.Substitute(gene, 0.03)),
            .. Enumerable.Range(0, 6).Select(_ => Primer(random.Next(gene.Length - 20))),
        ];
    }

    private static string[] Reads(Random random)
    {
        var reads = new List<(int Start, int Length)> { (0, 800) };
        for (int count = random.Pick(2, 3, 12); reads.Count < count; )
        {
            reads.Add((reads[^1].Start + reads[^1].Length - random.Next(60, 151), random.Pick(800, 800, 400)));
        }
        string contig = random.Text(reads[^1].Start + reads[^1].Length);
        return
        [
            .. reads.Select(read =>
                Placed(random.Substitute(contig.Substring(read.Start, read.Length), 0.005), read.Start, contig.Length)
            ),
        ];
    }

    /// <summary>Relatives, of which most have a stretch written over.</summary>
    private static string[] Changed(Random random, int length, Func<int, string, (int Start, string Text)> change)
    {
        string source = random.Text(length);
        string Relative(int row)
        {
            string own = random.Substitute(source, 0.02);
            var (start, text) = change(random.Next(200, length - 800), own);
            return row % 4 == 0 ? own : own[..start] + text + own[(start + text.Length)..];
        }
        return [source, .. Enumerable.Range(0, 8).Select(Relative)];
    }

    private static string[] Deletions(Random random)
    {
        string source = random.Text(4000);
        string Deleted(int length)
        {
            int start = random.Next(100, 3900 - length);
            while (source[start - 1] == source[start + length - 1])
            {
                start--;
            }

            // The bases around a gap say where it is, so they stay as they are.
            const int Guard = 8;
            return random.Substitute(source[..(start - Guard)], 0.01)
                + source[(start - Guard)..start]
                + Gap(length)
                + source.Substring(start + length, Guard)
                + random.Substitute(source[(start + length + Guard)..], 0.01);
        }
        return [source, random.Substitute(source, 0.01), Deleted(2000), Deleted(random.Next(300, 800)), Deleted(40)];
    }

    private static string[] Repeats(Random random)
    {
        string unit = random.Pick("A", "CA", "CAG");
        string before = random.Text(150);
        string after = random.Text(150);
        string Row(int copies) =>
            random.Substitute(before, 0.01)
            + "CCGTT"
            + string.Concat(Enumerable.Repeat(unit, copies)).PadLeft(14 * unit.Length, '-')
            + "TTGCC"
            + random.Substitute(after, 0.01);
        return [Row(14), .. Enumerable.Range(0, 7).Select(_ => Row(random.Next(6, 15)))];
    }
}
