namespace MsaTools.Comparison.Seeds;

/// <summary>
/// The most telling series of exact matches between two sequences, which says roughly how they align.
/// </summary>
/// <remarks>
/// A seed earns some bits for each base, and a step between two seeds costs the bits that it takes to describe: its
/// length and its change of diagonal. So chance matches cost more than they earn, while a gap of any length is cheap
/// for seeds that are real. Each seed tries the few before it, and the best chain that ends before it on both sides.
/// Among interspersed repeats the few are all false, and the best chain of all has often jumped ahead to another copy.
/// </remarks>
internal static class SeedChain
{
    /// <summary>Less than two, as real DNA is less varied than coin tosses.</summary>
    private const float BitsPerBase = 1.8f;

    /// <summary>A chain must earn this much beyond what the best chance match would.</summary>
    private const float LeastBits = 8;

    private const int Lookback = 40;

    /// <summary>
    /// A rectangle between seeds with more cells is searched again, with the shorter words that it allows.
    /// </summary>
    private const long SearchedAgain = 1 << 18;

    /// <summary>The seeds, in order and apart; none if chance explains the best chain.</summary>
    public static List<Run> Of(SeedIndex index, ReadOnlySpan<byte> query)
    {
        var target = index.Target;
        var chain = Heaviest(index.Find(query), null, (float)target.Length * query.Length);
        if (chain.Count == 0)
        {
            return chain;
        }
        var filled = new List<Run>(chain.Count);
        Run last = default;
        foreach (var seed in chain.Append(new Run(target.Length, query.Length, 0)))
        {
            var rows = target[last.FirstEnd..seed.First];
            var columns = query[last.SecondEnd..seed.Second];
            int known = columns.Length - columns.Count(Letters.Unknown);
            if ((long)rows.Length * known > SearchedAgain && rows.Length < target.Length / 4)
            {
                using var closer = new SeedIndex(rows);
                foreach (var inner in Of(closer, columns))
                {
                    filled.Add(inner.Shift(last.FirstEnd, last.SecondEnd));
                }
            }
            filled.Extend(seed);
            last = seed;
        }
        return filled;
    }

    /// <summary>The best chain, with its seeds apart; empty if chance explains it.</summary>
    /// <param name="seeds">In order of their start on the second side.</param>
    /// <param name="densities">What each earns for a residue, in bits. Null stands for exact matches of bases.</param>
    /// <param name="cells">The product of the two lengths.</param>
    [MethodImpl(Jit.Hot)]
    public static List<Run> Heaviest(List<Run> seeds, float[]? densities, float cells)
    {
        var bits = new float[seeds.Count];
        var previous = new int[seeds.Count];
        var ends = new ChainEnds(seeds, bits);
        int best = -1;
        for (int next = 0; next < seeds.Count; next++)
        {
            var seed = seeds[next];
            float density = densities?[next] ?? BitsPerBase;
            bits[next] = density * seed.Length;
            previous[next] = -1;
            int nearest = Math.Max(0, next - Lookback);
            for (int tried = next - 1; tried >= nearest - 1; tried--)
            {
                int earlier = tried >= nearest ? tried : ends.BestBefore(seed);
                if (earlier < 0 || bits[earlier] + (density * seed.Length) <= bits[next])
                {
                    continue;
                }
                float total = bits[earlier] + Gain(seeds[earlier], seed, density);
                if (total > bits[next])
                {
                    bits[next] = total;
                    previous[next] = earlier;
                }
            }
            ends.Add(next);
            best = best < 0 || bits[next] > bits[best] ? next : best;
        }
        var chain = new List<Run>();
        bool isReal = best >= 0 && bits[best] > Log2(cells) + LeastBits;
        for (int seed = isReal ? best : -1; seed >= 0; seed = previous[seed])
        {
            chain.Add(seeds[seed]);
        }
        chain.Reverse();
        return WithoutOverlaps(chain);
    }

    /// <summary>What a seed adds to a chain that ends with another.</summary>
    [MethodImpl(Jit.Inline)]
    private static float Gain(Run earlier, Run seed, float density)
    {
        int overlap = Overlap(earlier, seed);
        if (overlap >= seed.Length || overlap >= earlier.Length)
        {
            return float.NegativeInfinity;
        }
        int distance = Math.Min(seed.First - earlier.FirstEnd, seed.Second - earlier.SecondEnd) + overlap;
        int shift = Math.Abs(seed.Diagonal - earlier.Diagonal);
        return (density * (seed.Length - overlap)) - Log2(2 + distance) - (2 * Log2(1 + (2 * shift)));
    }

    /// <summary>Two seeds overlap where a gap may stand anywhere in a repeat. Both give that stretch up.</summary>
    private static List<Run> WithoutOverlaps(List<Run> chain)
    {
        var apart = new List<Run>(chain.Count);
        for (int i = 0; i < chain.Count; i++)
        {
            int head = i > 0 ? Overlap(chain[i - 1], chain[i]) : 0;
            int tail = i + 1 < chain.Count ? Overlap(chain[i], chain[i + 1]) : 0;
            apart.Extend(chain[i].Trim(head, Math.Min(tail, chain[i].Length - head)));
        }
        return apart;
    }

    [MethodImpl(Jit.Inline)]
    private static int Overlap(Run earlier, Run later) =>
        Math.Max(0, Math.Max(earlier.FirstEnd - later.First, earlier.SecondEnd - later.Second));

    [MethodImpl(Jit.Inline)]
    private static float Log2(float value) => QuickMath.Log(value) / QuickMath.Ln2;

    /// <summary>A Fenwick tree of the best chains, by where they end on the first side, to within a slot.</summary>
    private readonly struct ChainEnds
    {
        private const int SlotsPerSeed = 4;

        private readonly List<Run> _seeds;
        private readonly float[] _bits;
        private readonly int _slotWidth;
        private readonly int[] _best;

        public ChainEnds(List<Run> seeds, float[] bits)
        {
            _seeds = seeds;
            _bits = bits;
            _best = new int[(SlotsPerSeed * seeds.Count) + 1];
            _slotWidth = seeds.Count == 0 ? 1 : 1 + (seeds.Max(seed => seed.FirstEnd) / (SlotsPerSeed * seeds.Count));
            Array.Fill(_best, -1);
        }

        [MethodImpl(Jit.Inline)]
        public void Add(int seed)
        {
            for (int slot = 1 + (_seeds[seed].FirstEnd / _slotWidth); slot < _best.Length; slot += slot & -slot)
            {
                _best[slot] = Better(_best[slot], seed);
            }
        }

        /// <summary>The last seed of that chain, or −1.</summary>
        [MethodImpl(Jit.Inline)]
        public int BestBefore(Run seed)
        {
            int best = -1;
            for (int slot = seed.FirstEnd / _slotWidth; slot > 0; slot -= slot & -slot)
            {
                best = Better(best, _best[slot]);
            }
            return best;
        }

        [MethodImpl(Jit.Inline)]
        private int Better(int one, int other) => one < 0 || (other >= 0 && _bits[other] > _bits[one]) ? other : one;
    }
}
