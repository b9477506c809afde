namespace MsaTools;

/// <summary>Logarithms and powers good to four digits, from plain arithmetic, so that every platform gets the same bits.</summary>
internal static class QuickMath
{
    public const float Ln2 = 0.69314718f;

    /// <summary>Arguments are held within ±40.</summary>
    [MethodImpl(Jit.Inline)]
    public static float Exp(float x)
    {
        float bits =
                (
                    x < -40 ? -40
                    : x > 40 ? 40
                    : x
                ) * (1 / Ln2),
            whole = MathF.Floor(bits),
            part = bits - whole;
        return BitConverter.Int32BitsToSingle(((int)whole + 127) << 23)
            * (1 + (part * (0.69583354f + (part * (0.22606716f + (part * 0.07802452f))))));
    }

    [MethodImpl(Jit.Inline)]
    public static float Log(float x)
    {
        int bits = BitConverter.SingleToInt32Bits(x);
        float part = BitConverter.Int32BitsToSingle((bits & 0x7FFFFF) | (127 << 23)),
            s = (part - 1) / (part + 1);
        return (((bits >> 23) - 127) * Ln2) + (s * (2 + (s * s * (0.66666667f + (s * s * 0.43f)))));
    }

    public static double Log(double x) => Log((float)Math.ScaleB(x, -Math.ILogB(x))) + (Math.ILogB(x) * Ln2);
}
