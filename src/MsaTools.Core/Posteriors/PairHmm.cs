using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MsaTools.Profiles;
using Lanes = System.Runtime.Intrinsics.Vector256<float>;

namespace MsaTools.Posteriors;

/// <summary>Match probabilities under a pair model with short gaps, long gaps and flanks. One instance serves one thread.</summary>
/// <remarks>
/// With X a downward and Y a sideways gap, once for each of the two gap classes:
///   In(i, j) = Out(i−1, j−1) + before(i) × before(j)      M(i, j) = In(i, j) × odds(i, j)
///   X(i, j) = (X(i−1, j) + M(i−1, j) × open) × extend     Y likewise along the row; a long Y may follow a long X
///   Out(i, j) = M(i, j) + (X(i, j) + Y(i, j)) × close
/// The same sweep from the other corner is the backward pass, and a posterior is M × backward In over the total.
/// Each lane sums Y within its own stretch; what enters from earlier stretches is added as the next row reads Out.
/// Rows are rescaled by powers of two, and In has a floor, so nothing overflows or turns denormal.
/// </remarks>
internal sealed unsafe class PairHmm(Work work) : IDisposable
{
    /// <summary>Tables take up to eight bytes a cell.</summary>
    public const long MostCells = 40_000_000;

    private const int UsualExponent = 80;
    private const float Floor = 1e-16f;

    private readonly List<uint> _entries = [];
    private Lanes* _memory;
    private long _capacity;
    private double _latestNats;

    /// <summary>Probabilities below this are left out.</summary>
    public float Cutoff { get; init; } = 0.01f;

    /// <summary>The log-odds that two sides are related, summed over all paths.</summary>
    public double Nats(HmmSide first, HmmSide second)
    {
        _latestNats = 0;
        Posterior(first, second);
        return _latestNats;
    }

    [MethodImpl(Jit.Hot)]
    public SparsePosterior Posterior(HmmSide first, HmmSide second)
    {
        int n = first.Length;
        var starts = new int[n + 1];
        if (n == 0 || second.Length == 0)
        {
            return new SparsePosterior(starts, [], second.Length);
        }
        var striped = second.Striped;
        nint steps = striped.Steps;
        Reserve(((2L * n) + 4) * steps);
        Lanes* state = _memory,
            entering = state + (4 * steps),
            mixed = entering + (n * steps);
        var oddsOfRow = new nint[n];
        var exponents = new int[n];
        _entries.Clear();
        fixed (Lanes* odds = striped.Odds)
        fixed (
            StripedSide.Step* forward = striped.Forward,
                backward = striped.Backward
        )
        {
            var sweep = new Sweep(state, backward, steps, -1, first.Model.Parameters);
            Span<Profile.Entry> terms = stackalloc Profile.Entry[first.Model.Symbols + 1];
            for (int i = n - 1; i >= 0; i--)
            {
                work.ThrowIfStopped();
                oddsOfRow[i] = (nint)Mix(terms[..first.Mixture(i, terms)], odds, steps, mixed + (i * steps));
                exponents[i] = sweep.Advance(first.Backward, i, (Lanes*)oddsOfRow[i], entering + (i * steps));
            }
            var (total, totalExponent) = (sweep.Total, sweep.Exponent);
            _latestNats = total > 0 ? QuickMath.Log(total) + (totalExponent * QuickMath.Ln2) : 0;
            sweep = new Sweep(state, forward, steps, 1, first.Model.Parameters);
            for (int i = 0; i < n; starts[++i] = _entries.Count)
            {
                int exponent = sweep.Advance(first.Forward, i, (Lanes*)oddsOfRow[i], state + (3 * steps));
                Collect(
                    state + (3 * steps),
                    (Lanes*)oddsOfRow[i],
                    entering + (i * steps),
                    steps,
                    Math.ScaleB(1 / total, exponent + exponents[i] - totalExponent)
                );
            }
        }
        return new SparsePosterior(starts, [.. _entries], second.Length);
    }

    public void Dispose()
    {
        NativeMemory.AlignedFree(_memory);
        _memory = null;
        _capacity = 0;
    }

