using System.Numerics;
using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Pairwise;

/// <summary>A lane kernel in which each lane holds its sequence as bits, 32 positions a word.</summary>
internal abstract unsafe class BitLanes<TVector> : LaneKernel
    where TVector : unmanaged, IVector<TVector, uint>
{
    protected const int WordShift = 5;
    protected const int WordBits = 1 << WordShift;

    private readonly int _symbols;
    private readonly int[] _lengths = new int[TVector.Count];

    protected BitLanes(int symbols, int longest)
    {
        _symbols = symbols;
        int words = Numbers.DivideUp(longest, WordBits) + 1;
        Matches = Memory.Take<TVector>((long)symbols * words);
        State = Memory.Take<TVector>(2 * words);
    }

    public override int Lanes => TVector.Count;

    protected int Words { get; private set; }

    /// <summary>For each symbol and then each word, a bit for each position that holds the symbol.</summary>
    protected TVector* Matches { get; }

    /// <summary>Room for two vectors a word.</summary>
    protected TVector* State { get; }

    [MethodImpl(Jit.Hot)]
    public override void Load(ushort[][] sequences, ReadOnlySpan<int> batch)
    {
        int longest = 0;
        for (int lane = 0; lane < batch.Length; lane++)
        {
            _lengths[lane] = sequences[batch[lane]].Length;
            longest = Math.Max(longest, _lengths[lane]);
        }
        Words = (longest + WordBits - 1) >> WordShift;
        new Span<TVector>(Matches, _symbols * Words).Clear();
        nint words = Words;
        for (int lane = 0; lane < batch.Length; lane++)
        {
            ushort[] codes = sequences[batch[lane]];
            uint* bits = (uint*)Matches + lane;
            for (int j = 0; j < codes.Length; j++)
            {
                bits[((codes[j] * words) + (j >> WordShift)) * TVector.Count] |= 1u << j;
            }
        }
    }

    /// <summary>The bits set among a lane's own positions, in words that lie two vectors apart.</summary>
    [MethodImpl(Jit.Inline)]
    protected int CountBits(TVector* words, int lane)
    {
        int count = 0;
        for (int bits = _lengths[lane]; bits > 0; bits -= WordBits, words += 2)
        {
            count += BitOperations.PopCount(((uint*)words)[lane] << Math.Max(0, WordBits - bits));
        }
        return count;
    }
}
