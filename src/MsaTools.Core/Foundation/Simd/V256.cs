using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace MsaTools.Foundation.Simd;

[method: MethodImpl(Jit.Inline)]
internal readonly unsafe struct V256<T>(Vector256<T> lanes) : IVector<V256<T>, T>
    where T : unmanaged
{
    private readonly Vector256<T> _lanes = lanes;

    public static int Count => Vector256<T>.Count;

    [MethodImpl(Jit.Inline)]
    public static V256<T> Create(T value) => new(Vector256.Create(value));

    [MethodImpl(Jit.Inline)]
    public static V256<T> Load(T* source) => new(Vector256.Load(source));

    [MethodImpl(Jit.Inline)]
    public static void Store(T* target, V256<T> value) => value._lanes.Store(target);

    [MethodImpl(Jit.Inline)]
    public static V256<T> Min(V256<T> a, V256<T> b) => new(Vector256.Min(a._lanes, b._lanes));

    [MethodImpl(Jit.Inline)]
    public static V256<T> Max(V256<T> a, V256<T> b) => new(Vector256.Max(a._lanes, b._lanes));

    [MethodImpl(Jit.Inline)]
    public static V256<T> AndNot(V256<T> a, V256<T> b) => new(Vector256.AndNot(a._lanes, b._lanes));

    [MethodImpl(Jit.Inline)]
    public static V256<T> RunningMin(V256<T> a)
    {
        var x = a._lanes.AsInt32();
        x = Vector256.Min(x, Vector256.Shuffle(x, Vector256.Create(0, 0, 1, 2, 4, 4, 5, 6)));
        x = Vector256.Min(x, Vector256.Shuffle(x, Vector256.Create(0, 0, 0, 1, 4, 4, 4, 5)));
        // Moving a whole half is several times cheaper than a shuffle across halves on AMD processors.
        x = Vector256.Min(
            x,
            Avx2.IsSupported
                ? Avx2.Permute2x128(x, Avx2.Shuffle(x, 0xFF), 0x20)
                : Vector256.Shuffle(x, Vector256.Create(0, 1, 2, 3, 3, 3, 3, 3))
        );
        return new(x.As<int, T>());
    }

    [MethodImpl(Jit.Inline)]
    public static V256<T> Last(V256<T> a)
    {
        var x = a._lanes.AsInt32();
        return new(
            (Avx2.IsSupported ? Avx2.Shuffle(Avx2.Permute2x128(x, x, 0x11), 0xFF) : Vector256.Create(x[7])).As<int, T>()
        );
    }

    [MethodImpl(Jit.Inline)]
    public static ulong Greater(V256<T> a, V256<T> b) =>
        Vector256.GreaterThan(a._lanes, b._lanes).ExtractMostSignificantBits();

    [MethodImpl(Jit.Inline)]
    public static V256<T> operator +(V256<T> a, V256<T> b) => new(a._lanes + b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V256<T> operator -(V256<T> a, V256<T> b) => new(a._lanes - b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V256<T> operator *(V256<T> a, V256<T> b) => new(a._lanes * b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V256<T> operator &(V256<T> a, V256<T> b) => new(a._lanes & b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V256<T> operator |(V256<T> a, V256<T> b) => new(a._lanes | b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V256<T> operator ^(V256<T> a, V256<T> b) => new(a._lanes ^ b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V256<T> operator >>>(V256<T> a, int bits) => new(a._lanes >>> bits);
}
