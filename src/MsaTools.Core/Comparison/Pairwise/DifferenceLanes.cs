using System.Numerics;
using MsaTools.Foundation.Simd;

namespace MsaTools.Comparison.Pairwise;

/// <summary>
/// Global affine costs from differences between neighbouring cells (after Suzuki and Kasahara), so that lanes stay
/// narrow at any length.
/// </summary>
/// <remarks>
/// Taking 2 × extend from each match makes extension free. Relative to a cell's diagonal neighbour, let u and v be
/// the cells above and to the left, and e and f the best costs that arrive in a sideways or downward gap:
///   z = min(match, e, f)
///   to the right: v' = z − u, e' = min(e, z + open) − u
///   below:        u' = z − v, f' = min(f, z + open) − v
/// u and v lie between least match − open and open, so everything lies between least match − open and 3 × open.
/// A match dearer than 2 × open is never used, and is capped there.
/// </remarks>
internal sealed unsafe class DifferenceLanes<TVector, T> : LaneKernel
    where TVector : unmanaged, IVector<TVector, T>
    where T : unmanaged, IBinaryInteger<T>
{
    /// <summary>Columns held in registers during one pass down the rows.</summary>
    private const int Strip = 4;

    private readonly CostTable _costs;
    private readonly Work _work;
    private readonly int[] _lengths = new int[TVector.Count];

    /// <summary>Match costs by strip, then symbol, then column of the strip.</summary>
    private readonly TVector* _profile;

    /// <summary>For each row, what leaves the latest strip on its right.</summary>
    private readonly Edge* _edge;

    /// <summary>For each column, u below the last row.</summary>
    private readonly TVector* _bottom;
    private int _columns;

    public DifferenceLanes(CostTable costs, int longest, Work work)
    {
        _costs = costs;
        _work = work;
        _profile = Memory.Take<TVector>((longest + (long)Strip) * costs.Size);
        _edge = Memory.Take<Edge>(longest + 1);
        _bottom = Memory.Take<TVector>(longest + Strip);
    }

    public override int Lanes => TVector.Count;

    [MethodImpl(Jit.Hot)]
    public override void Load(ushort[][] sequences, ReadOnlySpan<int> batch)
    {
        int size = _costs.Size;
        long free = 2L * _costs.Extend;
        long cap = 2L * _costs.Open;
        _columns = 0;
        for (int lane = 0; lane < batch.Length; lane++)
        {
            ushort[] codes = sequences[batch[lane]];
            _lengths[lane] = codes.Length;
            _columns = Math.Max(_columns, codes.Length);
            for (int j = 0; j < codes.Length; j++)
            {
                T* cell = (T*)(_profile + (j / Strip * Strip * size) + (j % Strip)) + lane;
                for (int symbol = 0; symbol < size; symbol++, cell += Strip * TVector.Count)
                {
                    *cell = T.CreateTruncating(Math.Min(cap, _costs[symbol, codes[j]] - free));
                }
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    public override void Run(ushort[] first, Span<long> results)
    {
        TVector open = TVector.Create(T.CreateTruncating(_costs.Open));
        for (int i = 0; i < first.Length; i++)
        {
            // Down the first column, only the first step opens a gap.
            _edge[i].V = i == 0 ? open : default;
            _edge[i].E = _edge[i].V + open;
        }
        fixed (ushort* symbols = first)
        {
            for (int j = 0; j < _columns; j += Strip)
            {
                _work.ThrowIfStopped();
                SweepStrip(
                    symbols,
                    symbols + first.Length,
                    _profile + ((long)j * _costs.Size),
                    _edge,
                    _bottom + j,
                    open,
                    j == 0 ? open : default
                );
            }
        }

        // The last row's differences add up to each lane's cost; columns past a lane's end are ignored.
        for (int lane = 0; lane < results.Length; lane++)
        {
            long cost = (first.Length > 0 ? _costs.Open : 0) + ((long)_costs.Extend * (first.Length + _lengths[lane]));
            T* steps = (T*)_bottom + lane;
            for (long j = 0, length = _lengths[lane]; j < length; j++)
            {
                cost += long.CreateTruncating(steps[j * TVector.Count]);
            }
            results[lane] = cost;
        }
    }

    [MethodImpl(Jit.Hot | MethodImplOptions.NoInlining)]
    private static void SweepStrip(
        ushort* symbol,
        ushort* end,
        TVector* profile,
        Edge* edge,
        TVector* bottom,
        TVector opening,
        TVector firstStep
    )
    {
        // The sum makes a local of the argument, which the JIT then keeps in a register.
        TVector open = opening + default(TVector);
        TVector u0 = firstStep;
        TVector u1 = default;
        TVector u2 = default;
        TVector u3 = default;
        TVector f0 = u0 + open;
        TVector f1 = open;
        TVector f2 = open;
        TVector f3 = open;
        for (; symbol < end; symbol++, edge++)
        {
            TVector* match = profile + (*symbol * (nint)Strip);
            TVector v = edge->V;
            TVector e = edge->E;
            Cell(match[0], ref u0, ref f0, ref v, ref e, open);
            Cell(match[1], ref u1, ref f1, ref v, ref e, open);
            Cell(match[2], ref u2, ref f2, ref v, ref e, open);
            Cell(match[3], ref u3, ref f3, ref v, ref e, open);
            edge->V = v;
            edge->E = e;
        }
        bottom[0] = u0;
        bottom[1] = u1;
        bottom[2] = u2;
        bottom[3] = u3;
    }

    [MethodImpl(Jit.Inline)]
    private static void Cell(TVector match, ref TVector u, ref TVector f, ref TVector v, ref TVector e, TVector open)
    {
        TVector z = TVector.Min(TVector.Min(f, match), e);
        TVector opened = z + open;
        TVector right = z - u;
        e = TVector.Min(e, opened) - u;
        f = TVector.Min(f, opened) - v;
        u = z - v;
        v = right;
    }

    private struct Edge
    {
        public TVector V;
        public TVector E;
    }
}
