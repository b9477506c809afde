namespace MsaTools.Comparison.Seeds;

/// <summary>Steps through the words of some letters that can tell a place.</summary>
/// <remarks>It passes over words with an unknown letter, and over short tandem repeats.</remarks>
internal ref struct KmerReader(ReadOnlySpan<byte> letters, int length, LetterCode code)
{
    public const int LongestWord = 16;

    private const int LongestPeriod = 3;

    private readonly ReadOnlySpan<byte> _letters = letters;
    private readonly int _bits = code.Bits;
    private readonly byte _unknown = code.Unknown;
    private readonly uint _mask = uint.MaxValue >> (32 - (code.Bits * length));

    /// <summary>In bits. These two periods include all the shorter ones.</summary>
    private readonly int _longerPeriod = code.Bits * Math.Min(LongestPeriod, length / 2);
    private readonly int _shorterPeriod = code.Bits * Math.Clamp((length / 2) - 1, 1, LongestPeriod - 1);
    private int _next;
    private int _known;

    /// <summary>The last letter is lowest.</summary>
    public uint Word { get; private set; }

    public readonly int Start => _next - length;

    /// <summary>Spreads a word over all 32 bits, one to one. The high bits are the best mixed.</summary>
    [MethodImpl(Jit.Inline)]
    public static uint Hash(uint word) => word * 0x9E3779B1;

    /// <summary>Each word once, if its hash is no larger than a limit.</summary>
    [MethodImpl(Jit.Hot)]
    public uint[] Distinct(uint largestHash = uint.MaxValue)
    {
        var words = new HashSet<uint>();
        while (MoveNext())
        {
            if (Hash(Word) <= largestHash)
            {
                words.Add(Word);
            }
        }
        return [.. words];
    }

    [MethodImpl(Jit.Inline)]
    public bool MoveNext()
    {
        while (_next < _letters.Length)
        {
            // The bits of an unknown letter have left the word before it counts again.
            byte letter = _letters[_next++];
            Word = ((Word << _bits) | letter) & _mask;
            _known = letter == _unknown ? 0 : _known + 1;
            if (_known >= length && !Repeats(_shorterPeriod) && !Repeats(_longerPeriod))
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
    private readonly bool Repeats(int period) => Word >> period == (Word & (_mask >> period));
}
