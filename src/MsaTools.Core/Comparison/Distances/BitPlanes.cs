using System.Numerics;
using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Distances;

/// <summary>Rows of states, sliced into bits, so that one vector compares hundreds of columns.</summary>
/// <remarks>
/// A row is a plane that marks its known cells, and then one plane for each bit of state − 1. Planes are padded with
/// unknown cells to whole vectors of any width, which is what makes the loads safe.
/// </remarks>
internal sealed unsafe class BitPlanes
{
    private const int WordsInWidestVector = 8;

    /// <summary>The two planes of bases are compared without a loop.</summary>
    private const int FewestStateBits = 2;

    /// <summary>A byte counts up to 8 bits of each vector, so it overflows after 31.</summary>
    private const int VectorsBetweenSums = 31;

    private readonly ulong[][] _rows;
    private readonly int _words;
    private readonly int _stateBits;
    private readonly int _vectorBits;

    /// <summary>Every row starts as a copy of the usual states.</summary>
    public BitPlanes(int count, ushort[] usual, int greatestState, Work work)
    {
        _words = Numbers.RoundUp(Numbers.DivideUp(usual.Length, 64), WordsInWidestVector);
        _stateBits = greatestState < 2 ? 0 : Math.Max(FewestStateBits, BitOperations.Log2((uint)greatestState - 1) + 1);
        _vectorBits = work.VectorBits;
        _rows = new ulong[count][];
        _rows[0] = new ulong[_words * (1 + _stateBits)];
        for (int place = 0; place < usual.Length; place++)
        {
            Set(0, place, usual[place]);
        }
        for (int row = 1; row < count; row++)
        {
            _rows[row] = [.. _rows[0]];
        }
    }

    [MethodImpl(Jit.Inline)]
    public void Set(int row, int place, ushort state)
    {
        ulong[] planes = _rows[row];
        int bits = state == SiteTable.Unknown ? 0 : 1 | ((state - 1) << 1);
        for (int word = place >> 6; word < planes.Length; word += _words, bits >>= 1)
        {
            planes[word] = (planes[word] & ~(1UL << place)) | ((ulong)(bits & 1) << place);
        }
    }

    /// <summary>
    /// The columns in which both rows are known and differ or, in planes of one state, in which both are known.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public int Count(int first, int second) =>
        _words == 0
            ? 0
            : _vectorBits switch
            {
                512 => Count<V512<ulong>>(_rows[first], _rows[second]),
                256 => Count<V256<ulong>>(_rows[first], _rows[second]),
                _ => Count<V128<ulong>>(_rows[first], _rows[second]),
            };

    [MethodImpl(Jit.Inline)]
    private static TVector Counted<TVector>(ulong* one, ulong* other, nint words, int stateBits)
        where TVector : unmanaged, IVector<TVector, ulong>
    {
        var known = TVector.Load(one) & TVector.Load(other);
        if (stateBits == 0)
        {
            return known;
        }
        var different =
            (TVector.Load(one + words) ^ TVector.Load(other + words))
            | (TVector.Load(one + (2 * words)) ^ TVector.Load(other + (2 * words)));
        for (int plane = FewestStateBits + 1; plane <= stateBits; plane++)
        {
            different |= TVector.Load(one + (plane * words)) ^ TVector.Load(other + (plane * words));
        }
        return known & different;
    }

    [MethodImpl(Jit.Hot)]
    private int Count<TVector>(ulong[] first, ulong[] second)
        where TVector : unmanaged, IVector<TVector, ulong>
    {
        var oddBits = TVector.Create(0x5555555555555555);
        var oddPairs = TVector.Create(0x3333333333333333);
        var oddNibbles = TVector.Create(0x0F0F0F0F0F0F0F0F);
        var oddBytes = TVector.Create(0x00FF00FF00FF00FF);
        ulong* lanes = stackalloc ulong[WordsInWidestVector];
        nint words = _words;
        int stateBits = _stateBits;
        int count = 0;
        fixed (ulong* one = first)
        fixed (ulong* other = second)
        {
            for (nint word = 0; word < words; )
            {
                var bytes = TVector.Create(0);
                for (
                    nint stop = Math.Min(words, word + (VectorsBetweenSums * TVector.Count));
                    word < stop;
                    word += TVector.Count
                )
                {
                    var bits = Counted<TVector>(one + word, other + word, words, stateBits);
                    bits -= (bits >>> 1) & oddBits;
                    bits = (bits & oddPairs) + ((bits >>> 2) & oddPairs);
                    bytes += (bits + (bits >>> 4)) & oddNibbles;
                }
                TVector.Store(lanes, (bytes & oddBytes) + ((bytes >>> 8) & oddBytes));
                ulong shorts = 0;
                for (int lane = 0; lane < TVector.Count; lane++)
                {
                    shorts += lanes[lane];
                }
                // The product's top 16 bits are the sum of the four shorts.
                count += (int)((shorts * 0x0001000100010001) >> 48);
            }
        }
        return count;
    }
}
