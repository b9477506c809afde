using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Refining;

/// <summary>How often each base stands in each column.</summary>
internal sealed class BaseCounts
{
    private const int Kinds = Letters.Unknown + 1;

    private readonly int[] _counts;

    [MethodImpl(Jit.Hot)]
    public BaseCounts(byte[][] sets, Layout layout, Work work)
    {
        _counts = new int[(long)layout.Width * Kinds];
        for (int row = 0; row < sets.Length; row++)
        {
            work.ThrowIfStopped();
            byte[] own = sets[row];
            int[] columns = layout.Columns(row);
            for (int i = 0; i < own.Length; i++)
            {
                _counts[((long)columns[i] * Kinds) + Letters.Of(own[i])]++;
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    public int Known(int column) => Of(column, 0) + Of(column, 1) + Of(column, 2) + Of(column, 3);

    /// <summary>The base that more than a share of a column's known residues are, or else unknown.</summary>
    [MethodImpl(Jit.Inline)]
    public byte Spelled(int column, double share)
    {
        double needed = share * Known(column);
        byte letter = 0;
        while (letter < Letters.Unknown && Of(column, letter) <= needed)
        {
            letter++;
        }
        return letter;
    }

    [MethodImpl(Jit.Inline)]
    public bool IsMixed(int column) =>
        Math.Max(Math.Max(Of(column, 0), Of(column, 1)), Math.Max(Of(column, 2), Of(column, 3))) < Known(column);

    [MethodImpl(Jit.Inline)]
    public int Of(int column, int letter) => _counts[((long)column * Kinds) + letter];
}
