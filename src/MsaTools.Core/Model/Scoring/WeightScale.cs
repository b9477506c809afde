using System.Globalization;

namespace MsaTools.Model.Scoring;

/// <summary>
/// Brings weights into decimal arithmetic: each is multiplied by <paramref name="Denominator"/> and divided by ten to
/// the <paramref name="Exponent"/>.
/// </summary>
/// <remarks>
/// So 1/3 and 1/7 become exactly 7 and 3, and very small or large weights neither vanish nor overflow.
/// </remarks>
internal sealed record WeightScale(int Exponent, long Denominator)
{
    public const double Least = 1e-100;
    public const double Most = 1e100;

    /// <summary>The greatest ratio of the two largest weights at which their product keeps its digits.</summary>
    public const double WidestRatio = 1e24;

    private const double Ordinary = 1e6;
    private const int LargestDenominator = 10_000;

    /// <summary>A weight this close to a fraction, for its size, is that fraction.</summary>
    private const double Closeness = 4e-15;

    public static WeightScale None { get; } = new(0, 1);

    /// <param name="weights">The weights.</param>
    /// <param name="second">
    /// The weight that the largest one is multiplied by, at most; the largest itself for pair weights.
    /// </param>
    public static WeightScale For(IReadOnlyList<double> weights, double second)
    {
        double largest = weights.DefaultIfEmpty().Max();
        bool isOrdinary = largest <= Ordinary && (second == 0 || second >= 1 / Ordinary);
        double middle = Math.Sqrt(largest) * Math.Sqrt(second == 0 ? largest : second);
        var scale = new WeightScale(isOrdinary ? 0 : PortableMath.Magnitude(middle), 1);
        double[] shifted = [.. weights.Distinct().Select(weight => Shifted(weight, -scale.Exponent))];
        if (Array.TrueForAll(shifted, weight => IsWhole(weight * Ordinary)))
        {
            return scale;
        }
        long common = 1;
        foreach (double weight in shifted)
        {
            int own = Enumerable.Range(1, LargestDenominator).FirstOrDefault(times => IsWhole(weight * times));
            common = common / Numbers.Gcd(common, own) * own;
            if (common == 0 || common * Math.Max(1, shifted.Max()) > Ordinary)
            {
                return scale;
            }
        }
        return scale with { Denominator = common };
    }

    /// <summary>A number times a power of ten, rounded once.</summary>
    public static double Shifted(double value, int exponent)
    {
        string[] parts = value.ToString("R", CultureInfo.InvariantCulture).Split('E');
        int own = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        return double.Parse($"{parts[0]}E{(own + exponent).Text()}", CultureInfo.InvariantCulture);
    }

    public decimal Apply(double weight)
    {
        double shifted = Exponent == 0 ? weight : Shifted(weight, -Exponent);
        return (decimal)(Denominator == 1 ? shifted : Math.Round(shifted * Denominator));
    }

    /// <summary>The scale of a product of two weights.</summary>
    public WeightScale Squared() => new(2 * Exponent, Denominator * Denominator);

    private static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= Closeness * value;
}
