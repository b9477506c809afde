using MsaTools.Model.Tokens;

namespace MsaTools.Text.Matching;

/// <summary>
/// Finds the candidates that share a whole form with a text, which its separate features would not show.
/// </summary>
/// <remarks>
/// A text is filed as it is, and with its terms run together. So are the short forms that it may go by: its initials,
/// the logins that its words make, and each number with a neighbour.
/// </remarks>
internal sealed class BlockingKeys
{
    /// <summary>A key that more candidates share tells too little to follow them all.</summary>
    private const int MostTaken = 8;
    private const int MostWordsAbbreviated = 6;

    /// <summary>The bits of a key that hold its use.</summary>
    private const uint UseBits = 7;

    private readonly Entry[] _entries;

    /// <summary>Sorted. Each has a key's hash above a candidate's number.</summary>
    private readonly List<ulong> _filed = [];

    [MethodImpl(Jit.Hot)]
    public BlockingKeys(Lexicon lexicon)
    {
        _entries = lexicon.Entries;

        // Short forms stand for a text of one word, so they are needed only if there is one.
        bool hasLoneWord = _entries.Any(IsLoneWord);
        var keys = new List<uint>();
        for (int candidate = 0; candidate < lexicon.Candidates; candidate++)
        {
            List(_entries[candidate], hasLoneWord, isFiling: true, keys);
            foreach (uint key in keys)
            {
                _filed.Add(((ulong)key << 32) | (uint)candidate);
            }
        }
        _filed.Sort();
    }

    private enum Use : uint
    {
        Text = 1,
        Whole,
        ShortForm,
        Number,
    }

    [MethodImpl(Jit.Hot)]
    public void AddSharers(int text, List<int> found)
    {
        var keys = new List<uint>();
        List(_entries[text], withShortForms: true, isFiling: false, keys);
        foreach (uint key in keys)
        {
            int start = _filed.BinarySearch((ulong)key << 32);
            start = start < 0 ? ~start : start;
            int end = start;
            while (end < _filed.Count && end <= start + MostTaken && _filed[end] >> 32 == key)
            {
                end++;
            }
            for (int at = start; at < end && (end - start <= MostTaken || (Use)(key & UseBits) != Use.Number); at++)
            {
                found.Add((int)_filed[at]);
            }
        }
    }

    private static bool IsLoneWord(Entry entry) => entry.Terms.Count(term => term.Kind == TermKind.Word) == 1;

    [MethodImpl(Jit.Hot)]
    private static void List(Entry entry, bool withShortForms, bool isFiling, List<uint> keys)
    {
        // A text's whole form meets the short forms of others, and the reverse; two short forms do not meet.
        var (ofWhole, ofShort) = isFiling ? (Use.Whole, Use.ShortForm) : (Use.ShortForm, Use.Whole);
        var terms = entry.Terms;
        uint whole = 0;
        uint initials = 0;
        int words = 0;
        string first = "";
        string last = "";
        keys.Clear();
        for (int i = 0; i < terms.Length; i++)
        {
            string text = terms[i].Text;
            whole = terms[i].IsQualifier ? whole : Hash(terms[i].IsNumeric ? Hash(whole, "#") : whole, text);
            if (i > 0 && (terms[i].IsNumeric || terms[i - 1].IsNumeric))
            {
                keys.Add(Key(Hash(Hash(0, terms[i - 1].Text), text), Use.Number));
            }
            if (terms[i].Kind == TermKind.Word && text is not ("of" or "and" or "the" or "for"))
            {
                initials = Hash(initials, text.AsSpan(0, 1));
                first = words++ == 0 ? text : first;
                last = text;
            }
        }
        keys.Add(Key(Hash(0, entry.Folded), Use.Text));
        keys.Add(Key(whole, Use.Whole));
        if (words == 1)
        {
            keys.Add(Key(Hash(0, first), ofWhole));
        }
        else if (withShortForms && words is > 1 and <= MostWordsAbbreviated)
        {
            keys.Add(Key(initials, ofShort));
            keys.Add(Key(Hash(Hash(0, first.AsSpan(0, 1)), last), ofShort));
            keys.Add(Key(Hash(Hash(0, last.AsSpan(0, 1)), first), ofShort));
            keys.Add(Key(Hash(Hash(0, first), last.AsSpan(0, 1)), ofShort));
            keys.Add(Key(Hash(Hash(0, last), first.AsSpan(0, 1)), ofShort));
        }
    }

    private static uint Key(uint hash, Use use) => (hash & ~UseBits) | (uint)use;

    /// <summary>A multiplicative hash, which is the same in every process and can be continued.</summary>
    [MethodImpl(Jit.Inline)]
    private static uint Hash(uint hash, ReadOnlySpan<char> text)
    {
        const uint Golden = 0x9E3779B1;
        foreach (char symbol in text)
        {
            hash = (uint.RotateLeft(hash, 5) ^ symbol) * Golden;
        }
        return hash;
    }
}
