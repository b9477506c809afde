using System.Runtime.Intrinsics;

namespace MsaTools.Foundation.Simd;

[method: MethodImpl(Jit.Inline)]
internal readonly unsafe struct V512<T>(Vector512<T> lanes) : IVector<V512<T>, T>
    where T : unmanaged
{
    private readonly Vector512<T> _lanes = lanes;

    public static int Count => Vector512<T>.Count;

    [MethodImpl(Jit.Inline)]
    public static V512<T> Create(T value) => new(Vector512.Create(value));

    [MethodImpl(Jit.Inline)]
    public static V512<T> Load(T* source) => new(Vector512.Load(source));

    [MethodImpl(Jit.Inline)]
    public static void Store(T* target, V512<T> value) => value._lanes.Store(target);

    [MethodImpl(Jit.Inline)]
    public static V512<T> Min(V512<T> a, V512<T> b) => new(Vector512.Min(a._lanes, b._lanes));

    [MethodImpl(Jit.Inline)]
    public static V512<T> Max(V512<T> a, V512<T> b) => new(Vector512.Max(a._lanes, b._lanes));

    [MethodImpl(Jit.Inline)]
    public static V512<T> AndNot(V512<T> a, V512<T> b) => new(Vector512.AndNot(a._lanes, b._lanes));

    [MethodImpl(Jit.Inline)]
    public static V512<T> RunningMin(V512<T> a)
    {
        var x = a._lanes.AsInt32();
        x = Vector512.Min(
            x,
            Vector512.Shuffle(x, Vector512.Create(0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14))
        );
        x = Vector512.Min(
            x,
            Vector512.Shuffle(x, Vector512.Create(0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13))
        );
        x = Vector512.Min(x, Vector512.Shuffle(x, Vector512.Create(0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)));
        x = Vector512.Min(x, Vector512.Shuffle(x, Vector512.Create(0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7)));
        return new(x.As<int, T>());
    }

    [MethodImpl(Jit.Inline)]
    public static V512<T> Last(V512<T> a) =>
        new(Vector512.Shuffle(a._lanes.AsInt32(), Vector512.Create(15)).As<int, T>());

    [MethodImpl(Jit.Inline)]
    public static ulong Greater(V512<T> a, V512<T> b) =>
        Vector512.GreaterThan(a._lanes, b._lanes).ExtractMostSignificantBits();

    [MethodImpl(Jit.Inline)]
    public static V512<T> operator +(V512<T> a, V512<T> b) => new(a._lanes + b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V512<T> operator -(V512<T> a, V512<T> b) => new(a._lanes - b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V512<T> operator *(V512<T> a, V512<T> b) => new(a._lanes * b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V512<T> operator &(V512<T> a, V512<T> b) => new(a._lanes & b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V512<T> operator |(V512<T> a, V512<T> b) => new(a._lanes | b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V512<T> operator ^(V512<T> a, V512<T> b) => new(a._lanes ^ b._lanes);

    [MethodImpl(Jit.Inline)]
    public static V512<T> operator >>>(V512<T> a, int bits) => new(a._lanes >>> bits);
}
