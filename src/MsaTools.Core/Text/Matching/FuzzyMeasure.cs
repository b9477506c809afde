using MsaTools.Comparison.Distances;

namespace MsaTools.Text.Matching;

/// <summary>All that two texts show of each other.</summary>
/// <param name="Own">What the second accounts for in the first.</param>
/// <param name="Other">What the first accounts for in the second.</param>
/// <param name="Cosine">Of their weighted features.</param>
/// <param name="Unedited">1 less their edits over the longer length; 0 where the edits were too many to count.</param>
internal readonly record struct TextComparison(Coverage Own, Coverage Other, float Cosine, float Unedited)
{
    private const float OfFeatures = 0.3f;
    private const float OfLargerShare = 0.4f;

    /// <summary>
    /// Slips can spoil every word of a text that is still plainly the same, so few edits give a floor.
    /// </summary>
    private const float Half = 0.5f;
    private const float LowestFloor = 0.3f;
    private const float HighestFloor = 0.55f;
    private const float HighestFloorInConflict = 0.35f;

    /// <summary>1 without an edit, falling to 0 where half is edited.</summary>
    public float Nearness => Math.Max(0, (2 * Unedited) - 1);

    public bool IsSame => Own.IsWhole && Other.IsWhole && Own.Total > 0 && !DomainsDiffer;

    public bool NumbersDiffer => (Own.LeftNumbers & Other.LeftNumbers) != 0;

    public bool DomainsDiffer => (Own.LeftQualifiers & Other.LeftQualifiers) != 0;

    public bool AreOpposites => Own.HasOpposite || Other.HasOpposite;

    /// <summary>Whether they name two things, however alike they look.</summary>
    public bool Conflict => NumbersDiffer || DomainsDiffer || AreOpposites;

    /// <summary>Whether they differ as the members of a series do: by a replaced word, a number or a code.</summary>
    public bool AreSiblings =>
        (Own.HasLeftName && Other.HasLeftName)
        || (Own.LeftNumbers | Other.LeftNumbers) != 0
        || (Own.HasDoubtfulSlip && Own.HasCode);

    /// <summary>
    /// The default similarity, from 0 to 1, which is symmetric. It blends the cosine with the share of each text that
    /// the other has in some form. The larger share counts for more, so that extra words in one text cost little.
    /// </summary>
    public double Similarity
    {
        get
        {
            float blend =
                (OfFeatures * Cosine)
                + (OfLargerShare * Math.Max(Own.Share, Other.Share))
                + ((1 - OfFeatures - OfLargerShare) * Math.Min(Own.Share, Other.Share));
            float floor = Math.Min(
                Unedited > Half ? Math.Max(LowestFloor, Unedited * Unedited) : 0,
                Conflict ? HighestFloorInConflict : HighestFloor
            );
            return Math.Min(1, Math.Round(Math.Max(blend, floor), 4));
        }
    }
}

/// <summary>Compares the texts of a lexicon.</summary>
internal static class FuzzyMeasure
{
    private const int MostOnStack = 128;

    /// <summary>Edits are counted up to half of the length, and to no more than this.</summary>
    private const int MostEdits = 8;
    private const int LengthPerEdit = 2;

    [MethodImpl(Jit.Hot)]
    public static TextComparison Compare(this Lexicon lexicon, int first, int second) =>
        lexicon.Compare(first, second, []);

    /// <param name="lexicon">Of both texts.</param>
    /// <param name="first">The text that is looked for.</param>
    /// <param name="second">The candidate.</param>
    /// <param name="unlikeness">
    /// If not empty, it gets for each column the share of the terms that was not found.
    /// </param>
    [MethodImpl(Jit.Hot)]
    public static TextComparison Compare(this Lexicon lexicon, int first, int second, Span<float> unlikeness)
    {
        var one = lexicon.Entries[first];
        var two = lexicon.Entries[second];
        int count = one.Terms.Length + two.Terms.Length;
        Span<Counterpart> found = count <= MostOnStack ? stackalloc Counterpart[count] : new Counterpart[count];
        var own = new PairedText(one.Terms, found[..one.Terms.Length]);
        var other = new PairedText(two.Terms, found[one.Terms.Length..]);
        TermPairing.Pair(own, other);
        uint columns = one.Columns & two.Columns;
        for (int column = 0; column < unlikeness.Length; column++)
        {
            uint only = columns & (1u << column);
            float Share(PairedText text, PairedText mate) => Coverage.Of(text, mate, only, false, lexicon).Share;
            unlikeness[column] = only == 0 ? 0 : 1 - Math.Max(Share(own, other), Share(other, own));
        }
        int longer = Math.Max(one.Folded.Length, two.Folded.Length);
        int limit = Math.Min(MostEdits, longer / LengthPerEdit);
        int edits = FewEdits.Between(one.Codes, two.Codes, limit);
        return new TextComparison(
            Coverage.Of(own, other, columns, first < lexicon.Candidates, lexicon),
            Coverage.Of(other, own, columns, second < lexicon.Candidates, lexicon),
            lexicon.Cosine(first, second),
            columns == 0 || edits > limit ? 0 : 1 - ((float)edits / longer)
        );
    }
}
