namespace MsaTools.Comparison.Seeds;

/// <summary>Steps through the words of some <see cref="Letters"/> that can tell a place.</summary>
/// <remarks>It passes over words with an unknown base, and over repeats of one, two or three bases.</remarks>
internal ref struct KmerReader(ReadOnlySpan<byte> letters, int length)
{
    public const int LongestWord = 16;

    private readonly ReadOnlySpan<byte> _letters = letters;
    private readonly uint _mask = uint.MaxValue >> (32 - (2 * length));
    private int _next;
    private int _known;

    /// <summary>Two bits a base, the last base lowest.</summary>
    public uint Word { get; private set; }

    public readonly int Start => _next - length;

    /// <summary>Spreads a word over all 32 bits, one to one. The high bits are the best mixed.</summary>
    [MethodImpl(Jit.Inline)]
    public static uint Hash(uint word) => word * 0x9E3779B1;

    [MethodImpl(Jit.Inline)]
    public bool MoveNext()
    {
        while (_next < _letters.Length)
        {
            byte letter = _letters[_next++];
            Word = ((Word << 2) | (letter & 3u)) & _mask;
            _known = letter == Letters.Unknown ? 0 : _known + 1;
            if (_known >= length && !HasPeriod(2) && !HasPeriod(3))
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>The next word will start here or later.</summary>
    public void SkipTo(int start)
    {
        _next = start;
        _known = 0;
    }

    [MethodImpl(Jit.Inline)]
    private readonly bool HasPeriod(int bases) => Word >> (2 * bases) == (Word & (_mask >> (2 * bases)));
}
