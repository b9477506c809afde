using System.Runtime.InteropServices;

namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>Some inequalities with their multipliers, which are never negative.</summary>
internal sealed class InequalityPool
{
    /// <summary>The share of a move that carries over into the next (Nesterov's momentum).</summary>
    private const float Momentum = 0.93f;

    /// <summary>
    /// A step is divided by the root of the mean squared violation, as in RMSProp, so that small violations move too.
    /// The mean gives the latest square this weight, and adds a little to each.
    /// </summary>
    private const float LatestShare = 0.02f;
    private const float LeastSquare = 0.01f;

    private readonly List<Inequality> _inequalities = [];
    private readonly List<Multiplier> _multipliers = [];

    /// <summary>What one takes here and as penalties, in lists that grow by doubling.</summary>
    public static int BytesEach =>
        2
        * (
            Unsafe.SizeOf<Inequality>()
            + Unsafe.SizeOf<Multiplier>()
            + (Inequality.Terms * Unsafe.SizeOf<OrderPenalty>())
        );

    public int Count => _inequalities.Count;

    /// <summary>Drops the inequalities that have no multiplier, and takes in those that are new.</summary>
    /// <remarks>One whose hash is known is taken for known, which at worst leaves the bound a little weaker.</remarks>
    [MethodImpl(Jit.Hot)]
    public void Renew(IEnumerable<Inequality> found)
    {
        HashSet<ulong> known = new(Count);
        int kept = 0;
        for (int i = 0; i < Count; i++)
        {
            if (_multipliers[i].Value > 0)
            {
                _ = known.Add(_inequalities[i].Hash(0));
                _inequalities[kept] = _inequalities[i];
                _multipliers[kept++] = _multipliers[i] with { Before = _multipliers[i].Value };
            }
        }
        CollectionsMarshal.SetCount(_inequalities, kept);
        CollectionsMarshal.SetCount(_multipliers, kept);
        foreach (var inequality in found.Where(inequality => known.Add(inequality.Hash(0))))
        {
            _inequalities.Add(inequality);
            _multipliers.Add(default);
        }
    }

    /// <summary>Looks up each term's slot, and counts the terms of each slot.</summary>
    [MethodImpl(Jit.Hot)]
    public void Locate(OrderFlows flows, float[] terms)
    {
        var multipliers = CollectionsMarshal.AsSpan(_multipliers);
        for (int i = 0; i < multipliers.Length; i++)
        {
            ref var multiplier = ref multipliers[i];
            multiplier.Constant = 0;
            for (int term = 0; term < Inequality.Terms; term++)
            {
                var (earlier, later, sign) = _inequalities[i].Term(term);
                var order = flows.Locate(earlier, later);
                multiplier.Slots[term] = order.Slot;
                multiplier.Signs[term] = sign * order.Sign;
                multiplier.Constant += sign * order.Constant;
                terms[order.Slot]++;
            }
        }
    }

    /// <summary>
    /// Gives each multiplier a step that is the shorter, the more terms share its slots and the sharper their pairs
    /// answer.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public void SizeSteps(float[] loads, float shortest)
    {
        foreach (ref var multiplier in CollectionsMarshal.AsSpan(_multipliers))
        {
            float load = loads[multiplier.Slots[0]] + loads[multiplier.Slots[1]] + loads[multiplier.Slots[2]];
            multiplier.Step = load > 0 ? 1 / load : shortest;
        }
    }

    /// <summary>Moves each multiplier along its violation, and adds its terms to the slots' prices.</summary>
    [MethodImpl(Jit.Hot)]
    public void Step(float[] shares, float length, float[] prices)
    {
        foreach (ref var multiplier in CollectionsMarshal.AsSpan(_multipliers))
        {
            float violation =
                multiplier.Constant
                + (multiplier.Signs[0] * shares[multiplier.Slots[0]])
                + (multiplier.Signs[1] * shares[multiplier.Slots[1]])
                + (multiplier.Signs[2] * shares[multiplier.Slots[2]]);
            float square = (violation * violation) + LeastSquare;
            multiplier.Square += (multiplier.Square == 0 ? 1 : LatestShare) * (square - multiplier.Square);
            float push = length * multiplier.Step * violation / MathF.Sqrt(multiplier.Square);
            float value = Positive(multiplier.Value + (Momentum * multiplier.Velocity) + push);
            multiplier.Velocity = value - multiplier.Value;
            multiplier.Value = value;

            // The flows answer to where the momentum will carry the multiplier.
            Charge(multiplier, Positive(value + (Momentum * multiplier.Velocity)), prices);
        }
    }

    /// <summary>Keeps only a share of each multiplier's move since <see cref="Renew"/>.</summary>
    public void Retreat(float kept)
    {
        foreach (ref var multiplier in CollectionsMarshal.AsSpan(_multipliers))
        {
            multiplier.Value = Positive(multiplier.Before + (kept * (multiplier.Value - multiplier.Before)));
            multiplier.Velocity = 0;
        }
    }

    /// <summary>Adds the multipliers' terms to the slots' prices, and returns those that no slot bears.</summary>
    [MethodImpl(Jit.Hot)]
    public double Charge(float[] prices)
    {
        double constant = 0;
        foreach (ref var multiplier in CollectionsMarshal.AsSpan(_multipliers))
        {
            Charge(multiplier, multiplier.Value, prices);
            constant += multiplier.Constant * multiplier.Value;
        }
        return constant;
    }

    /// <summary>Calls back with each inequality that has a multiplier.</summary>
    [MethodImpl(Jit.Hot)]
    public void ForEachActive(Action<Inequality, float> visit)
    {
        for (int i = 0; i < Count; i++)
        {
            if (_multipliers[i].Value > 0)
            {
                visit(_inequalities[i], _multipliers[i].Value);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Charge(in Multiplier multiplier, float value, float[] prices)
    {
        prices[multiplier.Slots[0]] += multiplier.Signs[0] * value;
        prices[multiplier.Slots[1]] += multiplier.Signs[1] * value;
        prices[multiplier.Slots[2]] += multiplier.Signs[2] * value;
    }

    [MethodImpl(Jit.Inline)]
    private static float Positive(float value) => 0.5f * (value + MathF.Abs(value));

    private struct Multiplier
    {
        public float Value;

        /// <summary>The value at the start of the epoch.</summary>
        public float Before;
        public float Velocity;
        public float Square;
        public float Step;
        public float Constant;
        public ByTerm<int> Slots;
        public ByTerm<float> Signs;
    }

    [InlineArray(Inequality.Terms)]
    private struct ByTerm<T>
    {
        private T _first;
    }
}
