namespace MsaTools.Texts;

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

    [MethodImpl(Jit.Hot)]
    public static float Of(string one, string other)
    {
        var (shorter, longer) = one.Length <= other.Length ? (one, other) : (other, one);
        if (char.IsDigit(shorter[0]) || char.IsDigit(longer[0]))
        {
            // Another number is another thing.
            return shorter.AsSpan().TrimStart('0').SequenceEqual(longer.AsSpan().TrimStart('0')) ? 1 : 0;
        }
        if (longer.StartsWith(shorter, StringComparison.Ordinal))
        {
            float kept = (float)shorter.Length / longer.Length;
            return Math.Max(kept, shorter.Length > 2 ? Abbreviation : Initial);
        }
        float spelling = 0;
        if (longer.Length <= LongestCompared && shorter.Length >= LeastSpelling * longer.Length)
        {
            spelling = 1 - ((float)Slips(shorter, longer) / longer.Length);
        }
        return Math.Max(spelling >= LeastSpelling ? spelling : 0, IsContraction(shorter, longer) ? Contraction : 0);
    }

    /// <summary>
    /// As Ltd for Limited or Mgmt for Management: the first and last letters, and some between in their order.
    /// </summary>
    private static bool IsContraction(string shorter, string longer)
    {
        if (shorter.Length > LongestContraction || shorter[0] != longer[0] || shorter[^1] != longer[^1])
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
