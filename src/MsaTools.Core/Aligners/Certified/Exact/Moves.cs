namespace MsaTools.Aligners.Certified.Exact;

/// <summary>A column as a projection sees it: a bit for each of x, y and z that gives a symbol.</summary>
internal static class Move
{
    public const int X = 1;
    public const int Y = 2;
    public const int Z = 4;
    public const int Count = 8;

    /// <summary>1 if the move takes a symbol of the row, else 0.</summary>
    [MethodImpl(Jit.Inline)]
    public static int Takes(int move, int row) => (move & row) == 0 ? 0 : 1;

    /// <summary>The move as two of the rows see it: 1 for the first and 2 for the second.</summary>
    [MethodImpl(Jit.Inline)]
    public static int OfPair(int move, int first, int second) => Takes(move, first) | (Takes(move, second) << 1);
}

/// <summary>The gap states of a projection's three pairs, at two bits each.</summary>
internal readonly record struct GapStates(int Bits)
{
    public const int Count = 64;

    [MethodImpl(Jit.Inline)]
    public GapStates(int xy, int xz, int yz)
        : this(xy | (xz << 2) | (yz << 4)) { }

    public int XY => Bits & 3;
    public int XZ => (Bits >> 2) & 3;
    public int YZ => Bits >> 4;
}

/// <summary>What the next column costs a pair, by which of the two gives a symbol.</summary>
internal readonly record struct PairMoves(long FirstAlone, long SecondAlone, long Both);
