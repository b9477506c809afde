using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>How a sweep combines paths, so that one recurrence gives both the best path and the sum of all.</summary>
internal interface ISemiring
{
    /// <summary>The value of no path.</summary>
    static abstract float Nothing { get; }

    /// <summary>Whether values are odds, which have to be rescaled on the way.</summary>
    static abstract bool IsSum { get; }

    static abstract Vector<float> FromOdds(Vector<float> odds);

    static abstract Vector<float> Either(Vector<float> one, Vector<float> other);

    static abstract Vector<float> Then(Vector<float> path, Vector<float> step);
}

internal readonly struct AllPaths : ISemiring
{
    public static float Nothing => 0;

    public static bool IsSum => true;

    [MethodImpl(Jit.Inline)]
    public static Vector<float> FromOdds(Vector<float> odds) => odds;

    [MethodImpl(Jit.Inline)]
    public static Vector<float> Either(Vector<float> one, Vector<float> other) => one + other;

    [MethodImpl(Jit.Inline)]
    public static Vector<float> Then(Vector<float> path, Vector<float> step) => path * step;
}

/// <summary>Values are logarithms in whole points, which floats add exactly, so that ties are true ties.</summary>
internal readonly struct BestPath : ISemiring
{
    public const float PointsPerNat = PointsPerBit / QuickMath.Ln2;

    private const float PointsPerBit = 128;

    public static float Nothing => -1e30f;

    public static bool IsSum => false;

    /// <summary>
    /// A float's exponent and fraction are its logarithm, but for a parabola. Odds of 0 cost 127 bits.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<float> FromOdds(Vector<float> odds)
    {
        const float Bulge = 0.3466f;
        var bits = Vector.AsVectorInt32(odds) - new Vector<int>(QuickMath.ExponentBias << QuickMath.FractionBits);
        var rough = Vector.ConvertToSingle(bits) * (1f / (1 << QuickMath.FractionBits));
        var fraction = rough - Vector.Floor(rough);
        var exact = rough + (fraction * (Vector<float>.One - fraction) * Bulge);
        return Vector.Floor((exact * PointsPerBit) + new Vector<float>(0.5f));
    }

    /// <summary>Not Vector.Max, whose care for NaN takes several instructions.</summary>
    [MethodImpl(Jit.Inline)]
    public static Vector<float> Either(Vector<float> one, Vector<float> other) =>
        Avx.IsSupported && Vector<float>.Count == Vector256<float>.Count
            ? Avx.Max(one.AsVector256(), other.AsVector256()).AsVector()
            : Vector.ConditionalSelect(Vector.GreaterThan(one, other), one, other);

    [MethodImpl(Jit.Inline)]
    public static Vector<float> Then(Vector<float> path, Vector<float> step) => path + step;
}
