using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// A number for each cell of a pair's band, at first 0, with room for vector reads past a row's ends.
/// </summary>
internal sealed unsafe class BandTable(Band band, MemoryBudget budget) : IDisposable
{
    private const int Margin = 2 * ProjectionRegion.Block;
    private readonly int* _cells = budget.Take<int>(CellsFor(band));

    public Band Band { get; } = band;

    public static long CellsFor(Band band) => ((band.Rows + 1L) * (band.Width + (2 * Margin))) + Margin;

    /// <summary>A row, indexed by column.</summary>
    [MethodImpl(Jit.Inline)]
    public int* Row(int i) => _cells + ((long)i * (Band.Width + (2 * Margin))) + Margin - Band.First(i);

    /// <summary>The cells of a row that are in the band.</summary>
    [MethodImpl(Jit.Inline)]
    public Span<int> Inside(int i) => new(Row(i) + Band.First(i), Band.Last(i) - Band.First(i) + 1);

    public void Dispose() => budget.Release(_cells);
}
