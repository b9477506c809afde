using MsaTools.Comparison.Pairwise;

namespace MsaTools.Aligners.Certified.Exact;

/// <summary>
/// Part of a pair's table: for each number of symbols left in the first sequence, a range of numbers left in the
/// second.
/// </summary>
/// <remarks>See Carrillo and Lipman (1988).</remarks>
internal sealed class CarrilloLipmanRegion(int rows, int columns)
{
    public int[] Low { get; } = [.. Enumerable.Repeat(int.MaxValue, rows + 1)];

    public int[] High { get; } = [.. Enumerable.Repeat(-1, rows + 1)];

    public static CarrilloLipmanRegion Of(Band band)
    {
        var region = new CarrilloLipmanRegion(band.Rows, band.Columns);
        for (int i = 0; i <= band.Rows; i++)
        {
            region.Include(i, band.First(i), band.Last(i));
        }
        return region;
    }

    [MethodImpl(Jit.Inline)]
    public void Include(int i, int low, int high)
    {
        Low[i] = Math.Min(Low[i], Math.Max(0, low));
        High[i] = Math.Max(High[i], Math.Min(columns, high));
    }

    public CarrilloLipmanRegion With(CarrilloLipmanRegion other)
    {
        var both = new CarrilloLipmanRegion(rows, columns);
        for (int i = 0; i <= rows; i++)
        {
            both.Include(i, Math.Min(Low[i], other.Low[i]), Math.Max(High[i], other.High[i]));
        }
        return both;
    }
}
