using MsaTools.Aligners.Certified.Exact;
using MsaTools.Aligners.Heuristic.Classifying;
using MsaTools.Aligners.Heuristic.Codons;
using MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;
using MsaTools.Aligners.Heuristic.Joining.ByProbability;
using MsaTools.Comparison.Pairwise;
using static MsaTools.AlignmentRoute;
using static MsaTools.AlignmentStrategy;

namespace MsaTools.Aligners.Planning;

/// <summary>Turns a summary of the input and the options into a plan. It aligns nothing.</summary>
/// <remarks>Every limit that picks a method stands here. docs/why.md shows them to users.</remarks>
internal static class Planner
{
    /// <summary>
    /// A tree of all proteins is the more accurate, as a sample breaks the chains of relatives that link subfamilies.
    /// Beyond this count the errors of so many joins pile up, and the proteins are placed on a sample instead.
    /// </summary>
    public const int MostJoinedProteins = 100_000;
    public const int ProteinBackbone = 1200;

    /// <summary>Consistency takes cubic time in its units, so more sequences are clustered first.</summary>
    public const int MostUnits = 60;

    /// <summary>A piece is shorter than this share of the sequence within which it lies.</summary>
    public const double PieceShare = 0.7;

    /// <summary>Where the two are no near copies, a longer one may be a whole relative that lacks some loops.</summary>
    public const double DistantPieceShare = 0.4;

    /// <summary>
    /// Among more whole proteins, a domain of usual length has neighbours in the tree, and is no piece.
    /// </summary>
    public const int FewWholeProteins = 15;

    /// <summary>Past so many whole nucleotide sequences, or bases, near copies are placed, in linear time.</summary>
    public const int MostWholes = 2000;
    public const int MostWholeBases = 30_000_000;

    /// <summary>The share of words that makes a near copy: about 90% of the bases.</summary>
    public const float NearCopyWords = 0.3f;

    /// <summary>Where a set is so distant that few rows share words, only those this short are pieces.</summary>
    public const int LongestPrimer = 60;

    /// <summary>So many nucleotide rows are aligned to learn how alike all of them are.</summary>
    public const int SampledRows = 8;

    /// <summary>Links between sequences with these shares in common need few units, and no context network.</summary>
    public const double CloseCommon = 0.92;
    public const double PlainCommon = 0.7;

    /// <summary>A round by score takes on so many cells, so that it ends; later rounds go on with other edges.</summary>
    public const double CellsPerRound = 2e8;

    /// <summary>More rows are cut off one by one, as a tree over them would take longer than the round.</summary>
    public const int MostRowsCutByTree = 2000;

    /// <summary>Linking reads takes quadratic time, so past this many whole sequences all others are placed.</summary>
    public const int MostLinked = 8000;

    /// <summary>Below these identities, match probabilities for all pairs beat seeds. Folding helps RNA.</summary>
    public const double ShortRnaIdentity = 0.88;
    public const double ShortDnaIdentity = 0.83;

    /// <summary>
    /// The same for longer rows. Seeded joins gain from rich ancestors, so the border falls as the rows grow in number,
    /// from the first identity at the first count to the second at the second.
    /// </summary>
    public const double FewLongIdentity = 0.55;
    public const double ManyLongIdentity = 0.33;
    public const int FewLongRows = 10;
    public const int ManyLongRows = 60;

    /// <summary>
    /// Where mismatches cluster this much, as in ribosomal genes, the seeded route's one distance for each join is
    /// wrong for most of it. Match probabilities are then better below this identity, and a few units are enough.
    /// </summary>
    public const double LeastRateHeterogeneity = 2;
    public const double PatchyIdentity = 0.88;
    private const int PatchyUnits = 10;

    /// <summary>The cells of all joins up the tree: some twenty seconds.</summary>
    private const double MostPatchyCells = 5e9;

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

    /// <summary>
    /// So few bases are refined in no time, even by the Fast strategy, and even if they are near copies.
    /// </summary>
    private const long FastRefinedBases = 100_000;
    private const long CopiesRefinedBases = 200_000;

    /// <summary>Shorter rows are joined up a tree in no time, and with more gaps little lies between them.</summary>
    public const int ShortestAnchored = 1000;
    public const double MostGappedShare = 0.05;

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
    /// Up to the first count the exact search needs no better start; up to the second, rounds are cheap.
    /// </summary>
    private const int MostRowsStartedByStar = 3;
    private const int MostRowsRefinedLonger = 9;

    /// <summary>Up to both of these, the tables of all triples fit, and bound distant rows best.</summary>
    private const int MostRowsSearchedWhole = 6;
    private const int LongestSearchedWhole = 1500;

    /// <summary>
    /// Mending is paid for by what there is to gain, in cells of a row and a column. So many take some hundredths of a
    /// second, and the most some seconds.
    /// </summary>
    private const double FreeMendedCells = 100_000;
    private const double MendedCellsPerNat = 700;
    private const double MostMendedCells = 100_000_000;

    /// <summary>Comparing a residue with its partners takes about as long as so many cells.</summary>
    private const double CellsPerMovedResidue = 20;

    /// <summary>Refining by shared blocks knows nothing of a user's scheme, of constraints or of codons.</summary>
    public static bool RefinesByBlocks(ProgressiveOptions options) =>
        options is { GeneticCode: null, Scoring: null, HasConstraints: false };

