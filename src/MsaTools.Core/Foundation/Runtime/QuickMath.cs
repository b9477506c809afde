namespace MsaTools.Foundation.Runtime;

/// <summary>
/// Logarithms and powers good to four digits, from plain arithmetic, so that every platform gets the same bits.
/// </summary>
internal static class QuickMath
{
    public const float Ln2 = 0.69314718f;

    /// <summary>A float holds its exponent, plus the bias, above the bits of its fraction.</summary>
    public const int FractionBits = 23;
    public const int ExponentBias = 127;

    private const float MostNats = 40;

    /// <summary>2 to the whole part of x / ln 2, times a cubic for the rest. Arguments are held within ±40.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Exp(float x)
    {
        x = x < -MostNats ? -MostNats : x;
        x = x > MostNats ? MostNats : x;
        float bits = x * (1 / Ln2);
        float whole = MathF.Floor(bits);
        float part = bits - whole;
        return BitConverter.Int32BitsToSingle(((int)whole + ExponentBias) << FractionBits)
            * (1 + (part * (0.69583354f + (part * (0.22606716f + (part * 0.07802452f))))));
    }

    /// <summary>The exponent times ln 2, plus the series of 2 artanh((f − 1) / (f + 1)) for the fraction f.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Log(float x)
    {
        const int FractionMask = (1 << FractionBits) - 1;
        int bits = BitConverter.SingleToInt32Bits(x);
        float fraction = BitConverter.Int32BitsToSingle((bits & FractionMask) | (ExponentBias << FractionBits));
        float s = (fraction - 1) / (fraction + 1);
        return (((bits >> FractionBits) - ExponentBias) * Ln2) + (s * (2 + (s * s * (0.66666667f + (s * s * 0.43f)))));
    }

    public static double Log(double x) => Log((float)Math.ScaleB(x, -Math.ILogB(x))) + (Math.ILogB(x) * Ln2);

    [MethodImpl(Jit.Inline)]
    public static float Power(float x, float exponent) => Exp(exponent * Log(x));
}
