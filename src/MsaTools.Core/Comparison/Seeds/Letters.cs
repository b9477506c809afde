namespace MsaTools.Comparison.Seeds;

/// <summary>Bases as the seeds see them: 0 to 3 for A, C, G and T, and one value for all that is not sure.</summary>
internal static class Letters
{
    public const byte Unknown = 4;

    /// <summary>The set of bases that N stands for.</summary>
    public const byte AnyBase = 15;

    private static readonly byte[] SetOfSymbol =
    [
        .. Enumerable.Range(0, 128).Select(symbol => Alphabets.Bases(symbol) is > 0 and int set ? (byte)set : AnyBase),
    ];

    private static ReadOnlySpan<byte> LetterOfSet => [4, 0, 1, 4, 2, 4, 4, 4, 3, 4, 4, 4, 4, 4, 4, 4];

    /// <summary>
    /// Each residue's set of bases, as in <see cref="Alphabets.Bases"/>. What is no code counts as N.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static byte[] Sets(Sequence sequence)
    {
        var sets = GC.AllocateUninitializedArray<byte>(sequence.Length);
        string text = sequence.Residues;
        byte[] table = SetOfSymbol;
        for (int i = 0, at = 0; i < sets.Length; i++)
        {
            int symbol = Symbols.Next(text, ref at);
            sets[i] = (uint)symbol < (uint)table.Length ? table[symbol] : AnyBase;
        }
        return sets;
    }

    /// <summary>The other strand.</summary>
    [MethodImpl(Jit.Hot)]
    public static byte[] Flipped(byte[] letters)
    {
        var flipped = new byte[letters.Length];
        for (int i = 0; i < letters.Length; i++)
        {
            flipped[^(i + 1)] = letters[i] == Unknown ? Unknown : (byte)(3 - letters[i]);
        }
        return flipped;
    }

    [MethodImpl(Jit.Inline)]
    public static byte Of(byte set) => LetterOfSet[set & AnyBase];

    [MethodImpl(Jit.Hot)]
    public static byte[] Of(ReadOnlySpan<byte> sets)
    {
        var letters = GC.AllocateUninitializedArray<byte>(sets.Length);
        for (int i = 0; i < letters.Length; i++)
        {
            letters[i] = Of(sets[i]);
        }
        return letters;
    }
}
