using System.Runtime.InteropServices;
using MsaTools.Comparison.Distances;

namespace MsaTools.Text.Matching;

/// <summary>
/// How surely one word stands for another, from 0 to 1: by a slip of the hand, or as its abbreviation.
/// </summary>
internal static class WordLikeness
{
    public const float Abbreviation = 0.8f;

    private const float Initial = 0.5f;
    private const float Contraction = 0.7f;
    private const float LeastSpelling = 0.55f;

    private const int LongestCompared = 40;
    private const int LongestContraction = 5;

    /// <summary>Prefixes that make another thing of one stem: secure and insecure, enabled and disabled.</summary>
    private static readonly string[] Contrasts =
    [
        "",
        .. "un non in im dis de anti en on off out up down ex pre post fe".Split(' '),
    ];

    [MethodImpl(Jit.Hot)]
    public static (float Likeness, Relation Relation) Of(string one, string other)
    {
        var (shorter, longer) = one.Length <= other.Length ? (one, other) : (other, one);
        if (IsRomanNumeral(longer) && IsRomanNumeral(shorter))
        {
            return (0, Relation.Opposite);
        }
        if (longer.StartsWith(shorter, StringComparison.Ordinal))
        {
            float kept = (float)shorter.Length / longer.Length;
            return kept > Abbreviation ? (kept, Relation.Misspelt)
                : shorter.Length > 2 ? (Abbreviation, Relation.Abbreviated)
                : (Math.Max(kept, Initial), Relation.Abbreviated);
        }
        if (AreOpposites(shorter, longer))
        {
            return (0, Relation.Opposite);
        }
        if (Nicknames.AreOneName(shorter, longer))
        {
            return (Abbreviation, Relation.Abbreviated);
        }
        float spelling = 0;
        if (
            longer.Length <= LongestCompared
            && shorter.Length >= LeastSpelling * longer.Length
            && ShareLetters(shorter, longer)
        )
        {
            spelling = 1 - ((float)Slips(shorter, longer) / longer.Length);
        }
        return spelling < Contraction && IsContraction(shorter, longer) ? (Contraction, Relation.Abbreviated)
            : spelling >= LeastSpelling ? (spelling, Relation.Misspelt)
            : (0, Relation.None);
    }

    /// <summary>
    /// The slips between two texts of any length. In long ones a swap counts twice, and counting stops early.
    /// </summary>
    public static int FewSlips(string one, string other)
    {
        const int MostCounted = 16;
        static ReadOnlySpan<ushort> Codes(string text) => MemoryMarshal.Cast<char, ushort>(text);
        return Math.Max(one.Length, other.Length) <= LongestCompared
            ? Slips(one, other)
            : FewEdits.Between(Codes(one), Codes(other), MostCounted);
    }

    public static bool IsNegation(string word) => word is "non" or "not" or "no" or "un" or "anti" or "never";

    [MethodImpl(Jit.Inline)]
    private static bool IsRomanNumeral(string word) => !word.AsSpan().ContainsAnyExcept('i', 'v', 'x');

    [MethodImpl(Jit.Inline)]
    private static bool AreOpposites(string shorter, string longer)
    {
        const int ShortestStem = 4;
        if (shorter.Length < ShortestStem || !longer.AsSpan().EndsWith(shorter.AsSpan(^ShortestStem)))
        {
            return false;
        }
        foreach (string prefix in Contrasts)
        {
            int stem = longer.Length - prefix.Length;
            if (stem >= ShortestStem && stem <= shorter.Length && longer.StartsWith(prefix, StringComparison.Ordinal))
            {
                // Prefixes one letter apart, such as in and im, are more often a slip.
                string otherPrefix = shorter[..^stem];
                if (
                    longer.AsSpan(^stem).SequenceEqual(shorter.AsSpan(^stem))
                    && Contrasts.Contains(otherPrefix)
                    && Slips(prefix, otherPrefix) > 1
                )
                {
                    return true;
                }
            }
        }
        return false;
    }

    /// <summary>Each letter that the shorter word lacks is a slip, so most pairs need no table.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool ShareLetters(string shorter, string longer)
    {
        ulong letters = 0;
        int shared = 0;
        foreach (char letter in shorter)
        {
            letters |= 1UL << letter;
        }
        foreach (char letter in longer)
        {
            shared += (int)(letters >> letter) & 1;
        }
        return shared + 1 > LeastSpelling * longer.Length;
    }

    /// <summary>
    /// As Ltd for Limited or Mgmt for Management: the first and last letters, and some between in their order.
    /// A short word may lose a silent e, as Lane does in Ln.
    /// </summary>
    private static bool IsContraction(string shorter, string longer)
    {
        bool endsAlike =
            shorter[^1] == longer[^1] || (shorter.Length == 2 && longer is [_, _, var last, 'e'] && shorter[1] == last);
        if (shorter.Length > LongestContraction || shorter[0] != longer[0] || !endsAlike)
        {
            return false;
        }
        int found = 0;
        foreach (char letter in longer)
        {
            found += found < shorter.Length && letter == shorter[found] ? 1 : 0;
        }
        return found == shorter.Length;
    }

    /// <summary>Edit distance in which two swapped neighbours are one slip.</summary>
    [MethodImpl(Jit.Hot)]
    private static int Slips(string one, string other)
    {
        int width = other.Length + 1;
        Span<int> earlier = stackalloc int[width];
        Span<int> previous = stackalloc int[width];
        Span<int> current = stackalloc int[width];
        for (int j = 0; j < width; j++)
        {
            previous[j] = j;
        }
        for (int i = 1; i <= one.Length; i++)
        {
            current[0] = i;
            for (int j = 1; j < width; j++)
            {
                int best = Math.Min(
                    previous[j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1),
                    Math.Min(previous[j], current[j - 1]) + 1
                );
                bool isSwap = i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1];
                current[j] = isSwap ? Math.Min(best, earlier[j - 2] + 1) : best;
            }
            var spare = earlier;
            earlier = previous;
            previous = current;
            current = spare;
        }
        return previous[other.Length];
    }
}
