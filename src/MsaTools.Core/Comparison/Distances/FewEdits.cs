using MsaTools.Comparison.Pairwise;
using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Distances;

/// <summary>
/// Edit distance up to a small limit, by Ukkonen's furthest-reaching diagonals, in O(limit × length) time.
/// </summary>
internal static class FewEdits
{
    /// <summary>With a higher limit, a short text is quicker by Myers's bits.</summary>
    private const int MostByDiagonals = 2;
    private const int WordBits = 64;

    /// <summary>The distance, or limit + 1 if it is greater.</summary>
    [MethodImpl(Jit.Hot)]
    public static int Between(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second, int limit)
    {
        const int Unreached = int.MinValue / 2;
        const int MostOnStack = 256;
        int goal = second.Length - first.Length;
        if (Math.Abs(goal) > limit)
        {
            return limit + 1;
        }

        if (limit > MostByDiagonals && second.Length is > 0 and <= WordBits && InOneWord(first, second) is int distance)
        {
            return Math.Min(distance, limit + 1);
        }

        // reach[middle + d] is the furthest row on diagonal d that the edits so far get to.
        int middle = Math.Min(limit, Math.Max(first.Length, second.Length)) + 1;
        Span<int> reach = middle < MostOnStack ? stackalloc int[(2 * middle) + 1] : new int[(2 * middle) + 1];
        reach.Fill(Unreached);
        reach[middle] = -1;
        for (int edits = 0; edits <= limit; edits++)
        {
            int below = Unreached;
            for (int d = -edits; d <= edits; d++)
            {
                int own = reach[middle + d];
                int row = Math.Max(Math.Max(own, reach[middle + d + 1]) + 1, below);
                row = Math.Min(row, Math.Min(first.Length, second.Length - d));
                below = own;
                reach[middle + d] =
                    row < Math.Max(0, -d) ? Unreached : row + first[row..].CommonPrefixLength(second[(row + d)..]);
            }
            if (Math.Abs(goal) <= edits && reach[middle + goal] == first.Length)
            {
                return edits;
            }
        }
        return limit + 1;
    }

    /// <summary>The distance from a text that fits one word; null if that has a code above the table's.</summary>
    [MethodImpl(Jit.Hot)]
    private static int? InOneWord(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second)
    {
        const int Codes = 128;
        Span<ulong> places = stackalloc ulong[Codes];
        places.Clear();
        for (int place = 0; place < second.Length; place++)
        {
            if (second[place] >= Codes)
            {
                return null;
            }
            places[second[place]] |= 1UL << place;
        }
        V1<ulong> rises = new(ulong.MaxValue);
        V1<ulong> falls = new(0);
        foreach (ushort code in first)
        {
            V1<ulong> riseCarry = new(1);
            V1<ulong> fallCarry = new(0);
            Myers.Step<V1<ulong>, ulong>(
                new(code < Codes ? places[code] : 0),
                ref rises,
                ref falls,
                ref riseCarry,
                ref fallCarry
            );
        }
        int unused = WordBits - second.Length;
        return first.Length + (int)ulong.PopCount(rises.Value << unused) - (int)ulong.PopCount(falls.Value << unused);
    }
}
