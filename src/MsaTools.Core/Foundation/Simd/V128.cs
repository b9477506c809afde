using System.Runtime.Intrinsics;

namespace MsaTools.Foundation.Simd;

[method: MethodImpl(Jit.Inline)]
internal readonly unsafe struct V128<T>(Vector128<T> lanes) : IVector<V128<T>, T>
    where T : unmanaged
{
    private readonly Vector128<T> _lanes = lanes;

    public static int Count => Vector128<T>.Count;

    [MethodImpl(Jit.Inline)]
    public static V128<T> Create(T value) => new(Vector128.Create(value));

    [MethodImpl(Jit.Inline)]
    public static V128<T> Load(T* source) => new(Vector128.Load(source));

    [MethodImpl(Jit.Inline)]
    public static void Store(T* target, V128<T> value) => value._lanes.Store(target);

    [MethodImpl(Jit.Inline)]
    public static V128<T> Min(V128<T> a, V128<T> b) => new(Vector128.Min(a._lanes, b._lanes));

    [MethodImpl(Jit.Inline)]
    public static V128<T> Max(V128<T> a, V128<T> b) => new(Vector128.Max(a._lanes, b._lanes));

    [MethodImpl(Jit.Inline)]
    public static V128<T> AndNot(V128<T> a, V128<T> b) => new(Vector128.AndNot(a._lanes, b._lanes));

    [MethodImpl(Jit.Inline)]
    public static V128<T> RunningMin(V128<T> a)
    {
        var x = a._lanes.AsInt32();
        x = Vector128.Min(x, Vector128.Shuffle(x, Vector128.Create(0, 0, 1, 2)));
        x = Vector128.Min(x, Vector128.Shuffle(x, Vector128.Create(0, 0, 0, 1)));
        return new(x.As<int, T>());
    }

    [MethodImpl(Jit.Inline)]
    public static V128<T> Last(V128<T> a) =>
        new(Vector128.Shuffle(a._lanes.AsInt32(), Vector128.Create(3)).As<int, T>());

    [MethodImpl(Jit.Inline)]
    public static ulong Greater(V128<T> a, V128<T> b) =>
        Vector128.GreaterThan(a._lanes, b._lanes).ExtractMostSignificantBits();

    [MethodImpl(Jit.Inline)]
    public static V128<T> operator +(V128<T> a, V128<T> b) => new(a._lanes + b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V128<T> operator -(V128<T> a, V128<T> b) => new(a._lanes - b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V128<T> operator *(V128<T> a, V128<T> b) => new(a._lanes * b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V128<T> operator &(V128<T> a, V128<T> b) => new(a._lanes & b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V128<T> operator |(V128<T> a, V128<T> b) => new(a._lanes | b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V128<T> operator ^(V128<T> a, V128<T> b) => new(a._lanes ^ b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V128<T> operator >>>(V128<T> a, int bits) => new(a._lanes >>> bits);
}
