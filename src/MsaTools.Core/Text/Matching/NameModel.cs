using MsaTools.Model.Tokens;

namespace MsaTools.Text.Matching;

/// <summary>The log odds that two clusters of texts in one column name one thing.</summary>
/// <remarks>
/// It starts from the usual weights of a join. But a join expects a partner, where a list is as likely to hold a
/// sibling, so what marks a sibling weighs more. A list also shows which spellings are usual and which are strays.
/// All weights are in nats.
/// </remarks>
/// <param name="lexicon">Its candidates are the clusters' usual texts.</param>
/// <param name="numberOf">Each text's number in the lexicon.</param>
/// <param name="counts">How many rows have each text.</param>
/// <param name="forms">The legal form that each text had.</param>
/// <param name="arePrograms">Whether the texts are known to name programs.</param>
internal sealed class NameModel(Lexicon lexicon, int[] numberOf, int[] counts, string[] forms, bool arePrograms)
{
    private const double Never = double.NegativeInfinity;

    /// <summary>For what sets the words of two texts apart. The first that holds counts.</summary>
    private const double OfSame = 4;
    private const double OfReplacedWord = -6;
    private const double OfAddedPart = -13;
    private const double OfAddedWord = -2;
    private const double OfMiddleInitial = 1;
    private const double OfLegalForm = 3;

    /// <summary>For texts that are a few edits apart, and for each whole share of them that is edited.</summary>
    private const double OfNearText = 1.2;
    private const double OfEdits = -12;

    /// <summary>For each doubt, as far as it holds.</summary>
    private const double OfMisspelling = -6;
    private const double OfAddedNumber = -2;
    private const double OfDoubtfulSlip = -2;
    private const double OfSlipInCode = -8;
    private const double OfRivalWord = -8;
    private const double OfSlipInLoneName = -20;

    /// <summary>Texts that differ at all are no surer to be one, unless one is a stray spelling of the other.</summary>
    private const double MostIfUnequal = 2;

    /// <summary>A short form that many names would fit is likelier chance, unless it is a stray.</summary>
    private const double MostIfFarFetched = -1;

    /// <summary>Being the commoner counts for no more, as things too differ much in how common they are.</summary>
    private const double MostForRows = 2;

    /// <summary>How much worse than the usual texts any two established spellings may fit.</summary>
    private const double Slack = 2;

    /// <summary>A spelling with less than one in so many of the larger cluster's rows is a stray.</summary>
    private const int Outnumbering = 8;

    private readonly MatchModel _usual = MatchModel.Usual(1);

    public double LogOdds(Cluster one, Cluster other)
    {
        // A rare text is likelier a stray from a common one, the more so if that has many strays already.
        var (small, large) =
            (one.Rows, other.Usual).CompareTo((other.Rows, one.Usual)) < 0 ? (one, other) : (other, one);
        double straying =
            Math.Min(MostForRows, QuickMath.Log((float)large.Rows / small.Rows))
            + Math.Max(0, QuickMath.Log((float)large.Members.Count / small.Members.Count));
        double logOdds = LogOdds(one.Usual, other.Usual, straying);

        // J. Smith fits both John and Jane, who must also fit each other.
        for (int i = 0; i < one.Witnesses.Length && logOdds > 0; i++)
        {
            for (int j = i == 0 ? 1 : 0; j < other.Witnesses.Length; j++)
            {
                var (own, mate) = (one.Witnesses[i], other.Witnesses[j]);
                double theirs = LogOdds(own, mate, straying);
                bool isExcused =
                    theirs != Never
                    && Outnumbering * Math.Min(counts[own], counts[mate]) < Math.Max(one.Rows, other.Rows);
                logOdds = isExcused ? logOdds : Math.Min(logOdds, theirs + Slack);
            }
        }
        return logOdds;
    }

    private double LogOdds(int first, int second, double straying)
    {
        var pair = lexicon.Compare(numberOf[first], numberOf[second]);
        var (text, mate) = (lexicon.Entries[numberOf[first]], lexicon.Entries[numberOf[second]]);
        var (own, other, _, _) = pair;
        bool addsOnlyNumber = own.LeftNumbers != other.LeftNumbers && !own.HasLeftWord && !other.HasLeftWord;
        bool arePackages = arePrograms && Versions.AreOtherPackages(text.Folded, mate.Folded);
        if (pair.Conflict || addsOnlyNumber || arePackages || own.Total == 0 || other.Total == 0)
        {
            return Never;
        }

        // One more word makes another package, as libxml2-dev is, but seldom another company.
        // Beside a short form it is as likely a replaced one.
        bool isCompany = forms[first] != "" || forms[second] != "";
        double added =
            arePrograms || (!isCompany && IsIdentifier(text) && IsIdentifier(mate)) ? OfAddedPart
            : own.Abbreviated > 0 ? OfReplacedWord
            : !isCompany ? (AddsInitial(text, mate) || AddsInitial(mate, text) ? OfMiddleInitial : OfAddedWord)
            : straying + (OfAddedWord * (1 - Math.Min(own.Share, other.Share)));
        double logOdds = pair.IsSame
            ? Joined(pair) + OfSame
            : Math.Max(ByWords(pair, added, straying), ByEdits(pair, text, mate) + straying)
                + Doubts(pair, text, mate, straying);

        // Daniel may be Danielle, and Acme Inc may not be Acme Ltd. The ceiling is soft, to keep links in order.
        const double Slope = 0.05;
        double most = MostIfUnequal + (own.HasLeftName || other.HasLeftName ? 0 : straying);
        double excess = pair.IsSame && forms[first] == forms[second] ? 0 : logOdds - most;
        logOdds -= (1 - Slope) * Math.Max(0, excess);

        // A&T has all the terms of AT&T only if its T counts twice.
        bool isFarFetched = pair.IsSame
            ? Letters(text) != Letters(mate)
            : isCompany && (own.HasShortHead || other.HasShortHead) && !Shortens(text, mate) && !Shortens(mate, text);
        return isFarFetched ? Math.Min(logOdds, MostIfFarFetched + straying) : logOdds;
    }

