namespace MsaTools.Comparison.Pairwise;

/// <summary>
/// Aligns one pair at a time, optimally, by whichever method is cheapest for it. One instance serves one thread.
/// </summary>
/// <remarks>
/// Wavefronts go first, for as long as they promise to beat a band. A band widens until the cost found in it proves
/// that no path outside can do better; the traceback then runs in the narrowest band that reached that cost.
/// </remarks>
internal sealed class PairAligner(CostTable costs, Work work) : IDisposable
{
    private const int FirstMargin = 32;
    private const int Growth = 4;

    /// <summary>Below this length, the whole table costs less than finding a band.</summary>
    private const int ShortestBanded = 400;
    private readonly Wavefront? _wavefront = Wavefront.Suits(costs) ? new Wavefront(costs, work) : null;
    private readonly MyersTiles? _tiles = MyersTiles.Suits(costs) ? new MyersTiles(work) : null;
    private TileTrace? _trace;

    /// <summary>The optimal cost or, where that is above <paramref name="maxCost"/>, some cost that is too.</summary>
    public long Cost(ushort[] first, ushort[] second, long maxCost = long.MaxValue) =>
        CostIfSimilar(first, second, WavefrontBudget(first.Length, second.Length), maxCost)
        ?? (InTiles(first, second) ? _tiles!.Search(first, second, maxCost) : Widen(first, second, maxCost).Cost);

    /// <summary>The cost if wavefronts find it within so many cells.</summary>
    public long? CostIfSimilar(ushort[] first, ushort[] second, long cells, long maxCost = long.MaxValue) =>
        _wavefront?.Cost(first, second, cells, maxCost);

    public (long Cost, Layout Path) Align(ushort[] first, ushort[] second)
    {
        if (CostIfSimilar(first, second, WavefrontBudget(first.Length, second.Length)) is { } cost)
        {
            return (cost, _wavefront!.Path(first, second));
        }
        if (InTiles(first, second))
        {
            int distance = _tiles!.Search(first, second, long.MaxValue);
            return TileTrace.Fits(Math.Max(first.Length, second.Length), distance)
                ? (distance, Path(first, second, distance))
                : AlignIn(first, second, NarrowBand(first, second, distance));
        }
        return AlignIn(
            first,
            second,
            IsShort(first, second) ? Band.Around(first.Length, second.Length) : Widen(first, second, long.MaxValue).Band
        );
    }

    /// <summary>For a pair that has a path of at most some cost. Ties fall as they do in the whole table.</summary>
    public Layout Path(ushort[] first, ushort[] second, int enough)
    {
        if (_tiles is null || !TileTrace.Fits(Math.Max(first.Length, second.Length), enough))
        {
            return AlignIn(first, second, Band.Holding(enough, first.Length, second.Length, costs)).Path;
        }
        _tiles.Within(first, second, enough, _trace ??= new());
        return _trace.Path(first, second);
    }

    public (long Cost, Layout Path, int FirstOffset, int SecondOffset) AlignLocally(ushort[] first, ushort[] second) =>
        Gotoh.Run(first, second, costs, Band.Around(first.Length, second.Length), work, static sweep =>
            sweep.AlignLocally()
        );

    public void Dispose() => _wavefront?.Dispose();

    /// <summary>A band with a path of the optimal cost. It is mostly far narrower than one that holds all.</summary>
    private Band NarrowBand(ushort[] first, ushort[] second, int optimum)
    {
        long enough = Band.MarginFor(optimum, first.Length, second.Length, costs);
        for (long margin = FirstMargin; ; margin *= Growth)
        {
            var band = Band.Around(first.Length, second.Length, Math.Min(margin, enough));
            if (margin >= enough || CostIn(first, second, band) == optimum)
            {
                return band;
            }
        }
    }

    private bool InTiles(ushort[] first, ushort[] second) => _tiles is not null && !IsShort(first, second);

    private static bool IsShort(ushort[] first, ushort[] second) =>
        Math.Min(first.Length, second.Length) < ShortestBanded;

    /// <summary>
    /// Wavefronts cost the square of the difference and a band its product with the length, so they break even at a
    /// fixed share of the length.
    /// </summary>
    private long WavefrontBudget(int n, int m)
    {
        // Measured. Bit vectors make a band cheaper under unit cost, and a band's fixed costs grow with the length.
        double lengthPerEdit = _tiles is null ? 30 : 150;
        const double LengthPerPenalty = 4.5;
        const double CellsPerSymbol = 12;
        double reach = Math.Max(n, m) / (costs.IsEditDistance ? lengthPerEdit : LengthPerPenalty);
        return (long)((reach * reach) + (CellsPerSymbol * Math.Min(n, m)));
    }

    private (long Cost, Band Band) Widen(ushort[] first, ushort[] second, long maxCost)
    {
        int n = first.Length;
        int m = second.Length;
        long margin = Math.Min(
            IsShort(first, second) ? int.MaxValue : FirstMargin + (int)(Math.Sqrt(Math.Min(n, m)) / 4),
            Band.MarginFor(maxCost, n, m, costs)
        );
        var best = (Cost: long.MaxValue, Band: default(Band));
        while (true)
        {
            var band = Band.Around(n, m, margin);
            long cost = CostIn(first, second, band);
            long needed = Band.MarginFor(Math.Min(cost - 1, maxCost), n, m, costs);
            bool settled = cost == best.Cost;
            best = settled ? best : (cost, band);
            if (band.IsWhole || needed <= margin)
            {
                return best;
            }
            // A cost that still falls would overstate the margin needed, so creep up while that is cheap beside it.
            bool isNear = needed < Growth * Growth * (margin + Math.Abs(n - m));
            margin = settled || isNear ? needed : Growth * margin;
        }
    }

    private (long Cost, Layout Path) AlignIn(ushort[] first, ushort[] second, Band band)
    {
        if (MyersSweep.Suits(costs, second.Length))
        {
            using var sweep = new MyersSweep(first, second, costs.Size, band, work);
            return sweep.Align();
        }
        return Gotoh.Run(first, second, costs, band, work, static sweep => sweep.Align());
    }

    private long CostIn(ushort[] first, ushort[] second, Band band)
    {
        if (MyersSweep.Suits(costs, second.Length))
        {
            using var sweep = new MyersSweep(first, second, costs.Size, band, work);
            return sweep.Cost();
        }
        return Gotoh.Run(first, second, costs, band, work, static sweep => sweep.Cost());
    }
}
