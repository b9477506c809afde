namespace MsaTools.Model.Sequences;

internal static class Alphabets
{
    /// <summary>IUPAC codes, placed so that a code's index is its set of bases: A = 1, C = 2, G = 4, T = 8.</summary>
    public const string NucleotideCodes = "-ACMGRSVTWYHKDBN";

    /// <summary>The twenty amino acids, in the order of the published matrices.</summary>
    public const string AminoAcids = "ARNDCQEGHILKMFPSTWYV";

    public static bool IsNucleotide(this Alphabet alphabet) => alphabet is Alphabet.DNA or Alphabet.RNA;

    /// <summary>Whether a symbol stands for a residue that was not read.</summary>
    public static bool IsUnknown(this Alphabet alphabet, int symbol) =>
        alphabet != Alphabet.Text && (symbol is 'X' or 'x' or '?' || (alphabet.IsNucleotide() && symbol is 'N' or 'n'));

    /// <summary>The set of bases that a letter stands for; 0 if it is no nucleotide code.</summary>
    public static int Bases(int symbol) =>
        symbol is 'U' or 'u' ? 8
        : symbol is < 'A' or > 'z' ? 0
        : Math.Max(0, NucleotideCodes.IndexOf(char.ToUpperInvariant((char)symbol), StringComparison.Ordinal));

    /// <summary>Judges the whole set, so that one short protein rich in A, C, G and T does not mislead.</summary>
    public static Alphabet Detect(IEnumerable<Sequence> sequences)
    {
        var total = new long[128];
        foreach (var sequence in sequences)
        {
            Tally(sequence.Residues, total);
        }
        return Judge(total);
    }

    /// <summary>
    /// Judged from the start of the first records, which is enough for views and hints and keeps them instant.
    /// </summary>
    public static Alphabet Glance(IEnumerable<Sequence> sequences) =>
        Detect(
            sequences
                .Take(200)
                .Select(sequence =>
                    sequence.WithResidues(sequence.Residues[..Math.Min(sequence.Residues.Length, 5000)])
                )
        );

    /// <summary>
    /// As a glance, but short words are text even if their letters could be residues, as those of most words can.
    /// </summary>
    public static Alphabet OfBiological(IReadOnlyList<Sequence> sequences)
    {
        var alphabet = Glance(sequences);
        bool isWordLike = sequences.All(sequence => sequence.Length <= Words.Longest);
        bool isCapitalBases =
            alphabet.IsNucleotide()
            && !sequences.Any(sequence => sequence.Residues.All(char.IsLower) && sequence.Length is > 0 and < 10);
        return isWordLike && !isCapitalBases ? Alphabet.Text : alphabet;
    }

    /// <summary>
    /// Refuses a set with both a record that can only be protein and one that can only be nucleotide.
    /// </summary>
    public static void RequireOneKind(IEnumerable<Sequence> sequences)
    {
        const int LongEnoughToTell = 25;
        Sequence? protein = null;
        Sequence? nucleotide = null;
        var counts = new long[128];
        foreach (var sequence in sequences)
        {
            Array.Clear(counts);
            Tally(sequence.Residues, counts);
            if (Judge(counts).IsNucleotide())
            {
                nucleotide ??=
                    Sum(counts, "ACGTU") >= LongEnoughToTell && "ACGTU".Count(letter => Sum(counts, [letter]) > 0) >= 3
                        ? sequence
                        : null;
            }
            else
            {
                protein ??= Sum(counts, "EFILPQ") * 10 > sequence.Length ? sequence : null;
            }
        }
        if (protein is not null && nucleotide is not null)
        {
            throw new MsaException(
                MsaError.MixedAlphabets,
                $"{Names.Quote(protein.Name)} is protein and {Names.Quote(nucleotide.Name)} is nucleotide. "
                    + "Align them apart, or choose with -Alphabet.",
                nucleotide.Name
            );
        }
    }

    public static string ReverseComplement(string residues)
    {
        bool rna = residues.AsSpan().ContainsAny('U', 'u') && !residues.AsSpan().ContainsAny('T', 't');
        return string.Create(residues.Length, residues, (flipped, text) =>
        {
            for (int i = 0; i < text.Length; i++)
            {
                int bases = Bases(text[i]);
                char mate =
                    bases == 0
                        ? text[i]
                        : NucleotideCodes[((bases & 1) << 3) | ((bases & 2) << 1) | ((bases & 4) >> 1) | (bases >> 3)];
                mate = rna && mate == 'T' ? 'U' : mate;
                flipped[^(i + 1)] = char.IsLower(text[i]) ? char.ToLowerInvariant(mate) : mate;
            }
        });
    }

    [MethodImpl(Jit.Hot)]
    private static void Tally(string text, long[] counts)
    {
        foreach (char symbol in text)
        {
            counts[Math.Min((int)symbol, 127)]++;
        }
    }

    private static Alphabet Judge(long[] counts)
    {
        long letters = Sum(counts, "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
        if (letters + counts['*'] + counts['?'] + counts[Symbols.Frameshift] < counts.Sum())
        {
            return Alphabet.Text;
        }
        bool nucleotide =
            Sum(counts, "ACGTUN") >= 0.9 * letters
            || (Sum(counts, "EFIJLOPQZ") == 0 && Sum(counts, "ACGTUN") >= 0.6 * letters);
        // An exclamation mark among a few letters is punctuation.
        bool isExclaimed = !nucleotide && counts[Symbols.Frameshift] * Words.Longest > letters;
        return isExclaimed ? Alphabet.Text
            : !nucleotide ? Alphabet.Protein
            : Sum(counts, "U") > Sum(counts, "T") ? Alphabet.RNA
            : Alphabet.DNA;
    }

    private static long Sum(long[] counts, ReadOnlySpan<char> letters)
    {
        long sum = 0;
        foreach (char letter in letters)
        {
            sum += counts[letter] + counts[letter | 0x20];
        }
        return sum;
    }
}
