using MsaTools.Aligners.Certified.Exact;
using MsaTools.Aligners.Heuristic.Joining;

namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>A lower bound for many rows, from pairs that pay for disagreeing about the order of residues.</summary>
/// <remarks>
/// Each <see cref="Inequality"/> times its multiplier is added to the cost. The sum then falls apart into pairs, and
/// their optima add up to a bound whatever the multipliers are. These climb a smoothed bound in floating point, on each
/// pair's nearly optimal paths. Only broken inequalities are taken in, so the work goes where pairs conflict.
/// </remarks>
internal sealed class CycleRelaxation : IDisposable
{
    /// <summary>
    /// Inequalities are kept in so many pools, however many threads there are, so that sums do not vary.
    /// </summary>
    private const int Pools = 4;
    private const int StepsPerEpoch = 20;

    /// <summary>The length of a step, in widths.</summary>
    private const double StepLength = 0.03;

    /// <summary>What that length is multiplied by after an epoch that gained, and after one that lost.</summary>
    private const double Quicker = 1.25;
    private const double Slower = 0.7;
    private const double QuickestPace = 30;

    /// <summary>The cooling waits while an epoch gains this share of the gap.</summary>
    private const double Climbing = 0.05;

    /// <summary>An epoch that loses this share of the gap is taken back: first in part, and at last in whole.</summary>
    private const double Tolerance = 0.1;
    private const float KeptInRetreat = 0.25f;
    private const int MostRetreats = 3;

    /// <summary>
    /// A graph holds the paths within so many widths and typical costs of the best. With fewer, an epoch moves the
    /// multipliers so far that a path outside wins.
    /// </summary>
    private const double SlackInWidths = 4;
    private const double SlackInCosts = 0.15;

    /// <summary>An epoch takes in one inequality for so many slots, and a few more for each row.</summary>
    private const int SlotsPerInequality = 30;
    private const int FewInequalities = 30;

    /// <summary>The cost of a pair's objects and short arrays.</summary>
    private const int BytesPerPair = 400;

    /// <summary>Penalties stay exact while none is larger than this, and none of their sums overflows.</summary>
    private const double LargestAmount = 1L << 46;
    private const double LargestTotal = 1L << 58;

    private readonly PairSum _sum;
    private readonly MemoryBudget _budget;
    private readonly int[] _lengths;
    private readonly (int First, int Second)[] _rows;
    private readonly RowPair[] _pairs;
    private readonly InequalityPool[] _pools = [.. Enumerable.Range(0, Pools).Select(_ => new InequalityPool())];
    private readonly Annealing _annealing;
    private ulong _epoch;
    private bool _isClimbing;
    private double _pace = 1;
    private long _reserved;

    /// <exception cref="InsufficientMemoryException">The pairs alone do not fit.</exception>
    public CycleRelaxation(PairSum sum, MemoryBudget budget)
    {
        _sum = sum;
        _budget = budget;
        _lengths = [.. sum.Set.Codes.Select(codes => codes.Length)];
        long residues = _lengths.Sum(length => (long)length);
        Reserve(
            (BytesPerPair * (long)sum.Count * sum.Count / 2) + (residues * sum.Count * Unsafe.SizeOf<PathGraph.Edge>())
        );
        _rows = [.. Numbers.Pairs(sum.Count)];
        _pairs = [.. _rows.Select(rows => sum.Pair(rows.First, rows.Second))];
        _annealing = new Annealing(_pairs);
        Penalties = [.. _pairs.Select(_ => Array.Empty<OrderPenalty>())];
    }

    /// <summary>The bound, in fine parts, that the pairs reach under <see cref="Penalties"/>.</summary>
    public Int128 Bound { get; private set; }

    /// <summary>Each pair's, for one unit of its weight. No alignment pays more than 0 for them all.</summary>
    public OrderPenalty[][] Penalties { get; private set; }

    /// <summary>The flows after the latest epoch.</summary>
    public OrderFlows? Flows { get; private set; }

    /// <summary>How many coolings have come to their end.</summary>
    public int Coolings => _annealing.Coolings;

    /// <summary>The work so far, in about the time of one cell of a sweep.</summary>
    public long Effort { get; private set; }

    /// <summary>One epoch: takes in broken inequalities, moves the multipliers, and finds the bound.</summary>
    /// <param name="known">Any alignment. Its paths are kept in the graphs, so that those can always agree.</param>
    /// <param name="work">How to run.</param>
    public void Advance(Layout known, Work work)
    {
        Int128 cost = (Int128)_sum.Cost(known, work) * _sum.Fine;
        double Gap() => (double)(cost - Bound) / _sum.Fine;
        Flows ??= Rebuild(known, work);
        double gap = Gap();
        if (!_isClimbing)
        {
            _annealing.Cool(gap);
        }
        var ascent = AscentOn(Flows, work);
        double before = ascent.Spread();
        Separate(Flows, work);
        ascent.Prepare();
        for (int step = 0; step < StepsPerEpoch; step++)
        {
            ascent.Step((float)(StepLength * _pace));
        }
        const int CellsPerVisit = 5;
        Effort += CellsPerVisit * StepsPerEpoch * (Flows.Edges + _pools.Sum(pool => (long)pool.Count));

        // The steps may have overshot, or made a path outside the graphs the best. New graphs show both.
        double Gain()
        {
            Penalties = ToPenalties();
            Flows = Rebuild(known, work);
            return AscentOn(Flows, work).Spread() - before;
        }
        double gain = Gain();
        _pace = Math.Min(QuickestPace, _pace * (gain >= 0 ? Quicker : Slower));
        for (int retreat = 1; retreat <= MostRetreats && gain < -Tolerance * gap; retreat++)
        {
            Array.ForEach(_pools, pool => pool.Retreat(retreat == MostRetreats ? 0 : KeptInRetreat));
            _pace *= Slower;
            gain = Gain();
        }
        _isClimbing = gain > Climbing * Math.Max(1, gap);
    }

