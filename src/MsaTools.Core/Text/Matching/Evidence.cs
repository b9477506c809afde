namespace MsaTools.Text.Matching;

/// <summary>The entries of a pair's comparison vector. Most run from 0 to 1.</summary>
internal enum Sign
{
    /// <summary>Always 1.</summary>
    Constant,
    Same,
    Cosine,
    Nearness,

    /// <summary>The share of the input that the candidate lacks, the reverse, and the lesser of the two.</summary>
    InputLeft,
    CandidateLeft,
    BothLeft,

    /// <summary>Each has a term that the other lacks, as siblings do.</summary>
    Replaced,
    RareReplaced,
    RareLeft,
    Misspelt,
    Abbreviated,
    KnownWord,
    DoubtfulSlip,
    ExtraNumber,
    NumbersDiffer,
    NumbersDifferMost,

    /// <summary>Nothing but a number tells them apart, as in a series; or nothing but one more number.</summary>
    OnlyNumbersDiffer,
    OnlyExtraNumber,
    DomainsDiffer,
    Opposites,

    /// <summary>A doubtful slip in a list that is too short to show whether it makes another word.</summary>
    UncheckedSlip,

    /// <summary>How far what they share goes beyond, or falls short of, singling out one candidate.</summary>
    SharesMuch,
    SharesLittle,
    SharesRareTerm,
    SharesCode,
    CodesDiffer,
    CodesEndApart,

    /// <summary>
    /// How much more similar the candidate is than the input's next best, and how much nearer by edits.
    /// </summary>
    Lead,
    LeadInEdits,
    Nearest,

    /// <summary>Nearness and the lead in it again, as far as the inputs at large are mistyped.</summary>
    NearAmongSlips,
    LeadAmongSlips,
    NearestAmongSlips,

    /// <summary>How much more similar another input is to this candidate.</summary>
    Claimed,

    /// <summary>With several columns, one entry for each follows: how unlike its two cells are.</summary>
    FirstColumn,
}

/// <summary>Where a pair stands among its rivals.</summary>
/// <param name="Lead">Its similarity, less that of the best other candidate.</param>
/// <param name="LeadInEdits">The same for <see cref="TextComparison.Nearness"/>.</param>
/// <param name="Claim">The candidate's greatest similarity to any input, less that to this one.</param>
internal readonly record struct Standing(double Lead, float LeadInEdits, double Claim);

/// <summary>Turns a comparison into the vector that <see cref="MatchModel"/> weighs.</summary>
internal static class Evidence
{
    /// <summary>A list of this length says half as much about what is rare or near as a long one does.</summary>
    private const float TellingLength = 20;

    /// <summary>Differences of similarity count up to this.</summary>
    private const float WideLead = 0.25f;

    /// <summary>About one edit in a long text.</summary>
    private const float SlightLead = 0.04f;

    public static int Length(int columns) => (int)Sign.FirstColumn + (columns > 1 ? columns : 0);

