using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Refining.ByBlocks;

/// <summary>An order in which each row overlaps those before it, and which of those it is compared with.</summary>
/// <remarks>The next row is the one that shares most words with the earlier ones.</remarks>
internal static class OverlapOrder
{
    private const int MostPartners = 8;

    /// <summary>It leaves out so many of the first rows, which are settled, but may be partners.</summary>
    public static List<(int Row, int[] Partners)> Of(byte[][] rows, int settled, LetterCode code, Work work)
    {
        var index = new KmerIndex(code, rows.Max(row => row.Length), rows.Length, (int)rows.Average(row => row.Length));
        uint[][] words = work.Map(rows.Length, null, row => index.Words(rows[row]));
        Array.ForEach(words, index.Add);
        var nearest = new float[rows.Length];
        var earlier = new List<int>();
        var order = new List<(int, int[])>();
        while (earlier.Count < rows.Length)
        {
            work.ThrowIfStopped();
            int row = earlier.Count < settled ? earlier.Count : Array.IndexOf(nearest, nearest.Max());
            float[] shared = index.Shares(words[row], doubt: 0);
            nearest[row] = -1;
            for (int other = 0; other < rows.Length; other++)
            {
                shared[other] *= Math.Min(words[row].Length, words[other].Length);
                nearest[other] = nearest[other] < 0 ? -1 : nearest[other] + shared[other];
            }
            order.Add(
                (
                    row,
                    [
                        .. earlier
                            .Where(other => shared[other] > 0)
                            .OrderByDescending(other => shared[other])
                            .Take(MostPartners),
                    ]
                )
            );
            earlier.Add(row);
        }
        return order[settled..];
    }
}