    [MethodImpl(Jit.Hot)]
    private static Lanes* Mix(ReadOnlySpan<Profile.Entry> terms, Lanes* odds, nint steps, Lanes* target)
    {
        if (terms is [{ Weight: 1 } only])
        {
            return odds + (only.Symbol * steps);
        }
        for (int term = 0; term < terms.Length; term += 3)
        {
            Profile.Entry a = terms[term],
                b = term + 1 < terms.Length ? terms[term + 1] : default,
                c = term + 2 < terms.Length ? terms[term + 2] : default;
            Lanes* rowA = odds + (a.Symbol * steps),
                rowB = odds + (b.Symbol * steps),
                rowC = odds + (c.Symbol * steps);
            Lanes shareA = Vector256.Create(a.Weight),
                shareB = Vector256.Create(b.Weight),
                shareC = Vector256.Create(c.Weight),
                kept = Vector256.Create(term == 0 ? 0 : -1).AsSingle();
            for (nint step = 0; step < steps; step++)
            {
                target[step] =
                    (target[step] & kept) + (rowA[step] * shareA) + ((rowB[step] * shareB) + (rowC[step] * shareC));
            }
        }
        return target;
    }

    private void Reserve(long vectors)
    {
        if (vectors > _capacity)
        {
            Dispose();
            Limits.RequireMemory(40.0 * vectors, "Match probabilities for the longest pair", "Use -Strategy Fast.");
            _memory = (Lanes*)NativeMemory.AlignedAlloc((nuint)((_capacity = vectors * 5 / 4) * sizeof(Lanes)), 64);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Collect(Lanes* forward, Lanes* odds, Lanes* backward, nint steps, double scale)
    {
        // A float's bits are nearly its logarithm, so their sum screens products that could not be held in a float.
        long least = (BitConverter.DoubleToInt64Bits(Cutoff / scale * 0.8) >> 29) - ((1023L - 254) << 23);
        var threshold = Vector256.Create((int)Math.Clamp(least / 2, 1, int.MaxValue));
        double room = 1.02;
        for (nint step = 0; step < steps; step++)
        {
            var match = forward[step] * odds[step];
            uint lanes = Vector256
                .GreaterThan((match.AsInt32() >>> 1) + (backward[step].AsInt32() >>> 1), threshold)
                .ExtractMostSignificantBits();
            for (; lanes != 0; lanes &= lanes - 1)
            {
                int lane = BitOperations.TrailingZeroCount(lanes);
                double probability = Math.Min(
                    room,
                    scale
                        * ((float*)(forward + step))[lane]
                        * ((float*)(odds + step))[lane]
                        * ((float*)(backward + step))[lane]
                );
                if (probability >= Cutoff)
                {
                    room -= probability;
                    _entries.Add(
                        SparsePosterior.Entry(
                            (int)((lane * steps) + step),
                            (int)((probability * SparsePosterior.Certain) + 0.5)
                        )
                    );
                }
            }
        }
    }

    /// <summary>A pass over the rows. It keeps Out and both X of the last row, with true values 2^Exponent times those held.</summary>
    private struct Sweep
    {
        private readonly Lanes* _state;
        private readonly StripedSide.Step* _columns;
        private readonly nint _steps,
            _direction;
        private readonly float _cross;
        private Lanes _shortEntering,
            _longEntering;

        public Sweep(Lanes* state, StripedSide.Step* columns, nint steps, int direction, HmmParameters parameters)
        {
            _state = state;
            _columns = columns;
            (_steps, _direction, _cross, Exponent) = (
                steps,
                direction,
                QuickMath.Exp(-parameters.Cross),
                -UsualExponent
            );
            new Span<Lanes>(state, (int)(3 * steps)).Clear();
        }

        public int Exponent { get; private set; }

        /// <summary>The weight of all paths that have ended.</summary>
        public double Total { get; private set; }

        /// <summary>Computes row i, writes its In, and returns the exponent of that.</summary>
        [MethodImpl(Jit.Hot)]
        public int Advance(Passage<float>[] rows, int i, Lanes* odds, Lanes* entering)
        {
            nint direction = _direction,
                first = direction > 0 ? 0 : _steps - 1,
                last = _steps - 1 - first;
            ref var row = ref rows[i];
            double before = Math.ScaleB(row.Before, -Exponent);
            Lanes start = Vector256.Create(before < Floor ? 0 : (float)Math.Min(before, 1e30));
            Lanes* own = stackalloc Lanes[8];
            (own[0], own[1], own[2], own[3]) = (
                Vector256.Create(row.ShortExtend),
                Vector256.Create(row.LongExtend),
                Vector256.Create(row.ShortClose),
                Vector256.Create(row.LongClose)
            );
            (own[4], own[5], own[6], own[7]) = (
                Vector256.Create(row.ShortOpen),
                Vector256.Create(row.LongOpen),
                Vector256.Create(_cross),
                Vector256.Create(Floor)
            );
            Lanes shortEntering = _shortEntering,
                longEntering = _longEntering,
                shortY = default,
                longY = default,
                ended = default,
                greatest = default;
            var column = _columns + last;
            Lanes diagonal = Shifted(
                _state[3 * last]
                    + (shortEntering * column->ShortRun * column->Own.ShortClose)
                    + (longEntering * column->LongRun * column->Own.LongClose)
            );
            column = _columns + first;
            Lanes* cell = _state + (3 * first);
            for (
                nint step = first, stop = last + direction;
                step != stop;
                step += direction, column += direction, cell += 3 * direction
            )
            {
                Lanes into = diagonal + ((start * column->Own.Before) + own[7]),
                    match = into * odds[step];
                entering[step] = into;
                diagonal =
                    cell[0]
                    + (shortEntering * column->ShortRun * column->Own.ShortClose)
                    + (longEntering * column->LongRun * column->Own.LongClose);
                Lanes shortX = cell[1] * own[0],
                    longX = cell[2] * own[1],
                    closedX = longX * own[3];
                cell[1] = shortX + (match * own[4]);
                cell[2] = longX + (match * own[5]);
                shortY *= column->Own.ShortExtend;
                longY *= column->Own.LongExtend;
                cell[0] =
                    match
                    + closedX
                    + (shortX * own[2])
                    + ((shortY * column->Own.ShortClose) + (longY * column->Own.LongClose));
                shortY += match * column->Own.ShortOpen;
                longY += (match + (closedX * own[6])) * column->Own.LongOpen;
                ended += match * column->Own.After;
                greatest = Vector256.Max(greatest.AsInt32(), into.AsInt32()).AsSingle();
            }
            (own[0], own[1], own[2], own[3]) = (shortY, longY, ended, greatest);
            int exponent = Exponent;
            Finish((float*)own, _columns + last, row.After);
            return exponent;
        }

        [MethodImpl(Jit.Inline)]
        private readonly Lanes Shifted(Lanes lanes) =>
            _direction > 0
                ? Vector256.Shuffle(lanes, Vector256.Create(-1, 0, 1, 2, 3, 4, 5, 6))
                : Vector256.Shuffle(lanes, Vector256.Create(1, 2, 3, 4, 5, 6, 7, -1));

        /// <summary>Carries the sideways gaps from stretch to stretch, adds up the ended paths, and rescales.</summary>
        [MethodImpl(Jit.Hot)]
        private void Finish(float* sums, StripedSide.Step* last, float after)
        {
            float shortGap = 0,
                longGap = 0,
                ended = 0;
            int greatest = 0;
            for (nint lane = _direction > 0 ? 0 : 7; (nuint)lane < 8; lane += _direction)
            {
                float nextShort = sums[lane] + (shortGap * ((float*)&last->ShortRun)[lane]),
                    nextLong = sums[8 + lane] + (longGap * ((float*)&last->LongRun)[lane]);
                (sums[lane], sums[8 + lane]) = (shortGap, longGap);
                (shortGap, longGap, ended, greatest) = (
                    nextShort,
                    nextLong,
                    ended + sums[16 + lane],
                    Math.Max(greatest, ((int*)sums)[24 + lane])
                );
            }
            (_shortEntering, _longEntering) = (*(Lanes*)sums, *(Lanes*)(sums + 8));
            Total += (double)ended * after;
            int excess = (greatest >> 23) - 127 - UsualExponent;
            if (Math.Abs(excess) > 16)
            {
                excess = Math.Max(excess, -16);
                var factor = Vector256.Create(MathF.ScaleB(1, -excess));
                for (nint cell = 0; cell < 3 * _steps; cell++)
                {
                    _state[cell] *= factor;
                }
                (_shortEntering, _longEntering, Total, Exponent) = (
                    _shortEntering * factor,
                    _longEntering * factor,
                    Math.ScaleB(Total, -excess),
                    Exponent + excess
                );
            }
        }
    }
}
