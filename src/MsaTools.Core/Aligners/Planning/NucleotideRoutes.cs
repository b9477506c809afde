using MsaTools.Aligners.Heuristic.Classifying;
using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using static MsaTools.AlignmentRoute;
using static MsaTools.AlignmentStrategy;

namespace MsaTools.Aligners.Planning;

/// <summary>The choice between seeds and match probabilities, from how a sample of the rows differ.</summary>
internal static partial class Planner
{
    /// <summary>Below these identities, match probabilities for all pairs beat seeds. Folding helps RNA.</summary>
    public const double ShortRnaIdentity = 0.88;
    public const double ShortDnaIdentity = 0.83;

    /// <summary>Over the last so many lengths that count as short, the border slides to that of long rows.</summary>
    public const int BorderLengths = 200;
    public const int LongestShortDna = 600;

    /// <summary>
    /// The same for longer rows. Seeded joins gain from rich ancestors, so the border falls as the rows grow in number,
    /// from the first identity at the first count to the second at the second.
    /// </summary>
    public const double FewLongIdentity = 0.55;
    public const double ManyLongIdentity = 0.33;
    public const int FewLongRows = 10;
    public const int ManyLongRows = 60;

    /// <summary>
    /// At the border, consistency gets only as many pairs of units as there are joins, which take the time of seeds.
    /// The units grow from there, and are all given once the identity is this much lower.
    /// </summary>
    private const double BorderWidth = 0.12;

    /// <summary>With this share of coding bases, the reading frame tells more than consistency would.</summary>
    public const double LeastGeneShare = 0.3;

    /// <summary>
    /// Below this identity, amino acids tell more than bases that know their frame. The rows must then be one gene,
    /// with little else, of a length that match probabilities allow.
    /// </summary>
    public const double TranslatedIdentity = 0.48;
    private const double LeastTranslatedShare = 0.6;
    private const int LongestTranslated = 15_000;

    /// <summary>Rows that are nearly all gene are translated up to a higher identity.</summary>
    public const double WholeGeneIdentity = 0.6;
    public const double WholeGeneShare = 0.85;

    /// <summary>
    /// So few bases are refined in no time, even by the Fast strategy, and even if they are near copies.
    /// </summary>
    private const long FastRefinedBases = 100_000;
    private const long CopiesRefinedBases = 200_000;

    /// <summary>Between closer rows a gap is a rare event, and bases that do not match are unrelated.</summary>
    public const double VariedIdentity = 0.97;

    /// <summary>Genomes that are this alike gain nothing from a better tree.</summary>
    private const double NearCopyIdentity = 0.985;

    /// <summary>
    /// With this share of one-base gaps among their differences, rows are reads: their errors follow no tree, and each
    /// is nearer to the consensus than to any other.
    /// </summary>
    public const double ReadIndelShare = 0.2;

    /// <summary>Among more rows that are less alike, a tree from words errs more than refining can mend.</summary>
    private const int MostRowsForWordTree = 200;
    private const double WordTreeIdentity = 0.7;

    /// <summary>Neighbour joining takes cubic time, and refining keeps every ancestor in memory.</summary>
    private const int MostRowsForNewTree = 2500;
    private const long MostRefinedBases = 20_000_000;

    /// <summary>
    /// The model of joins between seeds. Under the Segment strategy, a match must be likelier than not.
    /// </summary>
    public static EvolutionParameters BaseModel(ProgressiveOptions options)
    {
        var fitted = options.Tune(FittedParameters.Of(Alphabet.DNA)).Bases;
        return options.Strategy == Segment ? fitted with { PathCredit = 0, LeastPosterior = 0.5f } : fitted;
    }

    /// <summary>Reads break any frame, and among many near copies every gap is plain to see.</summary>
    public static bool LooksForFrames(InputSummary input) =>
        input is { Wholes: > 1, Pairs: { OneBaseIndels: < ReadIndelShare } pairs } && !AreManyNearCopies(input, pairs);

    private static bool AreManyNearCopies(InputSummary input, PairSummary pairs) =>
        pairs.Identity > NearCopyIdentity && input.WholeResidues > CopiesRefinedBases;

