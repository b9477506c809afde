using MsaTools.Pairwise;

namespace MsaTools.Exact;

/// <summary>A number for each cell of a pair's band, with room for vector reads past a row's end.</summary>
internal sealed unsafe class BandTable(Band band, MemoryBudget budget) : IDisposable
{
    private const int Margin = 2 * FaceRegion.Block;
    private readonly int* _cells = budget.Take<int>(((band.Rows + 1L) * (band.Width + (2 * Margin))) + Margin);

    public Band Band { get; } = band;

    [MethodImpl(Jit.Inline)]
    public int* Row(int i) => _cells + ((long)i * (Band.Width + (2 * Margin))) + Margin - Band.First(i);

    public void Dispose() => budget.Release(_cells);
}