    /// <summary>
    /// A company is known by its first word, which shortens to initials or to consonants: GE and Intl, but not BOE for
    /// Bolide.
    /// </summary>
    private static bool Shortens(Entry text, Entry mate)
    {
        var (head, whole) = (text.Terms[0].Text, mate.Terms[0].Text);
        bool areConsonants = head.Length < whole.Length && head[0] == whole[0] && !head.AsSpan(1).ContainsAny("aeiou");
        return areConsonants || (head.Length > 1 && TermPairing.Spelled(head, mate.Terms, byInitials: true) > 0);
    }

    /// <summary>Whether a person's name is the other with a middle initial. Vitamin D Tablets has none.</summary>
    private static bool AddsInitial(Entry text, Entry mate) =>
        (text.Terms, mate.Terms) is ([var given, { Kind: TermKind.Word, Text.Length: 1 }, var last], [var its, var end])
        && (given.Word, last.Word) == (its.Word, end.Word)
        && (Nicknames.IsGivenName(given.Text) || text.Folded.Contains(". "));

    private double ByWords(in TextComparison pair, double ofAddedWord, double straying)
    {
        // With fewer letters in common, what was found is chance, as an N. is for any word with an N.
        const float LeastCosine = 0.2f;
        var (own, other, cosine, _) = pair;
        double difference =
            (own.HasLeftName && other.HasLeftName) || (own.Left + other.Left > 0 && cosine < LeastCosine)
                ? OfReplacedWord
            : own.HasLeftName || other.HasLeftName ? ofAddedWord
            : straying + (own.HasLeftWord || other.HasLeftWord ? OfLegalForm : 0);
        return Joined(pair) + difference + (OfMisspelling * Misspelt(pair));
    }

    /// <summary>Slips can spoil any word, and a name's many misspellings make its words look common.</summary>
    private static double ByEdits(in TextComparison pair, Entry text, Entry mate)
    {
        const float LeastUnedited = 0.7f;
        return pair.Unedited < LeastUnedited
            ? Never
            : OfNearText
                + (OfEdits * Edited(text.Folded, mate.Folded))
                + (pair.Own.HasLeftName || pair.Other.HasLeftName ? OfReplacedWord : 0);
    }

    private static double Doubts(in TextComparison pair, Entry text, Entry mate, double straying)
    {
        const double DoubtfulShare = 0.16;

        // Nothing bears out a slip in a name of one word, so Uniden is not Unigen unless one is far commoner.
        const double HarmlessShare = 0.11;
        var (own, other, _, _) = pair;
        double slip = own.HasCode ? OfSlipInCode : OfDoubtfulSlip * Math.Min(1, Misspelt(pair) / DoubtfulShare);
        double lone = LoneName(text) is { } name && LoneName(mate) is { } its ? Edited(name, its) - HarmlessShare : 0;
        return ((own.LeftNumbers | other.LeftNumbers) != 0 ? OfAddedNumber : 0)
            + (own.HasDoubtfulSlip ? slip : 0)
            + (OfRivalWord * own.RivalWord / (1 + straying))
            + (OfSlipInLoneName * Math.Max(0, lone));
    }

    /// <summary>What a join would give, whichever of the two were its input.</summary>
    private double Joined(in TextComparison pair)
    {
        Span<float> signs = stackalloc float[(int)Sign.FirstColumn];
        signs.Clear();
        Evidence.OfPair(pair, lexicon, signs);
        double forth = _usual.LogOdds(signs);
        Evidence.OfPair(pair with { Own = pair.Other, Other = pair.Own }, lexicon, signs);
        return (forth + _usual.LogOdds(signs)) / 2;
    }

    private static double Misspelt(in TextComparison pair) =>
        (pair.Own.Misspelt / pair.Own.Total) + (pair.Other.Misspelt / pair.Other.Total);

    private static double Edited(string one, string other) =>
        (double)WordLikeness.FewSlips(one, other) / Math.Max(one.Length, other.Length);

    private static int Letters(Entry entry) =>
        entry.Terms.Sum(term => term.Kind == TermKind.Word ? term.Text.Length : 0);

    private static bool IsIdentifier(Entry entry) => !entry.Folded.AsSpan().Trim().Contains(' ');

    private static string? LoneName(Entry entry) =>
        Array.FindAll(entry.Terms, term => term.Kind == TermKind.Word) is [var only] ? only.Text : null;
}
