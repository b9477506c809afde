using System.Numerics;
using MsaTools.Foundation.Simd;
using static MsaTools.Comparison.Pairwise.FrontStore;

namespace MsaTools.Comparison.Pairwise;

/// <summary>
/// Diagonal transition (Ukkonen; Marco-Sola's wavefronts for affine gaps): O(n + s²) for a pair with penalty s.
/// </summary>
/// <remarks>
/// Costs are first shifted so that a match is free. For each penalty s and diagonal k = j − i, M is the furthest
/// column j that s reaches, and R and D the furthest that end in a rightward or downward gap:
///   R(s, k) = max(M(s − open − extend, k − 1), R(s − extend, k − 1)) + 1
///   D(s, k) = max(M(s − open − extend, k + 1), D(s − extend, k + 1))
///   M(s, k) = max(M(s − mismatch, k) + 1, R(s, k), D(s, k)), then slid along matches.
/// With linear gaps M alone is kept. Most fronts pass through a small ring. The traceback recomputes them from
/// checkpoints, and only in the narrow cone of diagonals that can lead to its cell. One instance serves one thread.
/// </remarks>
internal sealed unsafe class Wavefront : IDisposable
{
    /// <summary>The most diagonals to visit, summed over all fronts. It keeps the checkpoints to some 200 MB.</summary>
    private const long MostCells = 3L << 30;

    private const int M = 0;
    private const int R = 1;
    private const int D = 2;

    /// <summary>A slide compares so many symbols at once, as one 64-bit word.</summary>
    private const int SymbolsPerWord = sizeof(ulong) / sizeof(ushort);

    /// <summary>With larger penalties most fronts are empty, and a band is quicker.</summary>
    private const int MostPenalty = 200;

    /// <summary>Fronts up to this penalty are all kept.</summary>
    private const int FirstCheckpoint = 96;

    private readonly CostTable _costs;
    private readonly Work _work;

    /// <summary>Penalties are twice the shifted costs, over this common factor.</summary>
    private readonly long _unit;
    private readonly int _mismatch;
    private readonly int _open;
    private readonly int _extend;

    /// <summary>How many fronts the recurrence looks back. The ring has one slot more; kept fronts follow it.</summary>
    private readonly int _depth;
    private readonly FrontStore _store;
    private readonly List<int> _checkpoints = [];
    private Front[] _fronts = new Front[128];
    private int _penalty;
    private int _freeSlot;

    public Wavefront(CostTable costs, Work work)
    {
        _costs = costs;
        _work = work;
        (long mismatch, long open, long extend, _unit) = Penalties(costs);
        _mismatch = (int)mismatch;
        _open = (int)open;
        _extend = (int)extend;
        _depth = (int)Math.Max(mismatch, open + extend);

        // A front is read as far out as later ones are wider, and then a neighbour on each side and a whole vector
        // more.
        int margin = (_depth / _extend) + 2 + V256<int>.Count;
        _store = new FrontStore(states: _open > 0 ? 3 : 1, margin);
    }

    public static bool Suits(CostTable costs) =>
        costs.IsUniform
        && !costs.HasOwnEndGaps
        && Penalties(costs)
            is { Mismatch: > 0 and < MostPenalty, Extend: > 0 and < MostPenalty, Open: < 2 * MostPenalty };

    /// <summary>
    /// The optimal cost; null if it would take more than <paramref name="cells"/> diagonals, or more than
    /// <paramref name="maxCost"/> if it is above that.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public long? Cost(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second, long cells, long maxCost = long.MaxValue)
    {
        int n = first.Length;
        int m = second.Length;
        int reach = 0;
        int checkpoint = FirstCheckpoint;
        // A checkpoint holds as many fronts as the recurrence looks back, so large penalties leave less room.
        double affordable = Math.Sqrt((double)Math.Min(cells, MostCells / Math.Max(1, _depth / 4)) * _extend);
        _freeSlot = _depth + 1;
        _checkpoints.Clear();
        for (int s = 0; Math.Abs(m - n) * (long)_extend <= affordable; s++)
        {
            long cost = ((s * _unit) + ((long)_costs.Match * (n + m))) / 2;
            if (cost > maxCost)
            {
                return cost;
            }
            if (IsHopeless(s, affordable, reach, n + m))
            {
                return null;
            }
            bool isKept = s <= FirstCheckpoint || s > checkpoint - _depth;
            int slot = isKept ? _freeSlot++ : s % (_depth + 1);
            reach = Math.Max(reach, Advance(first, second, s, slot, -n, m));
            if (reach == n + m)
            {
                _penalty = s;
                return cost;
            }
            if (s == checkpoint)
            {
                _checkpoints.Add(s);
                // This spacing balances the checkpoints' memory against a cone's.
                checkpoint += (int)Math.Cbrt((double)s * s * _depth);
            }
        }
        return null;
    }