    private static Plan ForBases(InputSummary input, PairSummary pairs, ProgressiveOptions options)
    {
        var parameters = FittedParameters.Of(input.Alphabet) with { Bases = BaseModel(options) };
        var plan = new Plan(Seeded, options.Strategy == Auto ? Accurate : options.Strategy, parameters);
        string measured = input.Wholes > 1 ? FormattableString.Invariant($" of {pairs.Identity:0%} identity") : "";
        var seeded = plan.Because($"Joins run between seeds, because the input is {input.Alphabet}{measured}.");
        if (pairs.OneBaseIndels >= ReadIndelShare)
        {
            double share = pairs.OneBaseIndels;
            return (
                seeded with
                {
                    Parameters = options.Tune(parameters with { Bases = EvolutionParameters.OfReads }),
                    AreReads = true,
                }
            ).Because(
                $"Each row is placed on the consensus, as {share:0%} of their differences are slips of one base."
            );
        }
        if (
            pairs.Identity < (input.Coding?.Share >= WholeGeneShare ? WholeGeneIdentity : TranslatedIdentity)
            && input
                is { Coding: { Share: >= LeastTranslatedShare, IsOnOneStrand: true }, Longest: <= LongestTranslated }
            && options is { GuideTree: null, Strategy: not Segment }
        )
        {
            return WithFrames(plan with { Route = Consistency }, input.Coding)
                .Because($"The translations are joined, because the bases' identity is only {pairs.Identity:0%}.");
        }
        bool areGenes = input.Coding is { Share: >= LeastGeneShare } && pairs.Identity >= TranslatedIdentity;
        return (areGenes ? null : ForDistantBases(input, pairs.Identity, options))
            ?? Refined(WithFrames(seeded, input.Coding), input, pairs, options);
    }

    private static Plan WithFrames(Plan plan, CodingSummary? coding) =>
        coding is null
            ? plan
            : (plan with { Code = new GeneticCode(coding.Code), IsOfGenes = coding.Share >= WholeGeneShare }).Because(
                $"Gaps keep the reading frame in {coding}."
            );

    /// <summary>Null unless the rows are too distant for seeds, and short enough for match probabilities.</summary>
    private static Plan? ForDistantBases(InputSummary input, double identity, ProgressiveOptions options)
    {
        var (ofShort, longest) =
            input.Alphabet == Alphabet.RNA ? (ShortRnaIdentity, LongestFolded) : (ShortDnaIdentity, LongestShortDna);
        double shortness = Math.Clamp((double)(longest - input.Longest) / BorderLengths, 0, 1);
        double least = double.Lerp(LongIdentity(input.Wholes), ofShort, shortness);
        if (input.Wholes < 2 || identity >= least || !FitsProbabilities(input))
        {
            return null;
        }
        double depth = Math.Min(1, (least - identity) / BorderWidth);
        double few = Math.Clamp(Math.Sqrt(2 * input.Wholes), FewestAccurateUnits, MostUnits);
        return ByPairs(input, options, (int)double.Lerp(few, MostUnits, depth * depth))
            .Because($"Seeds are not used, because the identity is {identity:0%}, which is under {least:0%}.");
    }

    private static Plan Refined(Plan plan, InputSummary input, PairSummary pairs, ProgressiveOptions options)
    {
        if (input.Wholes <= 2)
        {
            return plan with { RejoinsRegions = plan.Code is not null && pairs.Identity < VariedIdentity };
        }
        if (AreManyNearCopies(input, pairs))
        {
            return (plan with { UsesConsensus = true }).Because(
                $"Each row is placed on the consensus, because they are near copies."
            );
        }

        // A round starts from a new tree, which is all that -RebuildTree asks for.
        int usual = options.Strategy == Fast && input.WholeResidues > FastRefinedBases ? 0 : 1;
        int rounds = Math.Max(options.RebuildTree ? 1 : 0, options.MaxIterations ?? usual);
        plan = plan with
        {
            RejoinsRegions = rounds > 0 && pairs.Identity < VariedIdentity && options.Strategy != Segment,
        };
        return rounds == 0 || (input.Wholes <= MostRowsForNewTree && input.WholeResidues <= MostRefinedBases)
            ? plan with
            {
                EdgeRounds = rounds,
                StartsOver =
                    rounds > 0
                    && options.GuideTree is null
                    && input.Wholes > MostRowsForWordTree
                    && pairs.Identity < WordTreeIdentity,
            }
            : plan.Because($"The tree is not rebuilt, because of the size: {input.WholeResidues:N0} bases in all.");
    }

    private static double LongIdentity(int rows)
    {
        double share = QuickMath.Log((float)rows / FewLongRows) / QuickMath.Log((float)ManyLongRows / FewLongRows);
        return double.Lerp(FewLongIdentity, ManyLongIdentity, Math.Clamp(share, 0, 1));
    }
}
