using MsaTools.Comparison.Seeds;

namespace MsaTools.Comparison.Blocks;

/// <summary>Bases or amino acids as small numbers, with one more number for all that is not sure.</summary>
internal sealed class LetterCode
{
    /// <summary>Stands where no word starts that could tell a place.</summary>
    public const int NoWord = -1;

    private const int LongestPeriod = 3;

    private readonly byte[] _letterOf = new byte[128];
    private readonly int _bits;
    private readonly int _shortestWord;
    private readonly int _longestWord;

    private LetterCode(string symbols, float chance, int bits, int shortestWord, int longestWord)
    {
        Unknown = (byte)symbols.Length;
        Chance = chance;
        _bits = bits;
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

    /// <summary>For a sequence of bases or amino acids, in which each symbol is one character.</summary>
    [MethodImpl(Jit.Hot)]
    public byte[] Spell(Sequence sequence)
    {
        var letters = GC.AllocateUninitializedArray<byte>(sequence.Length);
        string text = sequence.Residues;
        ReadOnlySpan<byte> table = _letterOf;
        for (int i = 0; i < letters.Length; i++)
        {
            letters[i] = table[Math.Min(text[i], table.Length - 1)];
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

    /// <summary>
    /// The word that starts at each position. Those with an unknown letter, and short tandem repeats, are left out.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public int[] Words(ReadOnlySpan<byte> letters, int length)
    {
        var words = GC.AllocateUninitializedArray<int>(Math.Max(0, letters.Length - length + 1));
        int bits = _bits;
        int mask = (1 << (bits * length)) - 1;

        // These two periods include all the shorter ones.
        int longer = bits * Math.Min(LongestPeriod, length / 2);
        int shorter = Math.Max(bits, longer - bits);
        for (int i = 0, word = 0, known = 0; i < letters.Length; i++)
        {
            word = ((word << bits) | (letters[i] & ((1 << bits) - 1))) & mask;
            known = letters[i] == Unknown ? 0 : known + 1;
            if (i >= length - 1)
            {
                bool repeats =
                    word >> longer == (word & (mask >> longer)) || word >> shorter == (word & (mask >> shorter));
                words[i - length + 1] = known < length || repeats ? NoWord : word;
            }
        }
        return words;
    }
}
