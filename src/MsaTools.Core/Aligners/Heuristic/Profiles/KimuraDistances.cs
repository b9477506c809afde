using System.Numerics;
using MsaTools.Comparison.Distances;

namespace MsaTools.Aligners.Heuristic.Profiles;

/// <summary>Kimura distances between the rows of an alignment.</summary>
internal static class KimuraDistances
{
    /// <summary>
    /// Past this share the correction runs away. A guide tree needs only the order, so a straight line goes on from
    /// there.
    /// </summary>
    private const double MostCorrected = 0.8;
    private const double SlopeBeyond = 10;

    /// <summary>Counts are kept in 16 bits, so they are added up after so many columns.</summary>
    private const int Stretch = 1 << 15;

    public static float[][] Of(ushort[][] codes, Layout layout, Work work)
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
                double share = Compare(rows[first], rows[second]).Share;
                double distance =
                    DistanceFormula.KimuraProtein(Math.Min(share, MostCorrected))
                    + (SlopeBeyond * Math.Max(0, share - MostCorrected));
                distances[first][second] = distances[second][first] = (float)distance;
            }
        });
        return distances;
    }

    [MethodImpl(Jit.Hot)]
    private static Divergence Compare(ushort[] first, ushort[] second)
    {
        int matched = 0;
        int same = 0;
        for (int start = 0; start < first.Length; start += Stretch)
        {
            Vector<ushort> both = default;
            Vector<ushort> equal = default;
            for (int column = start; column < Math.Min(first.Length, start + Stretch); column += Vector<ushort>.Count)
            {
                Vector<ushort> a = new(first, column);
                Vector<ushort> b = new(second, column);
                Vector<ushort> present = ~Vector.Equals(Vector.Max(a, b), Vector<ushort>.AllBitsSet);

                // A true lane is −1.
                both -= present;
                equal -= present & Vector.Equals(a, b);
            }
            matched = matched + Vector.Sum(both);
            same = same + Vector.Sum(equal);
        }
        return new Divergence(matched, matched - same);
    }
}
