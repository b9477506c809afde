using System.Numerics;
using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Pairwise;

/// <summary>
/// Lengths of longest common subsequences (Crochemore and others). A clear bit marks a position at which the length
/// grows.
/// </summary>
/// <remarks>
///   row′ = (row + (row &amp; matches)) | (row &amp; ~matches)
/// with the sum carried from word to word. Positions past a lane's end never match, so their bits stay set.
/// </remarks>
internal sealed unsafe class SubsequenceLanes<TVector>(int symbols, int longest) : BitLanes<TVector>(symbols, longest)
    where TVector : unmanaged, IVector<TVector, uint>
{
    [MethodImpl(Jit.Hot)]
    public override void Run(ushort[] first, Span<long> results)
    {
        TVector* state = State;
        TVector* table = Matches;
        TVector* none = state + Words;
        nint words = Words;
        for (nint word = 0; word < words; word++)
        {
            state[word] = TVector.Create(uint.MaxValue);
            none[word] = default;
        }

        // Two rows a pass keep two chains of carries in flight.
        for (int i = 0; i < first.Length; i += 2)
        {
            TVector* upper = table + (first[i] * words);
            TVector* lower = i + 1 < first.Length ? table + (first[i + 1] * words) : none;
            TVector upperCarry = default;
            TVector lowerCarry = default;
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
        TVector hits = row & matches;
        TVector sum = row + hits + carry;
        carry = (hits | TVector.AndNot(row, sum)) >>> (WordBits - 1);
        return sum | (row ^ hits);
    }
}
