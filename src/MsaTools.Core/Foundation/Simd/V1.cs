using System.Numerics;

namespace MsaTools.Foundation.Simd;

/// <summary>One lane in an ordinary register, for 64-bit words and for costs that outgrow 32 bits.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly unsafe struct V1<T>(T value) : IVector<V1<T>, T>
    where T : unmanaged, IBinaryInteger<T>
{
    public readonly T Value = value;

    public static int Count => 1;

    [MethodImpl(Jit.Inline)]
    public static V1<T> Create(T value) => new(value);

    [MethodImpl(Jit.Inline)]
    public static V1<T> Load(T* source) => new(*source);

    [MethodImpl(Jit.Inline)]
    public static void Store(T* target, V1<T> value) => *target = value.Value;

    [MethodImpl(Jit.Inline)]
    public static V1<T> Min(V1<T> a, V1<T> b) => new(T.Min(a.Value, b.Value));

    [MethodImpl(Jit.Inline)]
    public static V1<T> Max(V1<T> a, V1<T> b) => new(T.Max(a.Value, b.Value));

    [MethodImpl(Jit.Inline)]
    public static V1<T> AndNot(V1<T> a, V1<T> b) => new(a.Value & ~b.Value);

    [MethodImpl(Jit.Inline)]
    public static V1<T> RunningMin(V1<T> a) => a;

    [MethodImpl(Jit.Inline)]
    public static V1<T> Last(V1<T> a) => a;

    [MethodImpl(Jit.Inline)]
    public static ulong Greater(V1<T> a, V1<T> b) => a.Value > b.Value ? 1UL : 0;

    [MethodImpl(Jit.Inline)]
    public static V1<T> operator +(V1<T> a, V1<T> b) => new(a.Value + b.Value);

    [MethodImpl(Jit.Inline)]
    public static V1<T> operator -(V1<T> a, V1<T> b) => new(a.Value - b.Value);

    [MethodImpl(Jit.Inline)]
    public static V1<T> operator *(V1<T> a, V1<T> b) => new(a.Value * b.Value);

    [MethodImpl(Jit.Inline)]
    public static V1<T> operator &(V1<T> a, V1<T> b) => new(a.Value & b.Value);

    [MethodImpl(Jit.Inline)]
    public static V1<T> operator |(V1<T> a, V1<T> b) => new(a.Value | b.Value);

    [MethodImpl(Jit.Inline)]
    public static V1<T> operator ^(V1<T> a, V1<T> b) => new(a.Value ^ b.Value);

    [MethodImpl(Jit.Inline)]
    public static V1<T> operator >>>(V1<T> a, int bits) => new(a.Value >>> bits);
}
