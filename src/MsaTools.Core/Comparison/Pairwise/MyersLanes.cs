using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Pairwise;

/// <summary>Edit distances, by <see cref="Myers.Step"/>.</summary>
/// <remarks>
/// The state holds the rises and then the falls of each word. A distance is the first column's plus the last row's
/// steps.
/// </remarks>
internal sealed unsafe class MyersLanes<TVector>(int symbols, int longest) : BitLanes<TVector>(symbols, longest)
    where TVector : unmanaged, IVector<TVector, uint>
{
    [MethodImpl(Jit.Hot)]
    public override void Run(ushort[] first, Span<long> results)
    {
        TVector* state = State;
        TVector* end = state + (2 * Words);
        TVector* table = Matches;
        nint words = Words;
        for (TVector* word = state; word < end; word += 2)
        {
            word[0] = TVector.Create(uint.MaxValue);
            word[1] = default;
        }
        foreach (ushort symbol in first)
        {
            TVector* matches = table + (symbol * words);
            TVector riseCarry = TVector.Create(1);
            TVector fallCarry = default;
            for (TVector* word = state; word < end; word += 2, matches++)
            {
                TVector rises = word[0];
                TVector falls = word[1];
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
