using MsaTools.Model.Tokens;

namespace MsaTools.Text.Matching;

/// <summary>How much of one text the other accounts for, with its terms weighed by their rarity.</summary>
internal struct Coverage
{
    /// <summary>A domain says little about which host is meant.</summary>
    private const float OfQualifier = 0.15f;

    /// <summary>Joined terms with a digit among them are a code, such as a model number, from this length on.</summary>
    private const int ShortestCode = 4;

    /// <summary>One changed letter makes another word of one this short: dc and db, Bill and Jill.</summary>
    private const int LongestShortWord = 4;

    /// <summary>With more than a third of it changed, a word is as likely another: Whitfield and Whitaker.</summary>
    private const float MostlyKept = 0.66f;

    /// <summary>The weight of all terms, and the part of it that was found.</summary>
    public float Total;
    public float Shared;

    /// <summary>
    /// The weight of the terms that were not found, of those that were misspelt, and of those cut short.
    /// </summary>
    public float Left;
    public float Misspelt;
    public float Abbreviated;

    /// <summary>The weights of the rarest term that was found, and of the rarest that was not.</summary>
    public float RarestShared;
    public float RarestLeft;

    /// <summary>From 0 to 1: how surely a variant is a word in its own right, as the candidates use it too.</summary>
    public float KnownWord;

    /// <summary>Up to a half: how evenly the candidates use both forms of a word, if both recur.</summary>
    public float RivalWord;

    /// <summary>The weight of the rarest code that was found whole.</summary>
    public float WholeCode;

    /// <summary>One bit for each column with a number that was not found.</summary>
    public uint LeftNumbers;

    /// <summary>One bit for each kind of qualifier with a part that was not found.</summary>
    public int LeftQualifiers;
    public bool HasLeftWord;

    /// <summary>Whether a word was not found that is more than a company's legal form.</summary>
    public bool HasLeftName;
    public bool HasCode;
    public bool HasSplitCode;
    public bool HasDoubtfulSlip;
    public bool HasOpposite;

    /// <summary>Whether the first term was found only as a short form, or as what one stands for.</summary>
    public bool HasShortHead;

    /// <summary>Whether each term is there as it is, qualifiers aside.</summary>
    public bool IsWhole;

    public readonly float Share => Total > 0 ? Shared / Total : 0;

    /// <param name="own">The text to account for.</param>
    /// <param name="other">The text that it was paired with.</param>
    /// <param name="columns">The columns that both have. A blank cell tells nothing.</param>
    /// <param name="isCandidate">Whether the text is itself among those that rarity is counted in.</param>
    /// <param name="lexicon">Of both texts.</param>
    [MethodImpl(Jit.Hot)]
    public static Coverage Of(PairedText own, PairedText other, uint columns, bool isCandidate, Lexicon lexicon)
    {
        var sum = new Coverage { IsWhole = true };
        for (int i = 0; i < own.Count; i++)
        {
            var term = own.Terms[i];
            var found = own.Found[i];
            if ((columns >> term.Column & 1) == 0)
            {
                continue;
            }
            float weight = lexicon.WordWeight(term.Word);
            if (term.IsQualifier)
            {
                sum.LeftQualifiers |= found.IsWhole ? 0 : 1 << (int)term.Kind;
                sum.Total += OfQualifier * weight * found.Likeness;
                sum.Shared += OfQualifier * weight * found.Likeness;
                continue;
            }
            sum.Add(term, found, weight);
            sum.HasShortHead |= i == 0 && found.Relation == Relation.Abbreviated;
            if (found.Relation is Relation.Misspelt or Relation.Abbreviated)
            {
                var mate = other.Terms[found.Place];
                float uses = lexicon.WordHolders(term.Word) - (isCandidate ? 1 : 0);
                float mateUses = lexicon.WordHolders(mate.Word);
                sum.KnownWord = Math.Max(sum.KnownWord, uses / (uses + mateUses + 1));
                sum.RivalWord = Math.Max(sum.RivalWord, Math.Min(uses, mateUses - 1) / (uses + mateUses + 1));
                bool isShort = term.Text.Length == mate.Text.Length && term.Text.Length <= LongestShortWord;
                bool isDoubtful = isShort || term.Text[0] != mate.Text[0] || found.Likeness < MostlyKept;
                sum.HasDoubtfulSlip |= found.Relation == Relation.Misspelt && isDoubtful;
            }
        }
        sum.AddCodes(own, lexicon);
        return sum;
    }

    [MethodImpl(Jit.Inline)]
    private void Add(Term term, Counterpart found, float weight)
    {
        Total += weight;
        Shared += weight * found.Likeness;
        IsWhole &= found.IsWhole;
        HasOpposite |= found.Relation == Relation.Opposite;
        Misspelt += found.Relation == Relation.Misspelt ? weight * (1 - found.Likeness) : 0;
        Abbreviated += found.Relation == Relation.Abbreviated ? weight * (1 - found.Likeness) : 0;
        RarestShared = Math.Max(RarestShared, weight * found.Likeness);
        if (found.Likeness == 0)
        {
            Left += weight;
            RarestLeft = Math.Max(RarestLeft, weight);
            LeftNumbers |= term.IsNumeric ? 1u << term.Column : 0;
            HasLeftWord |= !term.IsNumeric;
            HasLeftName |= !term.IsNumeric && !LegalForms.Has(term.Text);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void AddCodes(PairedText own, Lexicon lexicon)
    {
        for (int end = 0; end < own.Count; )
        {
            int length = 0;
            float weight = 0;
            bool hasNumber = false;
            bool sharesNumber = false;
            bool isWhole = true;
            do
            {
                var term = own.Terms[end];
                length += term.Text.Length;
                weight += lexicon.WordWeight(term.Word);
                hasNumber |= term.IsNumeric;
                sharesNumber |= term.IsNumeric && own.Found[end].IsWhole;
                isWhole &= own.Found[end].IsWhole;
            } while (++end < own.Count && own.Terms[end].IsJoined);
            if (hasNumber && length >= ShortestCode)
            {
                HasCode = true;
                HasSplitCode |= sharesNumber && !isWhole;
                WholeCode = Math.Max(WholeCode, isWhole ? weight : 0);
            }
        }
    }
}
