namespace MsaTools.Texts;

/// <summary>The default similarity of two texts, from 0 to 1. It is symmetric.</summary>
/// <remarks>
/// It blends the cosine of their features with the share of each text's words that the other has in some form. Words
/// weigh by their rarity. The larger share counts for more, so that extra words in one text cost little.
/// </remarks>
internal sealed class FuzzyMeasure(Lexicon lexicon)
{
    private const float OfFeatures = 0.3f;
    private const float OfLargerShare = 0.4f;

    /// <summary>For texts that differ only in where their blanks are.</summary>
    private const float Respaced = 0.95f;

    /// <summary>With more pairs of words, only equal ones are looked for.</summary>
    private const int MostPairs = 2500;

    private const int LongestMinorWord = 3;

    [MethodImpl(Jit.Hot)]
    public double Between(int first, int second)
    {
        int[] own = lexicon.Entries[first].Words;
        int[] other = lexicon.Entries[second].Words;
        if (own.Length == 0 || other.Length == 0)
        {
            return own.Length == other.Length ? 1 : 0;
        }
        float cosine = lexicon.Cosine(first, second);
        if ((long)own.Length * other.Length > MostPairs)
        {
            return Rounded(cosine);
        }
        Span<float> ownFound = stackalloc float[own.Length];
        Span<float> otherFound = stackalloc float[other.Length];
        MarkEqual(own, other, ownFound);
        MarkEqual(other, own, otherFound);
        Span<float> ownEqual = stackalloc float[own.Length];
        Span<float> otherEqual = stackalloc float[other.Length];
        ownFound.CopyTo(ownEqual);
        otherFound.CopyTo(otherEqual);
        for (int i = 0; i < own.Length; i++)
        {
            // A word that has its equal does not stand for a second one.
            for (int j = 0; j < other.Length && ownEqual[i] == 0; j++)
            {
                float likeness = otherEqual[j] == 0 ? WordLikeness.Of(lexicon.Word(own[i]), lexicon.Word(other[j])) : 0;
                ownFound[i] = Math.Max(ownFound[i], likeness);
                otherFound[j] = Math.Max(otherFound[j], likeness);
            }
        }
        MarkCompounds(own, ownFound, other, otherFound);
        MarkCompounds(other, otherFound, own, ownFound);
        float ownShare = Share(own, ownFound);
        float otherShare = Share(other, otherFound);
        return Rounded(
            (OfFeatures * cosine)
                + (OfLargerShare * Math.Max(ownShare, otherShare))
                + ((1 - OfFeatures - OfLargerShare) * Math.Min(ownShare, otherShare))
        );
    }

    private static double Rounded(float similarity) => Math.Min(1, Math.Round(similarity, 4));

    private static void MarkEqual(int[] words, int[] others, Span<float> found)
    {
        for (int i = 0; i < words.Length; i++)
        {
            found[i] = Array.IndexOf(others, words[i]) >= 0 ? 1 : 0;
        }
    }

    /// <summary>Finds words that are several of the other text's: run together, or as their initials.</summary>
    [MethodImpl(Jit.Hot)]
    private void MarkCompounds(int[] words, Span<float> found, int[] others, Span<float> othersFound)
    {
        for (int i = 0; i < words.Length; i++)
        {
            string word = lexicon.Word(words[i]);
            for (int start = 0; start + 1 < others.Length && found[i] < 1 && word.Length > 1; start++)
            {
                if (lexicon.Word(others[start])[0] != word[0] || char.IsDigit(word[0]))
                {
                    continue;
                }
                int joined = Spelled(word, others.AsSpan(start), byInitials: false);
                int count = joined > 0 ? joined : Spelled(word, others.AsSpan(start), byInitials: true);
                float likeness = joined > 0 ? Respaced : WordLikeness.Abbreviation;
                foreach (ref float part in othersFound.Slice(start, count))
                {
                    part = Math.Max(part, likeness);
                    found[i] = Math.Max(found[i], likeness);
                }
            }
        }
    }

    /// <summary>
    /// How many of some words it takes to spell one; 0 if they do not. Initials may leave out words such as "of".
    /// </summary>
    private int Spelled(ReadOnlySpan<char> rest, ReadOnlySpan<int> parts, bool byInitials)
    {
        int count = 0;
        for (; count < parts.Length && !rest.IsEmpty; count++)
        {
            string part = lexicon.Word(parts[count]);
            var taken = byInitials ? part.AsSpan(0, 1) : part;
            if (rest.StartsWith(taken))
            {
                rest = rest[taken.Length..];
            }
            else if (!byInitials || part.Length > LongestMinorWord)
            {
                return 0;
            }
        }
        return rest.IsEmpty && count > 1 ? count : 0;
    }

    private float Share(int[] words, Span<float> found)
    {
        float total = 0;
        float had = 0;
        for (int i = 0; i < words.Length; i++)
        {
            total += lexicon.WordWeight(words[i]);
            had += lexicon.WordWeight(words[i]) * found[i];
        }
        return had / total;
    }
}
