namespace MsaTools.Comparison.Distances;

/// <summary>A sequence's words of one length, sorted, for comparing sequences without aligning them.</summary>
/// <remarks>See Edgar (2004), MUSCLE.</remarks>
internal sealed class KmerSpectrum
{
    private readonly ushort[] _codes;
    private readonly ulong[] _words;

    /// <param name="codes">The sequence.</param>
    /// <param name="symbols">The size of its alphabet; to the power of the length it must fit in 64 bits.</param>
    /// <param name="length">The word length.</param>
    /// <param name="unknown">The code of N, whose words are left out; or −1.</param>
    [MethodImpl(Jit.Hot)]
    public KmerSpectrum(ushort[] codes, int symbols, int length, int unknown = -1)
    {
        _codes = codes;
        _words = new ulong[Math.Max(0, codes.Length - length + 1)];
        int count = 0;
        for (int i = 0; i < _words.Length; i++)
        {
            ulong word = 0;
            bool isKnown = true;
            foreach (ushort code in codes.AsSpan(i, length))
            {
                word = (word * (ulong)symbols) + code;
                isKnown &= code != unknown;
            }
            _words[count] = word;
            count += isKnown ? 1 : 0;
        }
        Array.Resize(ref _words, count);
        Array.Sort(_words);
    }

    /// <summary>Long enough that unrelated sequences of this length share few words.</summary>
    public static int UsualLength(bool nucleotide, int longest) =>
        nucleotide ? Math.Clamp((int)(long.Log2(longest + 1L) / 2) + 3, 4, 12) : 3;

    /// <summary>One minus the share of the shorter sequence's words that the other has too.</summary>
    [MethodImpl(Jit.Hot)]
    public double DistanceTo(KmerSpectrum other)
    {
        ulong[] a = _words;
        ulong[] b = other._words;
        int shared = 0;
        for (int i = 0, j = 0; i < a.Length && j < b.Length; )
        {
            ulong x = a[i];
            ulong y = b[j];
            shared += x == y ? 1 : 0;
            i += x <= y ? 1 : 0;
            j += x >= y ? 1 : 0;
        }
        int most = Math.Min(a.Length, b.Length);
        return most > 0 ? 1 - ((double)shared / most)
            : _codes.AsSpan().SequenceEqual(other._codes) ? 0
            : 1;
    }
}
