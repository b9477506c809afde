namespace MsaTools.Foundation.Simd;

/// <summary>
/// Lanes of <typeparamref name="T"/>. A kernel is written once against this, and the JIT specialises it for each width.
/// </summary>
internal unsafe interface IVector<TSelf, T>
    where TSelf : unmanaged, IVector<TSelf, T>
    where T : unmanaged
{
    static abstract int Count { get; }

    static abstract TSelf Create(T value);

    static abstract TSelf Load(T* source);

    static abstract void Store(T* target, TSelf value);

    static abstract TSelf Min(TSelf a, TSelf b);

    static abstract TSelf Max(TSelf a, TSelf b);

    /// <summary>a and not b.</summary>
    static abstract TSelf AndNot(TSelf a, TSelf b);

    /// <summary>
    /// Each lane becomes the least of itself and the lanes before it. Vectors offer it for 32-bit integers only.
    /// </summary>
    static abstract TSelf RunningMin(TSelf a);

    /// <summary>The last lane in every lane. Vectors offer it for 32-bit lanes only.</summary>
    static abstract TSelf Last(TSelf a);

    /// <summary>A bit for each lane in which a is greater than b.</summary>
    static abstract ulong Greater(TSelf a, TSelf b);

    static abstract TSelf operator +(TSelf a, TSelf b);

    static abstract TSelf operator -(TSelf a, TSelf b);

    static abstract TSelf operator *(TSelf a, TSelf b);

    static abstract TSelf operator &(TSelf a, TSelf b);

    static abstract TSelf operator |(TSelf a, TSelf b);

    static abstract TSelf operator ^(TSelf a, TSelf b);

    static abstract TSelf operator >>>(TSelf a, int bits);
}