    /// <summary>The signs of a pair by itself.</summary>
    [MethodImpl(Jit.Hot)]
    public static void OfPair(in TextComparison pair, Lexicon lexicon, Span<float> signs)
    {
        var (own, other, _, _) = pair;
        float rarest = lexicon.GreatestWeight;
        float trust = Trust(lexicon.Candidates);
        float ownTotal = Math.Max(own.Total, float.Epsilon);
        float otherTotal = Math.Max(other.Total, float.Epsilon);
        float surplus = (Math.Min(own.Shared, other.Shared) / rarest) - 1;
        float code = Math.Max(own.WholeCode, other.WholeCode);
        bool wordsAgree = !own.HasLeftWord && !other.HasLeftWord && own.Misspelt + other.Misspelt == 0;
        static float If(bool holds) => holds ? 1 : 0;

        signs[(int)Sign.Constant] = 1;
        signs[(int)Sign.Same] = If(pair.IsSame);
        signs[(int)Sign.Cosine] = pair.IsSame ? 1 : pair.Cosine;
        signs[(int)Sign.Nearness] = pair.IsSame ? 1 : pair.Nearness;
        signs[(int)Sign.InputLeft] = own.Left / ownTotal;
        signs[(int)Sign.CandidateLeft] = other.Left / otherTotal;
        signs[(int)Sign.BothLeft] = Math.Min(own.Left / ownTotal, other.Left / otherTotal);
        signs[(int)Sign.Replaced] = If(own.Left > 0 && other.Left > 0);
        signs[(int)Sign.RareReplaced] = Math.Min(own.RarestLeft, other.RarestLeft) / rarest;
        signs[(int)Sign.RareLeft] = Math.Max(own.RarestLeft, other.RarestLeft) / rarest;
        signs[(int)Sign.Misspelt] = (own.Misspelt / ownTotal) + (other.Misspelt / otherTotal);
        signs[(int)Sign.Abbreviated] = (own.Abbreviated / ownTotal) + (other.Abbreviated / otherTotal);
        signs[(int)Sign.KnownWord] = 2 * own.KnownWord;
        signs[(int)Sign.DoubtfulSlip] = If(own.HasDoubtfulSlip);
        signs[(int)Sign.ExtraNumber] = If(own.LeftNumbers != other.LeftNumbers);
        signs[(int)Sign.NumbersDiffer] = If(pair.NumbersDiffer);
        signs[(int)Sign.NumbersDifferMost] = If(pair.NumbersDiffer && !(own.HasLeftWord && other.HasLeftWord));
        signs[(int)Sign.OnlyNumbersDiffer] = If(pair.NumbersDiffer && wordsAgree);
        signs[(int)Sign.OnlyExtraNumber] = If(own.LeftNumbers != other.LeftNumbers && wordsAgree);
        signs[(int)Sign.UncheckedSlip] = (1 - trust) * If(own.HasDoubtfulSlip);
        signs[(int)Sign.DomainsDiffer] = If(pair.DomainsDiffer);
        signs[(int)Sign.Opposites] = If(pair.AreOpposites);
        signs[(int)Sign.SharesMuch] = trust * Math.Clamp(surplus / 2, 0, 1);
        signs[(int)Sign.SharesLittle] = trust * Math.Max(0, -surplus);
        signs[(int)Sign.SharesRareTerm] = trust * ((Math.Min(own.RarestShared, other.RarestShared) / rarest) - 1);
        signs[(int)Sign.SharesCode] = Math.Min(1, code / (2 * rarest));
        signs[(int)Sign.CodesDiffer] = If(own.HasCode && other.HasCode && code == 0);
        signs[(int)Sign.CodesEndApart] = If(own.HasSplitCode && other.HasSplitCode);
    }

    /// <summary>The signs of a pair among its rivals, once those of the pair by itself are filled in.</summary>
    public static void OfRivals(Standing standing, int candidates, float mistyped, Span<float> signs)
    {
        float trust = Trust(candidates);
        signs[(int)Sign.Lead] = trust * Math.Clamp((float)standing.Lead / WideLead, -1, 1);
        signs[(int)Sign.LeadInEdits] = trust * standing.LeadInEdits;
        signs[(int)Sign.Nearest] = trust * Math.Clamp(standing.LeadInEdits / SlightLead, -1, 1);
        signs[(int)Sign.NearAmongSlips] = mistyped * trust * signs[(int)Sign.Nearness];
        signs[(int)Sign.LeadAmongSlips] = mistyped * signs[(int)Sign.LeadInEdits];
        signs[(int)Sign.NearestAmongSlips] = mistyped * signs[(int)Sign.Nearest];
        signs[(int)Sign.Claimed] = Math.Clamp((float)standing.Claim / WideLead, 0, 1);
    }

    private static float Trust(int candidates) => candidates / (candidates + TellingLength);
}
