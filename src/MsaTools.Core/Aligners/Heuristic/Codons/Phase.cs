namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>
/// A base's place in its codon, from the left, and the gene's strand. A set of bases has room for it.
/// </summary>
internal static class Phase
{
    public const byte None = 0;

    /// <summary>The leftmost base of a codon on each strand. The other two follow it.</summary>
    public const byte Forward = 1;
    public const byte Reverse = 4;
    public const int Count = 7;

    private const int SetBits = 4;

    [MethodImpl(Jit.Inline)]
    public static byte Of(byte set) => (byte)(set >> SetBits);

    [MethodImpl(Jit.Inline)]
    public static byte On(byte set, int phase) => (byte)((phase << SetBits) | (set & ((1 << SetBits) - 1)));

    /// <summary>How many bases of its codon stand to the left of a coding base.</summary>
    [MethodImpl(Jit.Inline)]
    public static int Offset(byte phase) => (phase - 1) % 3;

    /// <summary>Whether a gap before the base with this set would split a codon.</summary>
    public static bool IsInside(byte set) => Of(set) is not (None or Forward or Reverse);

    /// <summary>Two bases keep the frame if they have one of these bits in common.</summary>
    [MethodImpl(Jit.Inline)]
    public static int Mask(byte phase) => phase == None ? -1 : 1 << Offset(phase);

    /// <summary>Its place as the codon is read, from 0 to 2.</summary>
    public static int Place(byte phase) => phase < Reverse ? Offset(phase) : 2 - Offset(phase);
}