    public void Dispose() => Reserve(0);

    private Ascent AscentOn(OrderFlows flows, Work work)
    {
        var ascent = new Ascent(flows, _pools, _pairs, _annealing.Widths, work);
        ascent.Prepare();
        return ascent;
    }

    /// <summary>Solves every pair under its penalties, and makes new graphs.</summary>
    private OrderFlows Rebuild(Layout known, Work work)
    {
        int[][] columns = ResidueColumns.Of(known).Columns;
        double[] widths = _annealing.Widths;
        var graphs = new PathGraph[_pairs.Length];
        var optima = new long[_pairs.Length];

        // The new graphs are counted once the old ones go. Until then, half of what is free may hold them.
        long room = _budget.Free / 2;
        using var builders = new PerWorker<PathGraphBuilder>(work, () => new(_sum.Fine, _budget, work.Inner));
        work.For(_pairs.Length, null, (index, worker) =>
        {
            var (first, second) = _rows[index];
            var pair = _pairs[index];
            var penalties = PairPenalties.ByResidue(Penalties[index]);
            int[] places = Places.Of(columns[first], columns[second]);
            long cost = pair.Cost(known.Rows[first], known.Rows[second]) * _sum.Fine;
            long slack = (long)(((SlackInWidths * widths[index]) + (SlackInCosts * pair.Costs.Typical)) * _sum.Fine);
            (graphs[index], optima[index]) = builders[worker]
                .Build(pair, penalties, places, cost + PairPenalties.Paid(penalties, places), slack);
            if (Interlocked.Add(ref room, -graphs[index].Bytes) < 0)
            {
                throw new InsufficientMemoryException();
            }
        });
        Bound = _pairs.Zip(optima).Aggregate(Int128.Zero, (sum, own) => sum + ((Int128)own.First.Weight * own.Second));
        Effort += builders.Made.Sum(builder => builder.Cells);

        // Each slot has a share, a load, and a price in each pool.
        Reserve(
            graphs.Sum(graph => BytesPerPair + graph.Bytes + ((Pools + 2L) * sizeof(float) * graph.SlotCount))
                + _pools.Sum(pool => (long)pool.Count * InequalityPool.BytesEach)
        );
        return new OrderFlows(_sum.Count, graphs);
    }

    private void Reserve(long bytes)
    {
        _budget.Reserve(bytes - _reserved);
        _reserved = bytes;
    }

    private void Separate(OrderFlows flows, Work work)
    {
        int count = _sum.Count;
        int most = (flows.Shares.Length / SlotsPerInequality / count) + FewInequalities;
        ulong seed = ++_epoch;
        var found = work.Map(count, null, row =>
            Separation.Find(flows, _lengths, (a, b) => _pairs[IndexOf(a, b)].Weight > 0, row, most, seed)
        );
        work.For(Pools, null, pool =>
            _pools[pool].Renew(found.Where((_, row) => row * Pools / count == pool).SelectMany(own => own))
        );
    }

    [MethodImpl(Jit.Inline)]
    private int IndexOf(int row, int other) =>
        Numbers.PairIndex(Math.Min(row, other), Math.Max(row, other), _sum.Count);

    /// <summary>
    /// Each term is rounded down, with one part more for the rounding of the division. An inequality whose terms could
    /// grow too large for that is left out, which keeps the bound valid.
    /// </summary>
    private OrderPenalty[][] ToPenalties()
    {
        List<OrderPenalty>[] penalties = [.. _pairs.Select(_ => new List<OrderPenalty>())];
        var totals = new double[_pairs.Length];
        [MethodImpl(Jit.Hot)]
        void Add(Inequality inequality, float multiplier)
        {
            Span<int> pairs = stackalloc int[Inequality.Terms];
            Span<double> amounts = stackalloc double[Inequality.Terms];
            for (int term = 0; term < Inequality.Terms; term++)
            {
                var (earlier, later, _) = inequality.Term(term);
                pairs[term] = IndexOf(earlier.Row, later.Row);
                amounts[term] = (double)multiplier * _sum.Fine / _pairs[pairs[term]].Weight;
                if (amounts[term] > LargestAmount || (totals[pairs[term]] += amounts[term] + 2) > LargestTotal)
                {
                    return;
                }
            }
            for (int term = 0; term < Inequality.Terms; term++)
            {
                var (earlier, later, sign) = inequality.Term(term);
                var penalty = new OrderPenalty(
                    earlier.Index,
                    later.Index,
                    true,
                    (long)Math.Floor(sign * amounts[term]) - 1
                );
                penalties[pairs[term]].Add(earlier.Row < later.Row ? penalty : penalty.Transposed);
            }
        }
        Array.ForEach(_pools, pool => pool.ForEachActive(Add));
        return [.. penalties.Select(own => own.ToArray())];
    }
}
