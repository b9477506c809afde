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
        const int Traits = ContextReading.Traits;
        Floats* own = stackalloc Floats[Traits];
        var traits = context.TraitsOf(position);
        for (int trait = 0; trait < Traits; trait++)
        {
            own[trait] = Floats.Of(traits[trait]);
        }
        var bias = Floats.Of(context.Shifts(position).Match);
        fixed (Floats* table = second.Traits)
        {
            Floats* other = table;
            for (nint step = 0, steps = second.Steps; step < steps; step++, other += Traits + 1)
            {
                // The sixteen traits, written out in fours so that the sums do not wait for each other.
                var nats = bias + other[Traits];
                nats += FourProducts(own, other) + FourProducts(own + 4, other + 4);
                nats += FourProducts(own + 8, other + 8) + FourProducts(own + 12, other + 12);
                target[step] = mixed[step] * Gain(nats);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Floats FourProducts(Floats* a, Floats* b) =>
        (a[0] * b[0]) + (a[1] * b[1]) + ((a[2] * b[2]) + (a[3] * b[3]));
}
