using System.Numerics;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// For each cell of a pair under some multipliers, at least how much worse than the pair's optimum any path through it
/// is.
/// </summary>
/// <remarks>
/// slack = the best prefix + the best suffix − the optimum. Rows are read and written in whole vectors, into their
/// margins.
/// </remarks>
internal sealed unsafe class PairSlack : IDisposable
{
    /// <summary>
    /// Slacks are capped here, which only understates them, so that three add up to less than <see cref="Excluded"/>.
    /// </summary>
    public const int Most = ProjectionRegion.Far / 4;

    public const int Excluded = ProjectionRegion.Far;

    [MethodImpl(Jit.Hot)]
    public PairSlack(LatticePair pair, BandTable multipliers, int share, MemoryBudget budget, Work work)
    {
        var band = multipliers.Band;
        using var suffixes = new LatticeProjection(null, null, pair, share, 1) { MultipliersYZ = multipliers };
        using var mirrored = Mirrored(multipliers, budget);
        using var prefixes = new LatticeProjection(null, null, pair.Reversed(), share, 1) { MultipliersYZ = mirrored };
        suffixes.Fill(band, budget, work);
        prefixes.Fill(band, budget, work);
        Optimum = suffixes.Best;
        Table = new BandTable(band, budget);

        // A gap that runs through the cell is opened in both halves.
        var least = new Vector<int>(
            (int)(Optimum + (share * pair.Factor * Math.Max(pair.Costs.Open, pair.Costs.EndOpen)))
        );
        for (int i = 0; i <= band.Rows; i++)
        {
            var inside = Table.Inside(i);
            new Span<int>(prefixes.Values(0, band.Rows - i) + band.First(band.Rows - i), inside.Length).CopyTo(inside);
            inside.Reverse();
            int* slack = Table.Row(i);
            int* suffix = suffixes.Values(0, i);
            for (int j = band.First(i); j <= band.Last(i); j += Vector<int>.Count)
            {
                var sum = Vector.Load(slack + j) + Vector.Load(suffix + j) - least;
                Vector.Min(Vector.Max(sum, Vector<int>.Zero), new Vector<int>(Most)).Store(slack + j);
            }
        }
    }

    public long Optimum { get; }

    public BandTable Table { get; }

    /// <summary>
    /// Narrows a range of columns to the first and last in which two rows add up to no more than a limit.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static (int Low, int High) Trim(int* first, int* second, int low, int high, int limit)
    {
        int lanes = Vector<int>.Count;
        var limits = new Vector<int>(limit);
        while (
            low + lanes <= high && Vector.GreaterThanAll(Vector.Load(first + low) + Vector.Load(second + low), limits)
        )
        {
            low += lanes;
        }
        while (
            high - lanes >= low
            && Vector.GreaterThanAll(
                Vector.Load(first + high + 1 - lanes) + Vector.Load(second + high + 1 - lanes),
                limits
            )
        )
        {
            high -= lanes;
        }
        while (low <= high && first[low] + second[low] > limit)
        {
            low++;
        }
        while (low <= high && first[high] + second[high] > limit)
        {
            high--;
        }
        return (low, high);
    }

    /// <summary>
    /// Adds to each triple's slack of one pair what a path through the cell must cost the pair's other triples.
    /// </summary>
    /// <param name="sharers">
    /// The pair's slack in each triple, and how far that triple's optimum is above its pairs' optima.
    /// </param>
    /// <param name="spare">
    /// What all triples together may lose. A cell at which these alone lose more is excluded.
    /// </param>
    [MethodImpl(Jit.Hot)]
    public static void Pool((PairSlack Slack, long Given)[] sharers, long spare)
    {
        var band = sharers[0].Slack.Table.Band;
        var most = new Vector<int>(Most);
        var limit = new Vector<int>((int)Math.Min(spare, Most));
        Vector<int>[] given = [.. sharers.Select(sharer => new Vector<int>((int)Math.Min(sharer.Given, Most)))];
        var losses = new Vector<int>[sharers.Length];
        for (int i = 0; i <= band.Rows; i++)
        {
            for (int j = band.First(i); j <= band.Last(i); j += Vector<int>.Count)
            {
                Vector<int> total = default;
                for (int sharer = 0; sharer < sharers.Length; sharer++)
                {
                    losses[sharer] = Vector.Max(
                        Vector.Load(sharers[sharer].Slack.Table.Row(i) + j) - given[sharer],
                        default
                    );
                    total = Vector.Min(total + losses[sharer], most);
                }
                var isExcluded = Vector.GreaterThan(total, limit);
                for (int sharer = 0; sharer < sharers.Length; sharer++)
                {
                    int* cell = sharers[sharer].Slack.Table.Row(i) + j;
                    var pooled = Vector.Min(Vector.Load(cell) + total - losses[sharer], most);
                    Vector.ConditionalSelect(isExcluded, new Vector<int>(Excluded), pooled).Store(cell);
                }
            }
        }
    }

    /// <summary>The cells whose slack is within a limit, and those between them.</summary>
    public CarrilloLipmanRegion Within(int limit)
    {
        var band = Table.Band;
        var region = new CarrilloLipmanRegion(band.Rows, band.Columns);
        for (int i = 0; i <= band.Rows; i++)
        {
            var (low, high) = Trim(Table.Row(i), Table.Row(i), band.First(i), band.Last(i), 2 * limit);
            if (low <= high)
            {
                region.Include(i, low, high);
            }
        }
        return region;
    }

    public void Dispose() => Table.Dispose();

    /// <summary>
    /// The match that leaves cell (i, j) is, read backwards, the one that leaves (rows + 1 − i, columns + 1 − j).
    /// </summary>
    private static BandTable Mirrored(BandTable multipliers, MemoryBudget budget)
    {
        var band = multipliers.Band;
        var mirrored = new BandTable(band, budget);
        for (int i = 1; i <= band.Rows; i++)
        {
            var source = multipliers.Inside(i);
            var target = new Span<int>(
                mirrored.Row(band.Rows + 1 - i) + band.Columns + 1 - band.Last(i),
                source.Length
            );
            source.CopyTo(target);
            target.Reverse();
        }
        return mirrored;
    }
}