    /// <summary>Whether it is worth aligning some rows of an alignment again, to gain so many nats.</summary>
    public static bool Mends(Alignment alignment, IEnumerable<int> moved, double nats)
    {
        double cells =
            moved.Sum(row => alignment.Length + (CellsPerMovedResidue * alignment.Rows[row].Sequence.Length))
            + alignment.Rows.Sum(row => (double)row.Sequence.Length);
        return cells <= Math.Min(MostMendedCells, FreeMendedCells + (MendedCellsPerNat * nats));
    }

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

    public static Plan ForMerge(JoinSetting setting, ProgressiveOptions options)
    {
        var parameters = FittedParameters.Careful(setting.Alphabet);
        string guide = setting.JoinsByModel ? "match probabilities" : "the scheme's score";
        return options.IsExact
                ? new Plan(ExactMerge, Accurate, parameters).Because($"Each join is exact, because that was asked for.")
            : setting.JoinsBySeeds
                ? new Plan(SeededMerge, Accurate, options.Tune(parameters)).Because(
                    $"Joins run between seeds, because the rows are {setting.Alphabet}."
                )
            : new Plan(ProfileMerge, Accurate, parameters).Because($"Profiles are joined by {guide}.");
    }

    public static Plan ForExact(int rows, int longest, ExactOptions options)
    {
        bool isSmall = rows <= MostRowsSearchedWhole && longest <= LongestSearchedWhole;
        bool divides = options.Algorithm == ExactAlgorithm.Auto && rows > 2 && (!isSmall || options.Margin is not null);
        bool isQuick = divides ? longest <= LongestSearchedWhole : rows <= Lattice.MostRows;
        var plan = new Plan(Exact, Fast, FittedParameters.Of(Alphabet.Text))
        {
            Divides = divides,
            StartsProgressive = rows > MostRowsStartedByStar && isQuick,
            ScoreRounds =
                divides ? 0
                : rows <= MostRowsRefinedLonger ? 4
                : 2,
        };
        string start = plan.StartsProgressive ? "the better of a star and a progressive alignment" : "a star";
        string search = divides ? "works on the stretches where pairs disagree" : "covers the whole sequences";
        return plan.Because($"The search {search}, as there are {rows:N0} sequences of up to {longest:N0} symbols.")
            .Because($"It starts from {start}.");
    }

    /// <summary>The model of joins between seeds. Under the Segment strategy, a match must be likelier than not.</summary>
    public static EvolutionParameters BaseModel(ProgressiveOptions options)
    {
        var fitted = options.Tune(FittedParameters.Of(Alphabet.DNA)).Bases;
        return options.Strategy == Segment ? fitted with { PathCredit = 0, LeastPosterior = 0.5f } : fitted;
    }

    /// <summary>The units once a tree has shown whether all its leaves are close.</summary>
    public static int Units(int planned, bool areClose) => areClose ? Math.Min(planned, CloseRelativeUnits) : planned;

    private static Plan ForBases(InputSummary input, PairSummary pairs, ProgressiveOptions options)
    {
        double identity = pairs.Identity;
        double least =
            input.Longest > Folding.Longest ? LongIdentity(input.Wholes)
            : input.Alphabet == Alphabet.RNA ? ShortRnaIdentity
            : ShortDnaIdentity;
        bool areReads = pairs.OneBaseIndels >= ReadIndelShare;
        if (input.Wholes > 1 && FitsProbabilities(input) && !areReads)
        {
            if (identity < least)
            {
                return ByPairs(input, options)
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
                return ByPairs(input, options, isPatchy: true)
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
            ? plan with { EdgeRounds = rounds }
            : plan.Because($"Nothing is refined, because of the size: {input.WholeResidues:N0} bases in all.");
    }

    private static double LongIdentity(int rows)
    {
        double share = QuickMath.Log((float)rows / FewLongRows) / QuickMath.Log((float)ManyLongRows / FewLongRows);
        return double.Lerp(FewLongIdentity, ManyLongIdentity, Math.Clamp(share, 0, 1));
    }

    private static Plan ByPairs(InputSummary input, ProgressiveOptions options, bool isPatchy = false)
    {
        var plan = WithStrategy(input, options);
        bool byModel = input.IsFitted && !options.HasConstraints;
        bool byProbability = byModel && FitsProbabilities(input);
        int units = Math.Min(isPatchy ? PatchyUnits : MostUnits, Units(input, plan.Strategy, byProbability));

        // Folded profiles can only be joined by probability, which short sequences always allow.
        bool folds =
            plan.Strategy == Accurate
            && byProbability
            && input.Alphabet == Alphabet.RNA
            && input.Longest <= Folding.Longest;
        var fitted =
            options.AreTranslations ? FittedParameters.Translations
            : folds ? FittedParameters.FoldedRna
            : isPatchy ? FittedParameters.PatchyGenes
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
            return Math.Clamp(Affordable(AccurateCells), FewestAccurateUnits, isLarge ? LargeFamilyUnits : MostUnits);
        }
        return byProbability && !isLarge && Affordable(FastCells) > 2 ? Math.Min(FastUnits, Affordable(FastCells)) : 1;
    }

    /// <summary>Whether the two longest fit a table of match probabilities, with room for gaps.</summary>
    private static bool FitsProbabilities(InputSummary input) =>
        input.Wholes < 2
        || (input.Longest < SparsePosterior.MostColumns / 2 && PairHmm.Fits(input.Longest, input.SecondLongest));
}
