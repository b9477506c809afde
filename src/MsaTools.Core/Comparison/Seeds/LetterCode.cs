namespace MsaTools.Comparison.Seeds;

/// <summary>Bases or amino acids as small numbers, with one more number for all that is not sure.</summary>
internal sealed class LetterCode
{
    private readonly byte[] _letterOf = new byte[128];

    private readonly int _shortestWord;
    private readonly int _longestWord;

    private LetterCode(string symbols, float chance, int bits, int shortestWord, int longestWord)
    {
        Unknown = (byte)symbols.Length;
        Chance = chance;
        Bits = bits;
        _shortestWord = shortestWord;
        _longestWord = longestWord;
        for (int symbol = 0; symbol < _letterOf.Length; symbol++)
        {
            char upper = char.ToUpperInvariant((char)symbol);
            int letter = symbols.IndexOf(upper == 'U' && IsNucleotide ? 'T' : upper, StringComparison.Ordinal);
            _letterOf[symbol] = letter < 0 ? Unknown : (byte)letter;
        }
    }

    /// <summary>The same numbers as <see cref="Letters"/> has.</summary>
    public static LetterCode Bases { get; } = new("ACGT", 0.27f, bits: 2, shortestWord: 8, longestWord: 15);

    public static LetterCode AminoAcids { get; } =
        new(Alphabets.AminoAcids, 0.065f, bits: 5, shortestWord: 3, longestWord: 6);

    /// <summary>It follows the last letter.</summary>
    public byte Unknown { get; }

    /// <summary>What a letter takes in a word.</summary>
    public int Bits { get; }

    /// <summary>How often two unrelated residues are the same, in natural sequences.</summary>
    public float Chance { get; }

    public bool IsNucleotide => Unknown == Letters.Unknown;

    /// <summary>Null for text, which has no model of chance.</summary>
    public static LetterCode? Of(Alphabet alphabet) =>
        alphabet.IsNucleotide() ? Bases
        : alphabet == Alphabet.Protein ? AminoAcids
        : null;

    /// <summary>So many identical residues are worth about these nats.</summary>
    public int Residues(float nats) => (int)(nats / -QuickMath.Log(Chance));

    [MethodImpl(Jit.Hot)]
    public byte[] Spell(Sequence sequence)
    {
        var letters = GC.AllocateUninitializedArray<byte>(sequence.Length);
        string text = sequence.Residues;
        ReadOnlySpan<byte> table = _letterOf;
        for (int i = 0, at = 0; i < letters.Length; i++)
        {
            letters[i] = table[Math.Min(Symbols.Next(text, ref at), table.Length - 1)];
        }
        return letters;
    }

    [MethodImpl(Jit.Inline)]
    public byte Letter(int symbol) => (uint)symbol < (uint)_letterOf.Length ? _letterOf[symbol] : Unknown;

    /// <summary>The shortest words that seldom occur by chance among so many residues.</summary>
    public int WordLength(long residues)
    {
        const int TriesForOneHit = 8;
        float nats = QuickMath.Log((float)(residues + 1) * TriesForOneHit);
        return Math.Clamp(Residues(nats) + 1, _shortestWord, _longestWord);
    }
}
