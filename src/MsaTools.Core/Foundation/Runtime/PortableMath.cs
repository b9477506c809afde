using System.Globalization;

namespace MsaTools.Foundation.Runtime;

/// <summary>Logarithms to a double's precision, from plain arithmetic.</summary>
/// <remarks>
/// Math.Log comes from the C library, whose last bit differs between systems. That bit can decide a tie.
/// </remarks>
internal static class PortableMath
{
    private const double Ln2 = 0.6931471805599453;
    private const double Root2 = 1.4142135623730951;

    /// <summary>The series runs up to this odd power, past which its terms are below a double's last bit.</summary>
    private const int LastPower = 21;

    /// <summary>The argument must be positive and finite.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Log(double x) => (Exponent(x) * Ln2) + LogNearOne(Math.ScaleB(x, -Exponent(x)));

    /// <summary>Exact for powers of two.</summary>
    public static double Log2(double x) => Exponent(x) + (LogNearOne(Math.ScaleB(x, -Exponent(x))) / Ln2);

    /// <summary>The power of ten of a positive number's first digit.</summary>
    public static int Magnitude(double x) =>
        int.Parse(x.ToString("E14", CultureInfo.InvariantCulture).Split('E')[1], CultureInfo.InvariantCulture);

    /// <summary>The power of two that brings x between √½ and √2.</summary>
    [MethodImpl(Jit.Inline)]
    private static int Exponent(double x) => Math.ILogB(x * Root2);

    /// <summary>2 artanh((x − 1) / (x + 1)).</summary>
    [MethodImpl(Jit.Hot)]
    private static double LogNearOne(double x)
    {
        double s = (x - 1) / (x + 1);
        double square = s * s;
        double series = 0;
        for (int power = LastPower; power > 0; power -= 2)
        {
            series = (1.0 / power) + (square * series);
        }
        return 2 * s * series;
    }
}
