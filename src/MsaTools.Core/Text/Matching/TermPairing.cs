using MsaTools.Model.Tokens;

namespace MsaTools.Text.Matching;

/// <summary>How the other text has a term.</summary>
internal enum Relation : byte
{
    None,
    Opposite,
    Misspelt,
    Abbreviated,

    /// <summary>Run together with its neighbours, or cut apart.</summary>
    Respaced,
    Equal,
}

/// <summary>What was found for a term: how surely, in what form, and as which term of the other text.</summary>
internal readonly record struct Counterpart(float Likeness, Relation Relation, int Place)
{
    public bool IsWhole => Relation >= Relation.Respaced;
}

/// <summary>One of two texts that are being compared.</summary>
internal readonly ref struct PairedText(Term[] terms, Span<Counterpart> found)
{
    public Term[] Terms { get; } = terms;

    /// <summary>For each term.</summary>
    public Span<Counterpart> Found { get; } = found;

    public int Count => Terms.Length;

    [MethodImpl(Jit.Inline)]
    public void Offer(int term, float likeness, Relation relation, int place)
    {
        if (likeness > Found[term].Likeness || Found[term].Relation == Relation.None)
        {
            Found[term] = new Counterpart(likeness, relation, place);
        }
    }
}

/// <summary>Finds each term of two texts in the other: words in any order, and numbers in theirs.</summary>
internal static class TermPairing
{
    /// <summary>For texts that differ only in where their blanks are.</summary>
    public const float Respaced = 0.95f;

    /// <summary>With more pairs of terms, only equal ones are looked for.</summary>
    public const int MostPairs = 2500;

    private const int LongestMinorWord = 3;

    /// <summary>Shorter numbers are not the same when cut elsewhere: 1.23 is not 123.</summary>
    private const int ShortestGroupedNumber = 6;

    [MethodImpl(Jit.Hot)]
    public static void Pair(PairedText own, PairedText other)
    {
        own.Found.Clear();
        other.Found.Clear();
        if ((long)own.Count * other.Count > MostPairs)
        {
            PairEqualTermsOfLongText(own, other);
            PairEqualTermsOfLongText(other, own);
            return;
        }
        PairEqualWords(own, other);
        PairNumbers(own, other);
        PairLikeWords(own, other);
        PairCompounds(own, other);
        PairCompounds(other, own);
        PartWrongInitial(own, other);
        PartWrongInitial(other, own);
        PartNegated(own, other);
        PartNegated(other, own);
    }

