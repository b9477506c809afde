namespace MsaTools.Aligners.Planning;

/// <summary>The limits that a stage applies by itself, once it knows more than the plan could.</summary>
internal static partial class Planner
{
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

    /// <summary>
    /// Neighbours that are this alike, and yet take so many times their length in columns, are a chain.
    /// </summary>
    public const double ChainIdentity = 0.75;
    public const double ChainWidth = 1.3;

    /// <summary>Links between sequences with these shares in common need few units, and no context network.</summary>
    public const double CloseCommon = 0.92;
    public const double PlainCommon = 0.7;

    /// <summary>
    /// A round by score takes on so many cells, so that it ends; later rounds go on with other edges.
    /// </summary>
    public const double CellsPerRound = 2e8;

    /// <summary>More rows are cut off one by one, as a tree over them would take longer than the round.</summary>
    public const int MostRowsCutByTree = 2000;

    /// <summary>Linking reads takes quadratic time, so past this many whole sequences all others are placed.</summary>
    public const int MostLinked = 8000;

    /// <summary>
    /// The cells of one table of match probabilities, at eight bytes each. Larger pairs join by score.
    /// </summary>
    public const long MostProbabilityCells = 40_000_000;

    /// <summary>Folding takes cubic time, so longer RNAs are aligned by their bases alone.</summary>
    public const int LongestFolded = 800;

    /// <summary>A join by score fills so many cells in a few hundredths of a second. More go in a band.</summary>
    public const long MostUnbandedCells = 30_000_000;

    /// <summary>
    /// Mending is paid for by what there is to gain, in cells of a row and a column. So many take some hundredths of a
    /// second, and the most some seconds.
    /// </summary>
    private const double FreeMendedCells = 100_000;
    private const double MendedCellsPerNat = 700;
    private const double MostMendedCells = 100_000_000;

    /// <summary>Comparing a residue with its partners takes about as long as so many cells.</summary>
    private const double CellsPerMovedResidue = 20;

    /// <summary>
    /// The units of consistency in one variable region, and the cells of its joins: some ten seconds.
    /// </summary>
    public const int RegionUnits = 12;
    private const double MostRegionCells = 5e9;
    private const int LongestRegion = 4000;

    /// <summary>
    /// Gaps that fall at random leave stretches of the length that chance gives, and in large sets few columns at all.
    /// Those of real genes crowd into regions, and leave 2 to 40 times that length.
    /// </summary>
    public const double LeastFreeShare = 0.4;
    public const double LeastCrowding = 1.5;

    /// <param name="freeShare">The columns without an inner gap, for each base of a typical row.</param>
    /// <param name="crowding">The length of their stretches, over what chance gives.</param>
    public static bool HasVariableRegions(double freeShare, double crowding) =>
        freeShare >= LeastFreeShare && crowding >= LeastCrowding;

    public static bool RejoinsRegion(int rows, int longest) =>
        longest <= LongestRegion && (double)rows * longest * longest <= MostRegionCells;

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
}
