using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MsaTools.Aligners.Planning;
using MsaTools.Foundation.Simd;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>
/// Match probabilities under a pair model with short gaps, long gaps and flanks. One instance serves one thread.
/// </summary>
/// <remarks>
/// A backward <see cref="HmmSweep"/> stores each row's odds and In. The forward sweep then gives, a row at a time,
///   posterior(i, j) = forward In(i, j) × odds(i, j) × backward In(i, j) / total.
/// O(nm) time, and eight bytes a cell.
/// See Durbin and others (1998).
/// </remarks>
internal sealed unsafe class PairHmm(Work work) : IDisposable
{
    /// <summary>The screen of a row's posteriors by their bits is off by up to a fifth.</summary>
    private const double ScreenMargin = 0.8;

    private readonly List<uint> _entries = [];
    private Floats* _memory;
    private long _capacity;
    private double _latestNats;

    /// <summary>Probabilities below this are left out.</summary>
    public float Cutoff { get; init; } = 0.01f;

    /// <summary>Whether sides of these lengths are within <see cref="Planner.MostProbabilityCells"/>.</summary>
    public static bool Fits(long first, long second) =>
        (first + Floats.Count) * (second + Floats.Count) <= Planner.MostProbabilityCells;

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
        int rows = first.Length;
        var starts = new int[rows + 1];
        if (rows == 0 || second.Length == 0)
        {
            return new SparsePosterior(starts, [], second.Length);
        }
        var striped = second.Striped;
        nint steps = striped.Steps;

        // In order: a sweep's cells, one row of forward In, and all rows of backward In and of odds.
        Reserve((HmmSweep.Cell.Vectors + 1 + (2L * rows)) * steps);
        var cells = (HmmSweep.Cell*)_memory;
        var forwardIn = (Floats*)(cells + steps);
        Floats* backwardIn = forwardIn + steps;
        Floats* oddsRoom = backwardIn + (rows * steps);
        var odds = new Floats*[rows];
        var exponents = new int[rows];
        _entries.Clear();
        fixed (Floats* table = striped.Odds)
        fixed (StripedSide.Step* forwardSteps = striped.Forward)
        fixed (StripedSide.Step* backwardSteps = striped.Backward)
        {
            var backward = new HmmSweep(cells, backwardSteps, steps, direction: -1, first.Model.Parameters);
            for (int i = rows - 1; i >= 0; i--)
            {
                work.ThrowIfStopped();
                odds[i] = MatchOdds.Row(first, i, striped, table, oddsRoom + (i * steps));
                exponents[i] = backward.Advance(first.Backward[i], odds[i], backwardIn + (i * steps));
            }
            double total = backward.Total;
            _latestNats = total > 0 ? QuickMath.Log(total) + (backward.Exponent * QuickMath.Ln2) : 0;

            var forward = new HmmSweep(cells, forwardSteps, steps, direction: 1, first.Model.Parameters);
            var (scaledAt, scale, screen) = (int.MinValue, 0.0, 0);
            for (int i = 0; i < rows; i++)
            {
                int exponent = forward.Advance(first.Forward[i], odds[i], forwardIn) + exponents[i];
                if (exponent != scaledAt)
                {
                    (scaledAt, scale) = (exponent, Math.ScaleB(1 / total, exponent - backward.Exponent));
                    screen = MeanBits(Cutoff / scale * ScreenMargin);
                }
                Collect(forwardIn, odds[i], backwardIn + (i * steps), steps, scale, screen);
                starts[i + 1] = _entries.Count;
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

    /// <summary>
    /// Half the sum of the bits of two floats whose product is this, as <see cref="Floats.MeanBitsAbove"/> wants it.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static int MeanBits(double product)
    {
        const int DoubleFractionBits = 52;
        const long DoubleBias = 1023;
        long bits = BitConverter.DoubleToInt64Bits(product) >> (DoubleFractionBits - QuickMath.FractionBits);
        bits += ((2 * QuickMath.ExponentBias) - DoubleBias) << QuickMath.FractionBits;
        return (int)Math.Clamp(bits / 2, 1, int.MaxValue);
    }

    private void Reserve(long vectors)
    {
        if (vectors <= _capacity)
        {
            return;
        }
        Dispose();

        // A quarter to spare saves growing again for each slightly larger pair.
        long capacity = vectors * 5 / 4;
        Limits.RequireMemory(
            capacity * sizeof(Floats),
            "Match probabilities for the longest pair",
            "Use -Strategy Fast."
        );
        _memory = (Floats*)NativeMemory.AlignedAlloc((nuint)(capacity * sizeof(Floats)), Scratch.CacheLine);
        _capacity = capacity;
    }

    /// <summary>Keeps the posteriors of one row that reach the cutoff.</summary>
    [MethodImpl(Jit.Hot)]
    private void Collect(Floats* forward, Floats* odds, Floats* backward, nint steps, double scale, int leastBits)
    {
        var screen = Vector256.Create(leastBits);

        // A row's probabilities add up to 1 but for rounding. Holding them to that keeps later sums within their bits.
        double room = 1.02;
        for (nint step = 0; step < steps; step++)
        {
            uint lanes = Floats.MeanBitsAbove(forward[step] * odds[step], backward[step], screen);
            for (; lanes != 0; lanes &= lanes - 1)
            {
                int lane = BitOperations.TrailingZeroCount(lanes);
                nint cell = (step * Floats.Count) + lane;
                double product = scale * ((float*)forward)[cell] * ((float*)odds)[cell] * ((float*)backward)[cell];
                double probability = Math.Min(room, product);
                if (probability >= Cutoff)
                {
                    room -= probability;
                    int rounded = (int)((probability * SparsePosterior.Certain) + 0.5);
                    _entries.Add(SparsePosterior.Entry((int)((lane * steps) + step), rounded));
                }
            }
        }
    }
}