    private static void PairEqualTermsOfLongText(PairedText own, PairedText other)
    {
        var words = other.Terms.Select(term => term.Word).ToHashSet();
        for (int i = 0; i < own.Count; i++)
        {
            own.Found[i] = words.Contains(own.Terms[i].Word) ? new Counterpart(1, Relation.Equal, 0) : default;
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Link(PairedText own, int i, PairedText other, int j, float likeness, Relation relation)
    {
        own.Offer(i, likeness, relation, j);
        other.Offer(j, likeness, relation, i);
    }

    [MethodImpl(Jit.Hot)]
    private static void PairEqualWords(PairedText own, PairedText other)
    {
        for (int i = 0; i < own.Count; i++)
        {
            for (int j = 0; j < other.Count && !own.Terms[i].IsNumeric; j++)
            {
                if (own.Terms[i].Word == other.Terms[j].Word)
                {
                    Link(own, i, other, j, 1, Relation.Equal);
                }
            }
        }
    }

    /// <summary>
    /// A number that stands beside the same word in both texts may be anywhere. The others must come in one order.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static void PairNumbers(PairedText own, PairedText other)
    {
        int reached = -1;
        for (int i = 0; i < own.Count; i++)
        {
            int inOrder = -1;
            for (int j = 0; j < other.Count && own.Terms[i].IsNumeric; j++)
            {
                if (own.Terms[i].Word != other.Terms[j].Word)
                {
                    continue;
                }
                bool isCrossed = IsLabelled(own, i) && IsLabelled(other, j) && !ShareWord(own, i - 1, other, j - 1);
                if (ShareWord(own, i - 1, other, j - 1) || (!isCrossed && ShareWord(own, i + 1, other, j + 1)))
                {
                    Link(own, i, other, j, 1, Relation.Equal);
                }
                else if (!isCrossed && j > reached && inOrder < 0 && !other.Found[j].IsWhole)
                {
                    inOrder = j;
                }
            }
            if (inOrder >= 0 && !own.Found[i].IsWhole)
            {
                Link(own, i, other, inOrder, 1, Relation.Equal);
                reached = inOrder;
            }
        }
    }

    /// <summary>Whether a number follows a word that both texts have, as in "rack 1, node 2".</summary>
    private static bool IsLabelled(PairedText text, int number) =>
        number > 0
        && text.Terms[number - 1].Kind == TermKind.Word
        && text.Found[number - 1].IsWhole
        && text.Terms.Count(term => term.IsNumeric) > 1;

    [MethodImpl(Jit.Inline)]
    private static bool ShareWord(PairedText own, int i, PairedText other, int j) =>
        (uint)i < own.Count
        && (uint)j < other.Count
        && own.Terms[i].Word == other.Terms[j].Word
        && !own.Terms[i].IsNumeric;

    /// <summary>A word that has its equal does not stand for a second one.</summary>
    [MethodImpl(Jit.Hot)]
    private static void PairLikeWords(PairedText own, PairedText other)
    {
        for (int i = 0; i < own.Count; i++)
        {
            var term = own.Terms[i];
            for (int j = 0; j < other.Count && !term.IsNumeric && !own.Found[i].IsWhole; j++)
            {
                var mate = other.Terms[j];
                if (mate.Kind == term.Kind && mate.Column == term.Column && !other.Found[j].IsWhole)
                {
                    var (likeness, relation) = WordLikeness.Of(term.Text, mate.Text);
                    Link(own, i, other, j, likeness, relation);
                }
            }
        }
    }

    /// <summary>Finds terms that are several of the other text's: run together, as initials, or as a login.</summary>
    [MethodImpl(Jit.Hot)]
    private static void PairCompounds(PairedText own, PairedText other)
    {
        for (int i = 0; i < own.Count; i++)
        {
            var term = own.Terms[i];
            bool isNumber = term.IsNumeric;
            int shortest = isNumber ? ShortestGroupedNumber - term.Zeros : 2;
            for (int start = 0; start < other.Count && term.Text.Length >= shortest && !own.Found[i].IsWhole; start++)
            {
                if (other.Terms[start].Text[0] != term.Text[0] || other.Terms[start].Column != term.Column)
                {
                    continue;
                }
                var parts = other.Terms.AsSpan(start);
                int joined = Spelled(term.Text, parts, byInitials: false);
                int count = joined > 0 || isNumber ? joined : Spelled(term.Text, parts, byInitials: true);
                var (likeness, relation) =
                    joined > 0 ? (Respaced, Relation.Respaced) : (WordLikeness.Abbreviation, Relation.Abbreviated);
                for (int part = start; part < start + count; part++)
                {
                    Link(own, i, other, part, likeness, relation);
                }
                if (joined == 0 && !isNumber)
                {
                    PairLogin(own, i, other, start);
                }
            }
        }
    }

    /// <summary>
    /// Pairs a term with two words whose starts it joins, in either order: jsmith, smithj, johns, or jasmith with a
    /// middle initial. One of them must be whole, or nearly a word.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private static void PairLogin(PairedText own, int i, PairedText other, int first)
    {
        const int MostWordsApart = 3;
        const int NearlyWord = 5;
        const int LongestInitials = 2;
        ReadOnlySpan<char> login = own.Terms[i].Text;
        string head = other.Terms[first].Text;
        int shared = Math.Min(login.CommonPrefixLength(head), login.Length - 1);
        int end = Math.Min(other.Count, first + MostWordsApart + 1);
        for (int second = Math.Max(0, first - MostWordsApart); second < end; second++)
        {
            string tail = other.Terms[second].Text;
            if (second == first || other.Terms[second].Kind != TermKind.Word || other.Found[second].IsWhole)
            {
                continue;
            }
            for (int cut = 1; cut <= Math.Max(shared, LongestInitials) && cut < login.Length; cut++)
            {
                var rest = login[cut..];
                bool isHeadWhole = cut == head.Length && cut <= shared && cut > 1;
                bool isTailWhole = rest.Length == tail.Length && rest.Length > 1;
                bool hasMiddleInitial = cut > shared;
                bool isTelling = hasMiddleInitial
                    ? isTailWhole && second == first + 2 && other.Terms[first + 1].Text[0] == login[1]
                    : isHeadWhole || isTailWhole || Math.Max(cut, rest.Length) >= NearlyWord;
                if (isTelling && tail.AsSpan().StartsWith(rest))
                {
                    // This explains more than a slip in one of the words would, so it takes that one's place.
                    var found =
                        isHeadWhole && isTailWhole
                            ? new Counterpart(Respaced, Relation.Respaced, i)
                            : new Counterpart(WordLikeness.Abbreviation, Relation.Abbreviated, i);
                    own.Found[i] = found with { Place = first };
                    other.Found[first] = other.Found[first].IsWhole ? other.Found[first] : found;
                    other.Found[second] = found;
                    if (hasMiddleInitial)
                    {
                        other.Offer(first + 1, found.Likeness, found.Relation, i);
                    }
                    return;
                }
            }
        }
    }

    /// <summary>
    /// How many of some terms it takes to spell one; 0 if they do not. Initials may leave out words such as "of".
    /// </summary>
    public static int Spelled(ReadOnlySpan<char> rest, ReadOnlySpan<Term> parts, bool byInitials)
    {
        int count = 0;
        for (; count < parts.Length && !rest.IsEmpty; count++)
        {
            string part = parts[count].Text;
            string written = count == 0 ? part : part.PadLeft(part.Length + parts[count].Zeros, '0');
            if (byInitials && parts[count].IsQualifier)
            {
                return 0;
            }
            var taken = byInitials ? part.AsSpan(0, 1) : written;
            if (rest.StartsWith(taken))
            {
                rest = rest[taken.Length..];
            }
            else if (!byInitials || part.Length > LongestMinorWord || parts[count].IsNumeric)
            {
                return 0;
            }
        }
        return rest.IsEmpty && count > 1 ? count : 0;
    }

    /// <summary>The login asmith is no slip for John Smith: its first letter stands for another name.</summary>
    private static void PartWrongInitial(PairedText own, PairedText other)
    {
        int login = Array.FindIndex(own.Terms, term => term.Kind == TermKind.Word);
        if (login < 0 || own.Found[login].Relation != Relation.Misspelt || own.Terms.Count(IsWord) > 1)
        {
            return;
        }
        ReadOnlySpan<char> text = own.Terms[login].Text;
        string name = other.Terms[own.Found[login].Place].Text;
        for (int j = 0; j < other.Count && (text[1..].SequenceEqual(name) || text[..^1].SequenceEqual(name)); j++)
        {
            if (IsWord(other.Terms[j]) && other.Found[j].Likeness == 0)
            {
                other.Found[j] = new Counterpart(0, Relation.Opposite, login);
            }
        }

        static bool IsWord(Term term) => term.Kind == TermKind.Word;
    }

    /// <summary>A word that only one text negates is not shared.</summary>
    private static void PartNegated(PairedText own, PairedText other)
    {
        for (int i = 0; i + 1 < own.Count; i++)
        {
            if (
                own.Found[i].Relation == Relation.None
                && own.Found[i + 1].Likeness > 0
                && own.Terms[i + 1].Kind == TermKind.Word
                && WordLikeness.IsNegation(own.Terms[i].Text)
                && !other.Terms.Any(term => WordLikeness.IsNegation(term.Text))
            )
            {
                int mate = own.Found[i + 1].Place;
                own.Found[i + 1] = new Counterpart(0, Relation.Opposite, mate);
                other.Found[mate] = new Counterpart(0, Relation.Opposite, i + 1);
            }
        }
    }
}
