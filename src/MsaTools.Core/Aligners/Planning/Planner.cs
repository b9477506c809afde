using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using static MsaTools.AlignmentRoute;
using static MsaTools.AlignmentStrategy;

namespace MsaTools.Aligners.Planning;

/// <summary>Turns a summary of the input and the options into a plan. It aligns nothing.</summary>
/// <remarks>Every limit that picks a method stands in this class. docs/why.md shows them to users.</remarks>
internal static partial class Planner
{
    /// <summary>
    /// A tree of all proteins is the more accurate, as a sample breaks the chains of relatives that link subfamilies.
    /// Beyond this count the errors of so many joins pile up, and the proteins are placed on a sample instead.
    /// </summary>
    public const int MostJoinedProteins = 100_000;
    public const int ProteinBackbone = 1200;

    /// <summary>The same for distant nucleotides, and the size of their sample.</summary>
    public const int MostJoinedRows = 12_000;

    /// <summary>Consistency takes cubic time in its units, so more sequences are clustered first.</summary>
    public const int MostUnits = 60;

    /// <summary>Profiles of proteins are telling enough for fewer units to do as well.</summary>
    public const int MostProteinUnits = 32;

    /// <summary>In a larger family the clusters' profiles are rich, and more than so many units add little.</summary>
    public const int LargeFamily = 500;
    private const int LargeFamilyUnits = 24;

    /// <summary>Among close relatives every join is plain to see, so more units would only cost time.</summary>
    private const int CloseRelativeUnits = 12;
    private const int CodonUnits = 16;
    private const int FastUnits = 8;
    private const int FewestAccurateUnits = 4;

    /// <summary>The cells that all pairs of units may take: a fraction of a second, and some ten seconds.</summary>
    private const double FastCells = 1e8;
    private const double AccurateCells = 3e9;

    /// <summary>What a pair costs apart from its cells, as residues added to each side.</summary>
    private const double PairOverhead = 8;

    /// <summary>
    /// A round by score joins all rows again for each edge of a tree, which only a small set affords.
    /// </summary>
    private const int MostRowsRefinedByScore = 100;

    /// <summary>Shorter rows are joined up a tree in no time, and with more gaps little lies between them.</summary>
    public const int ShortestAnchored = 1000;
    public const double MostGappedShare = 0.05;

    public static Plan For(InputSummary input, ProgressiveOptions options)
    {
        var plan = input.Pairs is { } pairs ? ForBases(input, pairs, options) : ByPairs(input, options);
        plan = options.AreTranslations ? plan.Because($"The proteins are the translations of the genes.") : plan;
        return input.Pieces == 0
            ? plan
            : plan.Because(
                $"Pieces of longer sequences ({input.Pieces:N0}) stay out of the tree, and are placed last."
            );
    }

    /// <summary>Whether to align each row with an anchor first, to learn if that leaves few gaps.</summary>
    public static bool TriesAnchor(Plan plan, InputSummary input, ProgressiveOptions options) =>
        plan is { Route: Progressive, Strategy: Fast }
        && input is { IsFitted: false, Wholes: > 2, Longest: >= ShortestAnchored }
        && options is { HasConstraints: false, GuideTree: null, RebuildTree: false };

    /// <summary>The plan once the share of columns with a gap is known.</summary>
    public static Plan WithAnchor(Plan plan, double gappedShare) =>
        gappedShare > MostGappedShare
            ? plan
            : (plan with { Route = Anchored, ScoreRounds = 0, Reasons = [plan.Reasons[0]] }).Because(
                $"Each row is aligned with one anchor, as that leaves gaps in only {gappedShare:0.0%} of the columns."
            );

    /// <summary>The units once a tree has shown whether all its leaves are close.</summary>
    public static int Units(int planned, bool areClose) => areClose ? Math.Min(planned, CloseRelativeUnits) : planned;

