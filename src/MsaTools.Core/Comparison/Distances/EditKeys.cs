namespace MsaTools.Comparison.Distances;

/// <summary>Hashes of parts of a text, such that two texts within so many edits always have one in common.</summary>
/// <remarks>
/// Short texts: both become the same text if at most that many symbols are deleted from each, so each such remainder is
/// a key. Long texts: of edits + 1 segments of the one, some segment is untouched, and stands in the other within that
/// many places of its own (PassJoin). If either text is short, the other is at most the edits longer, and has
/// remainders too.
/// </remarks>
/// <param name="edits">The greatest distance.</param>
/// <param name="longestShort">
/// Texts up to this length are short. It is at least the edits, so that no segment is empty.
/// </param>
internal sealed class EditKeys(int edits, int longestShort)
{
    private const ulong Base = 0x9E3779B97F4A7C15;

    private readonly ulong[] _powers = Powers(longestShort + edits);

    /// <summary>The keys to file a text under.</summary>
    public int Count(int length) =>
        (length <= longestShort + edits ? (int)Remainders(length, edits) : 0) + (length > longestShort ? edits + 1 : 0);

    /// <summary>The ways to delete at most so many symbols.</summary>
    public static double Remainders(int length, int edits)
    {
        double ways = 1;
        double total = 1;
        for (int deleted = 1; deleted <= Math.Min(edits, length); deleted++)
        {
            ways = ways * (length - deleted + 1) / deleted;
            total += ways;
        }
        return total;
    }

    /// <summary>Adds the keys to file a text under or, for a search, those to look under.</summary>
    [MethodImpl(Jit.Hot)]
    public void Add(ReadOnlySpan<ushort> text, bool searches, List<ulong> keys)
    {
        if (text.Length <= longestShort + edits)
        {
            Span<ulong> tails = stackalloc ulong[text.Length + 1];
            tails[text.Length] = 0;
            for (int i = text.Length - 1; i >= 0; i--)
            {
                tails[i] = tails[i + 1] + ((text[i] + 1UL) * _powers[text.Length - 1 - i]);
            }
            keys.Add(Mix(tails[0]));
            AddRemainders(text, tails, 0, 0, edits, keys);
        }
        int play = searches ? edits : 0;
        for (int length = text.Length - play; length <= text.Length + play && text.Length > longestShort; length++)
        {
            for (int segment = 0; segment <= edits && length > longestShort; segment++)
            {
                int start = (int)((long)length * segment / (edits + 1));
                int size = (int)((long)length * (segment + 1) / (edits + 1)) - start;

                // The edits before the segment shift it, and those after it make up the difference in length.
                for (int shift = -play; shift <= play; shift++)
                {
                    bool isPossible = Math.Abs(shift) + Math.Abs(text.Length - length - shift) <= edits;
                    if (isPossible && start + shift >= 0 && start + shift + size <= text.Length)
                    {
                        keys.Add(
                            Mix(Hash(text.Slice(start + shift, size), Mix(((ulong)length << 8) + (ulong)segment)))
                        );
                    }
                }
            }
        }
    }

    private static ulong[] Powers(int most)
    {
        var powers = new ulong[most + 1];
        powers[0] = 1;
        for (int i = 1; i <= most; i++)
        {
            powers[i] = powers[i - 1] * Base;
        }
        return powers;
    }

    [MethodImpl(Jit.Inline)]
    private static ulong Hash(ReadOnlySpan<ushort> text, ulong hash)
    {
        foreach (ushort code in text)
        {
            hash = (hash * Base) + code + 1;
        }
        return hash;
    }

    [MethodImpl(Jit.Inline)]
    private static ulong Mix(ulong hash) => (hash ^ (hash >> 29)) * 0xBF58476D1CE4E5B9;

    /// <summary>Deletes one more symbol, from a start on. Of equal neighbours only the first is tried.</summary>
    /// <param name="text">The whole text.</param>
    /// <param name="tails">The hash of the text from each place on.</param>
    /// <param name="start">The first place that is not yet decided.</param>
    /// <param name="head">The hash of what was kept before it.</param>
    /// <param name="left">The deletions still allowed.</param>
    /// <param name="keys">Where the hashes go.</param>
    [MethodImpl(Jit.Hot)]
    private void AddRemainders(
        ReadOnlySpan<ushort> text,
        Span<ulong> tails,
        int start,
        ulong head,
        int left,
        List<ulong> keys
    )
    {
        for (int place = start; place < text.Length && left > 0; place++)
        {
            if (place == start || text[place] != text[place - 1])
            {
                keys.Add(Mix((head * _powers[text.Length - 1 - place]) + tails[place + 1]));
                if (left > 1)
                {
                    AddRemainders(text, tails, place + 1, head, left - 1, keys);
                }
            }
            head = (head * Base) + text[place] + 1;
        }
    }
}
