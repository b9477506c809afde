using System.Numerics;
using MsaTools.Distances;

namespace MsaTools.Profiles;

/// <summary>Kimura distances between the rows of an alignment.</summary>
internal static class RowIdentity
{
    public static float[][] Distances(ushort[][] codes, Layout layout, Work work)
    {
        var rows = new ushort[codes.Length][];
        for (int row = 0; row < rows.Length; row++)
        {
            rows[row] = new ushort[Numbers.RoundUp(layout.Width, Vector<ushort>.Count)];
            rows[row].AsSpan().Fill(ushort.MaxValue);
            layout.Rows[row].Spread<ushort>(codes[row], rows[row], ushort.MaxValue);
        }
        var distances = work.Map(rows.Length, null, _ => new float[rows.Length]);
        work.For(rows.Length, null, first =>
        {
            for (int second = 0; second < first; second++)
            {
                // Past 80% the correction runs away, and a guide tree needs only the order.
                double share = Compare(rows[first], rows[second]).Share;
                distances[first][second] = distances[second][first] = (float)(
                    DistanceFormula.KimuraProtein(Math.Min(share, 0.8)) + (10 * Math.Max(0, share - 0.8))
                );
            }
        });
        return distances;
    }

    [MethodImpl(Jit.Hot)]
    private static Divergence Compare(ushort[] first, ushort[] second)
    {
        int matched = 0,
            same = 0;
        for (int start = 0; start < first.Length; start += 1 << 15)
        {
            Vector<ushort> both = default,
                equal = default;
            for (int column = start; column < Math.Min(first.Length, start + (1 << 15)); column += Vector<ushort>.Count)
            {
                Vector<ushort> a = new(first, column),
                    b = new(second, column),
                    present = ~Vector.Equals(Vector.Max(a, b), Vector<ushort>.AllBitsSet);
                both -= present;
                equal -= present & Vector.Equals(a, b);
            }
            (matched, same) = (matched + Vector.Sum(both), same + Vector.Sum(equal));
        }
        return new Divergence(matched, matched - same);
    }
}