    private static Plan ByPairs(InputSummary input, ProgressiveOptions options, int mostUnits = MostUnits)
    {
        var plan = WithStrategy(input, options);
        bool byModel = input.IsFitted && !options.HasConstraints;
        bool byProbability = byModel && FitsProbabilities(input);
        int units = Math.Min(mostUnits, Units(input, plan.Strategy, byProbability));

        // Folded profiles can only be joined by probability, which short sequences always allow.
        bool folds =
            plan.Strategy == Accurate
            && byProbability
            && input.Alphabet == Alphabet.RNA
            && input.Longest <= LongestFolded;
        var fitted =
            options.AreTranslations ? FittedParameters.Translations
            : folds ? FittedParameters.FoldedRna
            : FittedParameters.For(plan.Strategy, input.Alphabet);
        if (input.Wholes > LargeFamily && input.Alphabet == Alphabet.Protein)
        {
            // Most rows are then in a few rich profiles, whose own matches are surer than those by way of stray rows.
            fitted = fitted with { Relaxations = 1, Refinements = 0 };
        }
        var parameters = options.Tune(
            fitted with
            {
                Units = options.AreTranslations ? Math.Min(units, CodonUnits) : units,
                Refinements = options.MaxIterations ?? fitted.Refinements,
            }
        );
        bool refinesScore = plan.Strategy == Fast && !input.IsFitted && !options.HasConstraints;
        int usualRounds = input.Rows <= MostRowsRefinedByScore ? 2 : 0;
        plan = plan with
        {
            Parameters = parameters,
            ScoreRounds = refinesScore ? options.MaxIterations ?? usualRounds : 0,
            Route =
                input.Wholes == 1 ? OneSequence
                : plan.Strategy == Segment ? Segments
                : options.GuideTree is null && byModel && input.Wholes > parameters.MostJoined ? AlignmentRoute.Backbone
                : folds ? FoldedRna
                : parameters.Units > 1 ? Consistency
                : Progressive,
        };
        return plan.Because(RouteReason(plan, input));
    }

    private static FormattableString RouteReason(Plan plan, InputSummary input)
    {
        int count = input.Wholes;
        int units = plan.Parameters.Units;
        return plan.Route switch
        {
            OneSequence => $"Nothing is joined, because there is only one distinct whole sequence.",
            Segments => $"Only segments that are surely related are aligned.",
            AlignmentRoute.Backbone =>
                $"A backbone of {plan.Parameters.Backbone:N0}, because there are {count:N0} distinct sequences.",
            FoldedRna => $"Each of the {count:N0} RNAs is folded first, because all are short.",
            Consistency when count <= units => $"The {count} distinct sequences are joined by consistency.",
            Consistency => $"Consistency among at most {units} clusters, as {count:N0} sequences would take too long.",
            _ => (FormattableString)$"The {count:N0} distinct sequences are joined up a guide tree.",
        };
    }

    private static Plan WithStrategy(InputSummary input, ProgressiveOptions options)
    {
        Plan By(AlignmentStrategy strategy, string cause) =>
            new Plan(Progressive, strategy, FittedParameters.Of(input.Alphabet)).Because(
                $"{input.Alphabet} is aligned by the {strategy} strategy, because {cause}."
            );

        if (options.HasConstraints)
        {
            return options.Strategy is Auto or Fast
                ? By(Fast, "a band or a pattern needs joins by score")
                : throw new MsaException(
                    MsaError.InvalidArgument,
                    $"-Band and -Pattern constrain joins by score, which -Strategy {options.Strategy} does not make. "
                        + "Use -Strategy Fast."
                );
        }
        const string TooLarge = "too long, or have too many symbols, for match probabilities";
        bool fits = FitsProbabilities(input) && input.Symbols <= PairModel.MostSymbols;
        return options.Strategy switch
        {
            Accurate when !fits => By(Fast, $"the sequences are {TooLarge}") with
            {
                Warning = $"These sequences are {TooLarge}. The Fast strategy aligns them instead.",
            },
            not Auto => By(options.Strategy, "that was asked for"),
            _ when !fits => By(Fast, $"the sequences are {TooLarge}"),
            _ when input.IsFitted => By(Accurate, "there is a fitted model for it"),
            _ when input.HasMatrix => By(Accurate, "the scheme's matrix gives match probabilities"),
            _ => By(Fast, "a scheme without a matrix is optimised by its score"),
        };
    }

    private static int Units(InputSummary input, AlignmentStrategy strategy, bool byProbability)
    {
        double length = (input.WholeResidues + (PairOverhead * input.Wholes)) / input.Wholes;
        int Affordable(double cells) => (int)Math.Sqrt(2 * cells / Math.Pow(length, 2));
        bool isLarge = input.Wholes > LargeFamily;
        if (strategy != Fast)
        {
            int most =
                isLarge ? LargeFamilyUnits
                : input.Alphabet == Alphabet.Protein ? MostProteinUnits
                : MostUnits;
            return Math.Clamp(Affordable(AccurateCells), FewestAccurateUnits, most);
        }
        return byProbability && !isLarge && Affordable(FastCells) > 2 ? Math.Min(FastUnits, Affordable(FastCells)) : 1;
    }

    /// <summary>Whether the two longest fit a table of match probabilities, with room for gaps.</summary>
    private static bool FitsProbabilities(InputSummary input) =>
        input.Wholes < 2
        || (input.Longest < SparsePosterior.MostColumns / 2 && PairHmm.Fits(input.Longest, input.SecondLongest));
}