    /// <summary>The path behind the cost that was just found.</summary>
    [MethodImpl(Jit.Hot)]
    public Layout Path(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second)
    {
        var path = new PathBuilder(first.Length, second.Length);
        for (int s = _penalty, state = M, restoredAbove = s; s > 0; )
        {
            int k = path.J - path.I;
            if (s <= restoredAbove && s > FirstCheckpoint)
            {
                restoredAbove = Restore(first, second, s, k);
            }
            int openRight = Entry(s - _open - _extend, M, k - 1) + 1;
            int openDown = Entry(s - _open - _extend, M, k + 1);
            if (state == M)
            {
                int across = Entry(s - _mismatch, M, k) + 1;
                int right = _open > 0 ? Entry(s, R, k) : openRight;
                int down = _open > 0 ? Entry(s, D, k) : openDown;
                int start = Math.Max(across, Math.Max(right, down));
                path.Diagonal(path.J - start + (start == across ? 1 : 0));
                s -= start == across ? _mismatch : 0;
                state =
                    start == across ? M
                    : start == down ? D
                    : R;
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
            s -= opens ? _open + _extend : _extend;
            state = opens ? M : state;
        }
        path.Diagonal(path.J);
        return path.ToLayout();
    }

    public void Dispose() => _store.Dispose();

    /// <summary>Progress so far predicts the final penalty, which spares most of an attempt that would fail.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool IsHopeless(int s, double affordable, int reach, int goal)
    {
        const int TrialParts = 6;
        const double Leeway = 1.2;
        return s > affordable || (s > affordable / TrialParts && (double)s * goal > Leeway * affordable * reach);
    }

    /// <summary>Taking half a match's cost from every symbol makes matches free, and changes all paths alike.</summary>
    private static (long Mismatch, long Open, long Extend, long Unit) Penalties(CostTable costs)
    {
        long mismatch = 2 * ((long)costs.Mismatch - costs.Match);
        long open = 2L * costs.Open;
        long extend = (2L * costs.Extend) - costs.Match;
        long unit = Math.Max(1, Numbers.Gcd(mismatch, Numbers.Gcd(open, extend)));
        return (mismatch / unit, open / unit, extend / unit, unit);
    }

    /// <summary>
    /// Slides each diagonal along its matches and drops those that left the table. Returns the greatest i + j after a
    /// run of matches or near the end.
    /// </summary>
    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    private static int Slide(int* furthest, nint low, nint high, ushort* a, nint n, ushort* b, nint m)
    {
        nint reach = 0;

        // From before these, a whole word can be read.
        nint rows = n - (SymbolsPerWord - 1);
        nint columns = Math.Max(0, m - (SymbolsPerWord - 1));
        for (nint k = low; (k = SlideShortRuns(furthest, k, high, a, rows, b, columns)) <= high; k++)
        {
            nint j = furthest[k];
            nint i = j - k;
            if (j < 0 || j > m || i > n)
            {
                furthest[k] = Unreached;
                continue;
            }
            j += new ReadOnlySpan<ushort>(a + i, (int)(n - i)).CommonPrefixLength(
                new ReadOnlySpan<ushort>(b + j, (int)(m - j))
            );
            furthest[k] = (int)j;
            reach = Math.Max(reach, j + j - k);
        }
        return (int)reach;
    }

    /// <summary>
    /// The common case, with no call in its loop: stops at a diagonal that has no mismatch among its next four symbols.
    /// </summary>
    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    private static nint SlideShortRuns(int* furthest, nint k, nint high, ushort* a, nint rows, ushort* b, nint columns)
    {
        for (; k <= high; k++)
        {
            // Read without its sign, an unreached entry is past the last column.
            nint j = (nint)(uint)furthest[k];
            nint i = j - k;
            if ((nuint)j >= (nuint)columns || i >= rows)
            {
                break;
            }
            ulong differences = *(ulong*)(a + i) ^ *(ulong*)(b + j);
            if (differences == 0)
            {
                break;
            }
            furthest[k] = (int)j + (int)((uint)BitOperations.TrailingZeroCount(differences) / (8 * sizeof(ushort)));
        }
        return k;
    }

    [MethodImpl(Jit.Inline)]
    private Front At(int s) => s < 0 ? default : _fronts[s];

    [MethodImpl(Jit.Inline)]
    private int Entry(int s, int state, int k) =>
        At(s) is { Exists: true } front && k >= front.Low && k <= front.High
            ? front.Origin[(state * front.Stride) + k]
            : Unreached;

    /// <summary>Recomputes whatever can lead to diagonal k at penalty s, from the checkpoint that it returns.</summary>
    private int Restore(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second, int s, int k)
    {
        int checkpoint = _checkpoints.FindLast(kept => kept < s);
        for (int earlier = checkpoint + 1; earlier <= s; earlier++)
        {
            int radius = (s - earlier) / _extend;
            Advance(
                first,
                second,
                earlier,
                _freeSlot + earlier - checkpoint,
                Math.Max(-first.Length, k - radius),
                Math.Min(second.Length, k + radius)
            );
        }
        return checkpoint;
    }

    /// <summary>Computes the front for penalty s between two diagonals, and returns its reach.</summary>
    [MethodImpl(Jit.Hot)]
    private int Advance(ReadOnlySpan<ushort> first, ReadOnlySpan<ushort> second, int s, int slot, int low, int high)
    {
        _work.ThrowIfStopped();
        if (s == _fronts.Length)
        {
            Array.Resize(ref _fronts, 2 * s);
        }
        int radius = Math.Max(0, s - _open) / _extend;
        low = Math.Max(low, -radius);
        high = Math.Min(high, radius);
        bool hasSource =
            s == 0
            || At(s - _mismatch).Exists
            || At(s - _open - _extend).Exists
            || (s > _open + _extend && At(s - _extend).Exists);
        if (low > high || !hasSource)
        {
            _fronts[s] = default;
            return 0;
        }
        var front = _fronts[s] = _store.Take(slot, low, high);
        if (_work.VectorBits == 128)
        {
            Spread<V128<int>>(s, front);
        }
        else
        {
            Spread<V256<int>>(s, front);
        }
        _store.Fence(front);
        if (s == 0)
        {
            *front.Origin = 0;
        }
        fixed (ushort* a = first)
        fixed (ushort* b = second)
        {
            return Slide(front.Origin, low, high, a, first.Length, b, second.Length);
        }
    }

    /// <summary>The three recurrences, before the slide. Reads past a front's ends find its fence.</summary>
    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    private void Spread<TVector>(int s, Front front)
        where TVector : unmanaged, IVector<TVector, int>
    {
        Front across = At(s - _mismatch);
        Front opened = At(s - _open - _extend);
        Front extended = _open > 0 ? At(s - _extend) : default;
        int* target = front.Origin;
        int* rights = target + front.Stride;
        int* downs = rights + front.Stride;
        int* mismatched = across.Origin;
        int* beforeOpening = opened.Origin;
        int* earlierRights = extended.Origin + extended.Stride;
        int* earlierDowns = earlierRights + extended.Stride;
        TVector one = TVector.Create(1);
        TVector none = TVector.Create(Unreached);
        bool affine = _open > 0;
        for (nint k = front.Low; k <= front.High; k += TVector.Count)
        {
            TVector right = none;
            TVector down = none;
            if (opened.Exists)
            {
                right = TVector.Load(beforeOpening + k - 1);
                down = TVector.Load(beforeOpening + k + 1);
            }
            if (extended.Exists)
            {
                right = TVector.Max(right, TVector.Load(earlierRights + k - 1));
                down = TVector.Max(down, TVector.Load(earlierDowns + k + 1));
            }
            right += one;
            if (affine)
            {
                TVector.Store(rights + k, right);
                TVector.Store(downs + k, down);
            }
            TVector.Store(
                target + k,
                TVector.Max(TVector.Max(right, down), across.Exists ? TVector.Load(mismatched + k) + one : none)
            );
        }
    }
}
