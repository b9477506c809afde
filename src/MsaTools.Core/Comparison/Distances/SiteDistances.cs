namespace MsaTools.Comparison.Distances;

/// <summary>What is known of one pair. The counts are set where columns were compared.</summary>
internal readonly record struct Reading(double Distance, double Score, int Sites = Reading.Uncounted, int Different = 0)
{
    public const int Uncounted = -1;

    /// <summary>Whether the rows share too few columns, so that the distance is a stand-in.</summary>
    public bool AreDisjoint { get; init; }
}

internal delegate void ReadingSink(int first, int second, Reading reading);

/// <summary>
/// Distances between the rows of an alignment as they stand, over the columns in which both rows are known.
/// </summary>
/// <remarks>
/// Transversions are the differences between purines and pyrimidines, and purine transitions those that remain when C
/// and T are unknown.
/// </remarks>
internal sealed class SiteDistances
{
    private const int RowsInBatch = 16;

    private readonly DistanceFormula _formula;
    private readonly double _farthest;
    private readonly SharedSites _sites;
    private readonly DifferenceCounter _differences;
    private readonly DifferenceCounter? _transversions;
    private readonly DifferenceCounter? _purineTransitions;

    public SiteDistances(SiteTable table, DistanceFormula formula, Work work)
    {
        DifferenceCounter Counter(SiteTable recoded) => new(recoded, new SiteCounts(recoded, work), work);
        var census = new SiteCounts(table, work);
        _formula = formula;
        _farthest = formula.Method == DistanceMethod.Differences ? table.Width : formula.Of(default);
        _sites = new SharedSites(table, census, work);
        _differences = new DifferenceCounter(table, census, work);
        if (formula.NeedsTransitions)
        {
            _transversions = Counter(table.Recoded(SiteTable.A, SiteTable.A, SiteTable.G, SiteTable.G));
        }
        if (formula.Method == DistanceMethod.TamuraNei)
        {
            _purineTransitions = Counter(table.Recoded(SiteTable.A, SiteTable.G, SiteTable.Unknown, SiteTable.Unknown));
        }
    }

    /// <summary>
    /// Where a distance does not need the number of sites, that is counted only up to this distance, or if it is small.
    /// </summary>
    public double CountsSitesUpTo { get; init; } = -1;

    /// <summary>All pairs, as a symmetric matrix.</summary>
    public static double[][] Matrix(SiteTable table, DistanceFormula formula, Work work)
    {
        var matrix = DistanceMatrix.Allocate(table.Count, work);
        new SiteDistances(table, formula, work).Compute(
            Numbers.Range(table.Count),
            null,
            work,
            [MethodImpl(Jit.Hot)]
            (first, second, reading) => matrix[first][second] = reading.Distance
        );
        return DistanceMatrix.Mirrored(matrix, work);
    }

    /// <summary>Firsts against seconds or, without seconds, against the later firsts. Both must rise.</summary>
    public void Compute(int[] firsts, int[]? seconds, Work work, ReadingSink sink) =>
        work.For(Numbers.DivideUp(firsts.Length, RowsInBatch), "Counting differences", item =>
        {
            int start = item * RowsInBatch;
            int[] batch = firsts[start..Math.Min(firsts.Length, start + RowsInBatch)];
            Compare(batch, seconds ?? firsts[start..], skipsEarlier: seconds is null, sink);
        });

    [MethodImpl(Jit.Hot)]
    private void Compare(int[] firsts, int[] seconds, bool skipsEarlier, ReadingSink sink)
    {
        if (seconds is not [int from, ..])
        {
            return;
        }
        int[][] different = _differences.Count(firsts, from, seconds[^1] + 1);
        int[][]? transversions = _transversions?.Count(firsts, from, seconds[^1] + 1);
        int[][]? purineTransitions = _purineTransitions?.Count(firsts, from, seconds[^1] + 1);
        bool needsSites = _formula.Method != DistanceMethod.Differences;
        for (int place = 0; place < firsts.Length; place++)
        {
            int first = firsts[place];
            foreach (int second in seconds.AsSpan(skipsEarlier ? place + 1 : 0))
            {
                int at = second - from;
                int differences = different[place][at];
                bool areDisjoint = _sites.AreFew(first, second);
                bool countsSites = needsSites || differences <= CountsSitesUpTo || areDisjoint;
                var counts = new Divergence(
                    countsSites ? _sites.Count(first, second) : Reading.Uncounted,
                    differences,
                    transversions is null ? 0 : differences - transversions[place][at],
                    purineTransitions?[place][at] ?? 0
                );
                double distance = areDisjoint ? _farthest : _formula.Of(counts);
                sink(
                    first,
                    second,
                    new Reading(distance, 0, counts.Matched, differences) { AreDisjoint = areDisjoint }
                );
            }
        }
    }
}
