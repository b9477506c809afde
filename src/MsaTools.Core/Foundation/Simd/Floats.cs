using System.Runtime.Intrinsics;

namespace MsaTools.Foundation.Simd;

/// <summary>Eight floats, on every processor.</summary>
/// <remarks>
/// Unlike whole numbers, floats add up differently in another order. A fixed width, and no fused multiply-add, keep
/// the order and the rounding, and so every result, the same everywhere.
/// </remarks>
[method: MethodImpl(Jit.Inline)]
internal readonly unsafe struct Floats(Vector256<float> lanes)
{
    public const int Count = 8;

    private readonly Vector256<float> _lanes = lanes;

    [MethodImpl(Jit.Inline)]
    public static Floats Of(float value) => new(Vector256.Create(value));

    [MethodImpl(Jit.Inline)]
    public static Floats Load(float* source) => new(Vector256.Load(source));

    [MethodImpl(Jit.Inline)]
    public static Floats operator +(Floats a, Floats b) => new(a._lanes + b._lanes);

    [MethodImpl(Jit.Inline)]
    public static Floats operator *(Floats a, Floats b) => new(a._lanes * b._lanes);

    /// <summary>
    /// The greater of each pair, where at most one is negative. Their bits then compare as whole numbers, which is
    /// quicker.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Floats Max(Floats a, Floats b) =>
        new(Vector256.Max(a._lanes.AsInt32(), b._lanes.AsInt32()).AsSingle());

    /// <summary>The lesser of each pair, on the same condition.</summary>
    [MethodImpl(Jit.Inline)]
    public static Floats Min(Floats a, Floats b) =>
        new(Vector256.Min(a._lanes.AsInt32(), b._lanes.AsInt32()).AsSingle());

    /// <summary>
    /// A bit for each lane in which the mean of the two numbers' bits is above a limit. Neither may be negative.
    /// </summary>
    /// <remarks>
    /// A float's bits are nearly its logarithm, so this screens products that a float could not hold.
    /// </remarks>
    [MethodImpl(Jit.Inline)]
    public static uint MeanBitsAbove(Floats a, Floats b, Vector256<int> limit) =>
        Vector256
            .GreaterThan((a._lanes.AsInt32() >>> 1) + (b._lanes.AsInt32() >>> 1), limit)
            .ExtractMostSignificantBits();

    [MethodImpl(Jit.Inline)]
    public void Store(float* target) => _lanes.Store(target);

    /// <summary>Lanes that are not above the limit become 0.</summary>
    [MethodImpl(Jit.Inline)]
    public Floats Above(Floats limit) => new(_lanes & Vector256.GreaterThan(_lanes, limit._lanes));

    /// <summary>Each value moves to the next lane, or with a negative direction the previous one. A 0 enters.</summary>
    [MethodImpl(Jit.Inline)]
    public Floats Shifted(nint direction) =>
        new(
            direction > 0
                ? Vector256.Shuffle(_lanes, Vector256.Create(-1, 0, 1, 2, 3, 4, 5, 6))
                : Vector256.Shuffle(_lanes, Vector256.Create(1, 2, 3, 4, 5, 6, 7, -1))
        );

    [MethodImpl(Jit.Inline)]
    public Floats ShiftedByTwo(nint direction) =>
        new(
            direction > 0
                ? Vector256.Shuffle(_lanes, Vector256.Create(-1, -1, 0, 1, 2, 3, 4, 5))
                : Vector256.Shuffle(_lanes, Vector256.Create(2, 3, 4, 5, 6, 7, -1, -1))
        );

    [MethodImpl(Jit.Inline)]
    public bool AnyAbove(Floats limit) => Vector256.GreaterThanAny(_lanes, limit._lanes);

    /// <summary>The lanes, added in order.</summary>
    [MethodImpl(Jit.Inline)]
    public double Sum()
    {
        double sum = 0;
        for (int lane = 0; lane < Count; lane++)
        {
            sum += _lanes[lane];
        }
        return sum;
    }
}
