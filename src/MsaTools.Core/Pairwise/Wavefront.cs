using System.Numerics;
using System.Runtime.InteropServices;
using MsaTools.Simd;

namespace MsaTools.Pairwise;

/// <summary>Diagonal transition (Ukkonen; Marco-Sola's wavefronts for affine gaps): O(n + s²) for a pair with penalty s.</summary>
/// <remarks>
/// Costs are first shifted so that a match is free. For each penalty s and diagonal k = j − i, M is the furthest
/// column j that s reaches, and R and D the furthest that end in a rightward or downward gap:
///   R(s, k) = max(M(s − open − extend, k − 1), R(s − extend, k − 1)) + 1
///   D(s, k) = max(M(s − open − extend, k + 1), D(s − extend, k + 1))
///   M(s, k) = max(M(s − mismatch, k) + 1, R(s, k), D(s, k)), then slid along matches.
/// With linear gaps M alone is kept. One instance serves many pairs on one thread.
/// </remarks>
internal sealed unsafe class Wavefront : IDisposable
{
    /// <summary>Fronts may hold this many entries in all.</summary>
    public const int MostCells = 12 << 20;

    private const int Unreached = int.MinValue / 2;
    private readonly CostTable _costs;
    private readonly Work _work;
    private readonly long _unit;
    private readonly int _mismatch, _open, _extend, _margin;
    private readonly List<Front> _fronts = [];
    private int* _cells;
    private int _capacity;

    public Wavefront(CostTable costs, Work work)
    {
        (_costs, _work) = (costs, work);
        (long mismatch, long open, long extend, _unit) = Penalties(costs);
        (_mismatch, _open, _extend) = ((int)mismatch, (int)open, (int)extend);
        // Unreached entries around each front let the next ones be read in whole vectors with no range checks.
        _margin = (Math.Max(_mismatch, _open + _extend) / _extend) + 2 + 16;
    }

    /// <summary>Entries that the fronts up to penalty s hold, over s².</summary>
    private double Density => (_open > 0 ? 3.0 : 1.0) / _extend;

    public static bool Suits(CostTable costs) =>
        costs.IsUniform && !costs.HasOwnEndGaps && Penalties(costs) is { Mismatch: > 0 and < 200, Extend: > 0 and < 200, Open: < 400 };

    /// <summary>The optimal cost; null if it would take more than <paramref name="cells"/> entries, or more than <paramref name="maxCost"/> if it is above that.</summary>
    [MethodImpl(Jit.Hot)]
    public long? Cost(ushort[] first, ushort[] second, long cells, long maxCost = long.MaxValue)
    {
        int n = first.Length, m = second.Length, used = 0, reach = 0;
        cells = Math.Min(cells, MostCells);
        double affordable = Math.Sqrt(cells / Density);
        _fronts.Clear();
        fixed (ushort* a = &MemoryMarshal.GetArrayDataReference(first), b = &MemoryMarshal.GetArrayDataReference(second))
        {
            for (int s = 0; Math.Abs(m - n) * (long)_extend <= affordable; s++)
            {
                long cost = ((s * _unit) + ((long)_costs.Match * (n + m))) / 2;
                // Progress so far predicts the final penalty, which spares most of a hopeless attempt.
                if (cost > maxCost || s > affordable || (s > affordable / 5 && (double)s * (n + m) > 1.2 * affordable * reach))
                {
                    return cost > maxCost ? cost : null;
                }
                int radius = Math.Max(0, s - _open) / _extend;
                if (s > 0 && At(s - _mismatch).Stride + At(s - _open - _extend).Stride + (s > _open + _extend ? At(s - _extend).Stride : 0) == 0)
                {
                    _fronts.Add(default);
                    continue;
                }
                var front = Allocate(Math.Max(-n, -radius), Math.Min(m, radius), ref used);
                _fronts.Add(front);
                if (s == 0)
                {
                    _cells[front.Origin] = 0;
                }
                else if (_work.VectorBits == 128)
                {
                    Spread<V128<int>>(s, front);
                }
                else
                {
                    Spread<V256<int>>(s, front);
                }
                reach = Math.Max(reach, Slide(_cells + front.Origin, front.Low, front.High, a, n, b, m));
                if (reach == n + m)
                {
                    return cost;
                }
            }
        }
        return null;
    }

