using MsaTools.Aligners.Heuristic.Classifying;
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

    /// <summary>
    /// Where mismatches cluster this much, as in ribosomal genes, the seeded route's one distance for each join is
    /// wrong for most of it. Match probabilities are then better below this identity, and a few units are enough.
    /// </summary>
    public const double LeastRateHeterogeneity = 2;
    public const double PatchyIdentity = 0.88;
    private const int PatchyUnits = 10;

    /// <summary>The cells of all joins up the tree: some twenty seconds.</summary>
    private const double MostPatchyCells = 5e9;

    /// <summary>
    /// So few bases are refined in no time, even by the Fast strategy, and even if they are near copies.
    /// </summary>
    private const long FastRefinedBases = 100_000;
    private const long CopiesRefinedBases = 200_000;

    /// <summary>Genomes that are this alike gain nothing from a better tree.</summary>
    private const double NearCopyIdentity = 0.985;

    /// <summary>
    /// With this share of one-base gaps among their differences, rows are reads: their errors follow no tree, and each
    /// is nearer to the consensus than to any other.
    /// </summary>
    public const double ReadIndelShare = 0.2;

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

    private static Plan ForBases(InputSummary input, PairSummary pairs, ProgressiveOptions options)
    {
        double identity = pairs.Identity;
        var (ofShort, longest) =
            input.Alphabet == Alphabet.RNA ? (ShortRnaIdentity, LongestFolded) : (ShortDnaIdentity, LongestShortDna);
        double shortness = Math.Clamp((double)(longest - input.Longest) / BorderLengths, 0, 1);
        double least = double.Lerp(LongIdentity(input.Wholes), ofShort, shortness);
        bool areReads = pairs.OneBaseIndels >= ReadIndelShare;
        if (input.Wholes > 1 && FitsProbabilities(input) && !areReads)
        {
            if (identity < least)
            {
                double depth = Math.Min(1, (least - identity) / BorderWidth);
                double few = Math.Max(FewestAccurateUnits, Math.Sqrt(2 * input.Wholes));
                int units = (int)double.Lerp(Math.Min(few, MostUnits), MostUnits, depth * depth);
                return ByPairs(input, options, units)
                    .Because($"Seeds are not used, because the identity is {identity:0%}, which is under {least:0%}.");
            }
            bool isAffordable = (double)input.WholeResidues * input.Longest <= MostPatchyCells;
            if (
                pairs.RateHeterogeneity >= LeastRateHeterogeneity
                && identity < PatchyIdentity
                && isAffordable
                && options.Strategy != Fast
            )
            {
                return ByPairs(input, options, PatchyUnits, isPatchy: true)
                    .Because($"Seeds are not used, because conserved and variable regions alternate.");
            }
        }
        var parameters = FittedParameters.Of(input.Alphabet) with { Bases = BaseModel(options) };
        string measured = input.Wholes > 1 ? FormattableString.Invariant($" of {identity:0%} identity") : "";
        var plan = new Plan(Seeded, options.Strategy == Auto ? Accurate : options.Strategy, parameters).Because(
            $"Joins run between seeds, because the input is {input.Alphabet}{measured}."
        );
        if (areReads)
        {
            plan = plan with
            {
                Parameters = options.Tune(parameters with { Bases = EvolutionParameters.OfReads }),
                AreReads = true,
            };
            double share = pairs.OneBaseIndels;
            return plan.Because(
                $"Each row is placed on the consensus, as {share:0%} of their differences are slips of one base."
            );
        }
        if (input.Wholes <= 2)
        {
            return plan;
        }
        if (identity > NearCopyIdentity && input.WholeResidues > CopiesRefinedBases)
        {
            plan = plan with { UsesConsensus = true };
            return plan.Because($"Each row is placed on the consensus, because they are near copies.");
        }
        // A round starts from a new tree, which is all that -RebuildTree asks for.
        int usual = options.Strategy == Fast && input.WholeResidues > FastRefinedBases ? 0 : 1;
        int rounds = Math.Max(options.RebuildTree ? 1 : 0, options.MaxIterations ?? usual);
        return rounds == 0 || (input.Wholes <= MostRowsForNewTree && input.WholeResidues <= MostRefinedBases)
            ? plan with
            {
                EdgeRounds = rounds,
            }
            : plan.Because($"Nothing is refined, because of the size: {input.WholeResidues:N0} bases in all.");
    }

    private static double LongIdentity(int rows)
    {
        double share = QuickMath.Log((float)rows / FewLongRows) / QuickMath.Log((float)ManyLongRows / FewLongRows);
        return double.Lerp(FewLongIdentity, ManyLongIdentity, Math.Clamp(share, 0, 1));
    }
}
