using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using MsaTools.Foundation.Simd;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>The odds of matching one position of a side with each position of a striped one.</summary>
/// <remarks>
///   odds(i, j) = Σ share(i, a) × share(j, b) × Odds(a, b)
///                × exp(bias(i) + bias(j) + Σ sign(t) × trait(i, t) × trait(j, t)),
/// over the symbols a and b and the traits t. Without a network the last factor is 1.
/// </remarks>
internal static unsafe class MatchOdds
{
    /// <summary>The context multiplies odds by at most this, which keeps a sweep within a float's range.</summary>
    private const float MostGain = 150;

    /// <summary>
    /// Returns the row: in the room given, or in the table itself if the position is one plain symbol.
    /// </summary>
    /// <param name="first">The side whose position it is.</param>
    /// <param name="position">The position.</param>
    /// <param name="second">The other side.</param>
    /// <param name="table">Its <see cref="StripedSide.Odds"/>, pinned.</param>
    /// <param name="room">A vector for each of its steps.</param>
    [MethodImpl(Jit.Hot)]
    public static Floats* Row(HmmSide first, int position, StripedSide second, Floats* table, Floats* room)
    {
        Span<Profile.Entry> terms = stackalloc Profile.Entry[first.Model.Symbols + 1];
        Floats* mixed = Mix(terms[..first.Mixture(position, terms)], table, second.Steps, room);
        if (first.Context is null)
        {
            return mixed;
        }
        WeighByContext(first.Context, position, second, mixed, room);
        return room;
    }

    /// <summary>
    /// e to a power, as (1 + x/16 + x²/512)¹⁶: within 4% up to ±4, which is as far as traits usually go.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    public static Floats Gain(Floats nats)
    {
        var root = Floats.Of(1) + (nats * (Floats.Of(1f / 16) + (nats * Floats.Of(1f / 512))));
        root *= root;
        root *= root;
        root *= root;
        return Floats.Min(root * root, Floats.Of(MostGain));
    }

    /// <summary>Adds up the symbols' rows of the table, three at a pass.</summary>
    [MethodImpl(Jit.Hot)]
    private static Floats* Mix(ReadOnlySpan<Profile.Entry> terms, Floats* table, nint steps, Floats* target)
    {
        if (terms is [{ Weight: 1 } only])
        {
            return table + (only.Symbol * steps);
        }
        new Span<Floats>(target, (int)steps).Clear();
        for (int term = 0; term < terms.Length; term += 3)
        {
            var a = terms[term];
            var b = term + 1 < terms.Length ? terms[term + 1] : default;
            var c = term + 2 < terms.Length ? terms[term + 2] : default;
            Floats* rowA = table + (a.Symbol * steps);
            Floats* rowB = table + (b.Symbol * steps);
            Floats* rowC = table + (c.Symbol * steps);
            var shareA = Floats.Of(a.Weight);
            var shareB = Floats.Of(b.Weight);
            var shareC = Floats.Of(c.Weight);
            for (nint step = 0; step < steps; step++)
            {
                target[step] = target[step] + (rowA[step] * shareA) + ((rowB[step] * shareB) + (rowC[step] * shareC));
            }
        }
        return target;
    }

    [MethodImpl(Jit.Hot)]
    private static void WeighByContext(
        ContextReading context,
        int position,
        StripedSide second,
        Floats* mixed,
        Floats* target
    )
    {
        [MethodImpl(Jit.Inline)]
        Vector256<int> Own(int pair) => Vector256.Create(context.Packed(position, pair, 1));
        var (a, b, c, d, e, f, g, h) = (Own(0), Own(1), Own(2), Own(3), Own(4), Own(5), Own(6), Own(7));
        var bias = Vector256.Create(context.WholeBias(position));
        var toNats = Floats.Of(1 / (ContextReading.TraitSteps * ContextReading.TraitSteps));
        fixed (Vector256<int>* table = second.Traits)
        {
            var other = table;
            for (nint step = 0, steps = second.Steps; step < steps; step++, other += ContextReading.TraitPairs + 1)
            {
                var sum = bias + other[ContextReading.TraitPairs];
                sum += Products(a, other[0]) + Products(b, other[1]) + (Products(c, other[2]) + Products(d, other[3]));
                sum += Products(e, other[4]) + Products(f, other[5]) + (Products(g, other[6]) + Products(h, other[7]));
                target[step] = mixed[step] * Gain(new Floats(Vector256.ConvertToSingle(sum)) * toNats);
            }
        }
    }

    /// <summary>In each lane, the product of the low halves plus that of the high ones.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector256<int> Products(Vector256<int> one, Vector256<int> other) =>
        Avx2.IsSupported
            ? Avx2.MultiplyAddAdjacent(one.AsInt16(), other.AsInt16())
            : ((one << 16 >> 16) * (other << 16 >> 16)) + ((one >> 16) * (other >> 16));
}
