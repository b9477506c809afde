using System.Numerics;
using MsaTools.Simd;

namespace MsaTools.Pairwise;

/// <summary>A lane kernel in which each lane holds its sequence as bits, 32 positions a word.</summary>
internal abstract unsafe class BitLanes<TVector> : TextKernel
    where TVector : unmanaged, IVector<TVector, uint>
{
    private readonly int _symbols,
        _longest;
    private readonly int[] _lengths = new int[TVector.Count];

    protected BitLanes(int symbols, int longest)
    {
        (_symbols, _longest) = (symbols, longest);
        int words = Numbers.DivideUp(longest, 32) + 1;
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
            longest = Math.Max(longest, _lengths[lane] = sequences[batch[lane]].Length);
        }
        nint words = Clear(longest);
        for (int lane = 0; lane < batch.Length; lane++)
        {
            ushort[] codes = sequences[batch[lane]];
            uint* bits = (uint*)Matches + lane;
            for (int j = 0; j < codes.Length; j++)
            {
                bits[((codes[j] * words) + (j >> 5)) * TVector.Count] |= 1u << j;
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    public override bool TryLoad(ReadOnlySpan<string> batch, ReadOnlySpan<ushort> codeOf)
    {
        int longest = 0;
        for (int lane = 0; lane < batch.Length; lane++)
        {
            longest = Math.Max(longest, _lengths[lane] = batch[lane].Length);
        }
        if (longest > _longest)
        {
            return false;
        }
        nint stride = Clear(longest) * TVector.Count;
        for (int lane = 0; lane < batch.Length; lane++)
        {
            uint* bits = (uint*)Matches + lane;
            uint bit = 1;
            foreach (char symbol in batch[lane])
            {
                if (symbol >= (uint)codeOf.Length)
                {
                    return false;
                }
                bits[codeOf[symbol] * stride] |= bit;
                if ((bit += bit) == 0)
                {
                    bit = 1;
                    bits += TVector.Count;
                }
            }
        }
        return true;
    }

    /// <summary>The bits set among a lane's own positions, in words that lie two vectors apart.</summary>
    [MethodImpl(Jit.Inline)]
    protected int CountBits(TVector* words, int lane)
    {
        int count = 0;
        for (int bits = _lengths[lane]; bits > 0; bits -= 32, words += 2)
        {
            count += BitOperations.PopCount(((uint*)words)[lane] << Math.Max(0, 32 - bits));
        }
        return count;
    }

    [MethodImpl(Jit.Inline)]
    private nint Clear(int longest)
    {
        Words = (longest + 31) >> 5;
        new Span<TVector>(Matches, _symbols * Words).Clear();
        return Words;
    }
}

/// <summary>Edit distances.</summary>
internal sealed unsafe class MyersLanes<TVector>(int symbols, int longest) : BitLanes<TVector>(symbols, longest)
    where TVector : unmanaged, IVector<TVector, uint>
{
    [MethodImpl(Jit.Hot)]
    public override void Run(ushort[] first, Span<long> results)
    {
        TVector* state = State,
            end = state + (2 * Words),
            table = Matches;
        nint words = Words;
        for (TVector* word = state; word < end; word += 2)
        {
            word[0] = TVector.Create(uint.MaxValue);
            word[1] = default;
        }
        foreach (ushort symbol in first)
        {
            TVector* matches = table + (symbol * words);
            TVector riseCarry = TVector.Create(1),
                fallCarry = default;
            for (TVector* word = state; word < end; word += 2, matches++)
            {
                TVector rises = word[0],
                    falls = word[1];
                Myers.Step<TVector, uint>(*matches, ref rises, ref falls, ref riseCarry, ref fallCarry);
                word[0] = rises;
                word[1] = falls;
            }
        }
        for (int lane = 0; lane < results.Length; lane++)
        {
            results[lane] = first.Length + CountBits(state, lane) - CountBits(state + 1, lane);
        }
    }
}

/// <summary>Lengths of longest common subsequences (Crochemore and others). A clear bit marks a position at which the length grows.</summary>
internal sealed unsafe class SubsequenceLanes<TVector>(int symbols, int longest) : BitLanes<TVector>(symbols, longest)
    where TVector : unmanaged, IVector<TVector, uint>
{
    [MethodImpl(Jit.Hot)]
    public override void Run(ushort[] first, Span<long> results)
    {
        TVector* state = State,
            table = Matches,
            none = state + Words;
        nint words = Words;
        for (nint word = 0; word < words; word++)
        {
            (state[word], none[word]) = (TVector.Create(uint.MaxValue), default);
        }

        // Two rows a pass keep two chains of carries in flight.
        for (int i = 0; i < first.Length; i += 2)
        {
            TVector* upper = table + (first[i] * words),
                lower = i + 1 < first.Length ? table + (first[i + 1] * words) : none;
            TVector upperCarry = default,
                lowerCarry = default;
            for (nint word = 0; word < words; word++)
            {
                state[word] = Step(Step(state[word], upper[word], ref upperCarry), lower[word], ref lowerCarry);
            }
        }
        for (int lane = 0; lane < results.Length; lane++)
        {
            int clear = 0;
            for (nint word = 0; word < words; word++)
            {
                clear += BitOperations.PopCount(~((uint*)(state + word))[lane]);
            }
            results[lane] = clear;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static TVector Step(TVector row, TVector matches, ref TVector carry)
    {
        TVector hits = row & matches,
            sum = row + hits + carry;
        carry = (hits | TVector.AndNot(row, sum)) >>> 31;
        return sum | (row ^ hits);
    }
}
