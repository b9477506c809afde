using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Pairwise;

internal interface IPairSweep : IDisposable
{
    long Cost();

    (long Cost, Layout Path) Align();

    (long Cost, Layout Path, int FirstOffset, int SecondOffset) AlignLocally();
}

/// <summary>Runs <see cref="GotohSweep{TVector, T}"/> with the lanes that suit the costs and the processor.</summary>
internal static class Gotoh
{
    /// <summary>Path costs on 32-bit lanes must stay below this.</summary>
    public const int LargestNarrowCost = int.MaxValue >> 3;

    public static IPairSweep Over(GridCosts<int> grid, Band band, Work work) =>
        work.VectorBits switch
        {
            512 => new GotohSweep<V512<int>, int>(grid, band, work),
            256 => new GotohSweep<V256<int>, int>(grid, band, work),
            _ => new GotohSweep<V128<int>, int>(grid, band, work),
        };

    public static TResult Run<TResult>(
        ushort[] first,
        ushort[] second,
        CostTable costs,
        Band band,
        Work work,
        Func<IPairSweep, TResult> job
    )
    {
        if ((first.Length + second.Length + 2L) * costs.LargestStep < LargestNarrowCost)
        {
            using var grid = new SequenceGrid<int>(first, second, costs);
            using var sweep = Over(grid, band, work);
            return job(sweep);
        }
        using var wideGrid = new SequenceGrid<long>(first, second, costs);
        using var wideSweep = new GotohSweep<V1<long>, long>(wideGrid, band, work);
        return job(wideSweep);
    }
}
