using System.Globalization;

namespace MsaTools.Foundation.Runtime;

internal static class Numbers
{
    public static long Gcd(long a, long b) => b == 0 ? Math.Abs(a) : Gcd(b, a % b);

    public static decimal Gcd(decimal a, decimal b) => b == 0 ? a : Gcd(b, a % b);

    public static int DivideUp(int value, int divisor) => (int)((value + (long)divisor - 1) / divisor);

    public static int RoundUp(int value, int step) => DivideUp(value, step) * step;

    /// <summary>The numbers 0 to count − 1.</summary>
    public static int[] Range(int count) => [.. Enumerable.Range(0, count)];

    /// <summary>At most so many of the numbers 0 to count − 1, evenly spaced.</summary>
    public static int[] Spaced(int count, int most) =>
        count <= most ? Range(count) : [.. Enumerable.Range(0, most).Select(i => (int)((long)i * count / most))];

    /// <summary>At most so many of the items, evenly spaced.</summary>
    public static T[] Spaced<T>(IReadOnlyList<T> items, int most) =>
        Array.ConvertAll(Spaced(items.Count, most), place => items[place]);

    /// <summary>Every (i, j) with i &lt; j &lt; count, in row order.</summary>
    public static IEnumerable<(int First, int Second)> Pairs(int count)
    {
        for (int first = 0; first < count; first++)
        {
            for (int second = first + 1; second < count; second++)
            {
                yield return (first, second);
            }
        }
    }

    /// <summary>The place of a pair among <see cref="Pairs"/>. The first must be the lower.</summary>
    [MethodImpl(Jit.Inline)]
    public static int PairIndex(int first, int second, int count) =>
        (first * ((2 * count) - first - 1) / 2) + second - first - 1;

    /// <summary>The same digits in every culture.</summary>
    public static string Text(this double value) =>
        value.ToString(Math.Abs(value) is 0 or (>= 1e-4 and < 1e15) ? "0.######" : "G6", CultureInfo.InvariantCulture);

    /// <summary>Equal but for rounding in the last digits.</summary>
    public static bool AreClose(double? one, double other) =>
        one is { } value && Math.Abs(value - other) <= 1e-13 * Math.Abs(other);

    public static string Text(this int value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Also takes a decimal comma, as tables written under many cultures have it.</summary>
    public static bool TryParseCell(string text, out double value) => TryParse(text.Replace(',', '.'), out value);

    public static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
}