    /// <summary>The path behind the cost that was just found.</summary>
    [MethodImpl(Jit.Hot)]
    public Layout Path(int n, int m)
    {
        const int M = 0, R = 1, D = 2;
        var path = new PathBuilder(n, m);
        for (int s = _fronts.Count - 1, state = M; s > 0;)
        {
            int k = path.J - path.I;
            int openRight = Entry(s - _open - _extend, M, k - 1) + 1, openDown = Entry(s - _open - _extend, M, k + 1);
            if (state == M)
            {
                int across = Entry(s - _mismatch, M, k) + 1;
                int right = _open > 0 ? Entry(s, R, k) : openRight, down = _open > 0 ? Entry(s, D, k) : openDown;
                int start = Math.Max(across, Math.Max(right, down));
                path.Diagonal(path.J - start + (start == across ? 1 : 0));
                (s, state) = start == across ? (s - _mismatch, M) : (s, start == down ? D : R);
                continue;
            }
            bool opens = path.J == (state == R ? openRight : openDown);
            if (state == R)
            {
                path.Left();
            }
            else
            {
                path.Up();
            }
            (s, state) = opens ? (s - _open - _extend, M) : (s - _extend, state);
        }
        path.Diagonal(path.J);
        return path.ToLayout();
    }

    public void Dispose()
    {
        NativeMemory.Free(_cells);
        _cells = null;
        _capacity = 0;
    }

    private static (long Mismatch, long Open, long Extend, long Unit) Penalties(CostTable costs)
    {
        long mismatch = 2 * ((long)costs.Mismatch - costs.Match), open = 2L * costs.Open, extend = (2L * costs.Extend) - costs.Match;
        long unit = Math.Max(1, Numbers.Gcd(mismatch, Numbers.Gcd(open, extend)));
        return (mismatch / unit, open / unit, extend / unit, unit);
    }

    /// <summary>Slides each diagonal along its matches and drops those that left the table. Returns the greatest i + j.</summary>
    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    private static int Slide(int* furthest, nint low, nint high, ushort* a, nint n, ushort* b, nint m)
    {
        nint reach = 0;
        for (nint k = low; k <= high; k++)
        {
            nint j = furthest[k], i = j - k;
            if (j < 0 || j > m || i > n)
            {
                furthest[k] = Unreached;
                continue;
            }
            ulong differences = j + 4 <= m && i + 4 <= n ? *(ulong*)(a + i) ^ *(ulong*)(b + j) : 0;
            j += differences != 0
                ? BitOperations.TrailingZeroCount(differences) >> 4
                : new ReadOnlySpan<ushort>(a + i, (int)(n - i)).CommonPrefixLength(new ReadOnlySpan<ushort>(b + j, (int)(m - j)));
            furthest[k] = (int)j;
            if (j + j - k > reach)
            {
                reach = j + j - k;
            }
        }
        return (int)reach;
    }

    [MethodImpl(Jit.Inline)]
    private Front At(int s) => s < 0 ? default : _fronts[s];

    [MethodImpl(Jit.Inline)]
    private int Entry(int s, int state, int k) =>
        At(s) is { Stride: > 0 } front && k >= front.Low && k <= front.High ? _cells[front.Origin + (state * front.Stride) + k] : Unreached;

    [MethodImpl(Jit.Hot)]
    private Front Allocate(int low, int high, ref int used)
    {
        int stride = high - low + 1 + (2 * _margin), size = stride * (_open > 0 ? 3 : 1);
        if (used + size > _capacity)
        {
            _work.ThrowIfStopped();
            _capacity = Math.Max(1 << 14, 2 * (used + size));
            _cells = (int*)NativeMemory.Realloc(_cells, (nuint)_capacity * sizeof(int));
        }
        new Span<int>(_cells + used, size).Fill(Unreached);
        used += size;
        return new Front(used - size + _margin - low, stride, low, high);
    }

    [MethodImpl(Jit.Hot)]
    private void Spread<TVector>(int s, Front front) where TVector : unmanaged, IVector<TVector, int>
    {
        Front across = At(s - _mismatch), opened = At(s - _open - _extend), extended = _open > 0 ? At(s - _extend) : default;
        int* target = _cells + front.Origin, a = _cells + across.Origin, o = _cells + opened.Origin, e = _cells + extended.Origin;
        TVector one = TVector.Create(1), none = TVector.Create(Unreached);
        bool affine = _open > 0;
        for (nint k = front.Low; k <= front.High; k += TVector.Count)
        {
            TVector right = none, down = none;
            if (opened.Stride > 0)
            {
                right = TVector.Load(o + k - 1);
                down = TVector.Load(o + k + 1);
            }
            if (extended.Stride > 0)
            {
                right = TVector.Max(right, TVector.Load(e + extended.Stride + k - 1));
                down = TVector.Max(down, TVector.Load(e + (2 * extended.Stride) + k + 1));
            }
            right += one;
            if (affine)
            {
                TVector.Store(target + front.Stride + k, right);
                TVector.Store(target + (2 * front.Stride) + k, down);
            }
            TVector.Store(target + k, TVector.Max(TVector.Max(right, down), across.Stride > 0 ? TVector.Load(a + k) + one : none));
        }
    }

    /// <summary>Where diagonal 0 of M lies among the cells; R and D follow a stride apart. The stride is 0 where no path has this penalty.</summary>
    private readonly record struct Front(int Origin, int Stride, int Low, int High);
}
