using System.Runtime.Intrinsics;

namespace MsaTools.Aligners.Certified.Relaxation;

/// <summary>One row of a <see cref="PenalizedSweep"/>, and the recurrence that leads to the next.</summary>
/// <remarks>
/// Gotoh's recurrence, where p(i, place) is the penalty:
///   down(i, j)  = min(down(i − 1, j), best(i − 1, j) + open) + extend + p(i, between j and j + 1)
///   above(i, j) = min(best(i − 1, j − 1) + match + p(i, with j), down(i, j))
///   reach(i, j) = min(reach(i, j − 1) + extend, above(i, j))
///   best(i, j)  = min(above(i, j), reach(i, j) + open)
/// Vectors run along j, and may compute a few cells past the last, which nothing reads.
/// </remarks>
internal sealed unsafe class SweepRow(long fine) : IDisposable
{
    public const long Unreached = long.MaxValue / 4;

    private const int Lanes = 4;
    private const int SymbolBits = 8 * sizeof(ushort);

    private Scratch _memory = new();
    private int _columns = -1;
    private ushort* _second;
    private long* _before;
    private long* _matchExtra;
    private long* _downExtra;

    /// <summary>The first and last column that hold costs.</summary>
    public int Low { get; set; }

    public int High { get; set; }

    public long* Best { get; private set; }

    public long* Down { get; private set; }

    public long* Reach { get; private set; }

    /// <summary>What a gap in the second row costs before it is extended: min(down, best + open).</summary>
    public long* BeforeDown { get; private set; }

    /// <summary>Makes room for a pair, with no cell reached.</summary>
    public void Start(in RowPair pair)
    {
        if (_columns < pair.Second.Length)
        {
            Allocate(2 * pair.Second.Length);
        }
        pair.Second.CopyTo(new Span<ushort>(_second + 1, pair.Second.Length));
        Low = 0;
        High = -1;
    }

    /// <summary>Adds a cell that only a gap in the first row reaches, at a cost that includes its opening.</summary>
    [MethodImpl(Jit.Inline)]
    public void Append(long cost, long opening, long downOpen)
    {
        int j = ++High;
        Best[j] = cost;
        Down[j] = Unreached;
        Reach[j] = cost - opening;
        BeforeDown[j] = cost + downOpen;
    }

    /// <summary>Moves the row along the diagonal.</summary>
    public void Shift(int columns)
    {
        int width = High - Low + 1;
        new Span<long>(Best + Low, width).CopyTo(new Span<long>(Best + Low + columns, width));
        new Span<long>(BeforeDown + Low, width).CopyTo(new Span<long>(BeforeDown + Low + columns, width));
        Low += columns;
        High += columns;
    }

    /// <summary>Becomes row i, with some cost taken off each move into it.</summary>
    [MethodImpl(Jit.Hot)]
    public void Advance(in RowPair pair, int i, in ResiduePenalty penalty, long taken)
    {
        long* before = Best;
        Best = _before;
        _before = before;
        before[Low - 1] = Unreached;
        before[High + 1] = Unreached;
        BeforeDown[High + 1] = Unreached;
        High = Math.Min(High + 1, pair.Second.Length);
        bool hasExtras = penalty.Amounts is not null || !pair.Costs.IsUniform;
        if (hasExtras)
        {
            PriceExtras(pair, i, penalty);
        }

        // Only the outermost cells can be those of an end gap.
        long innerExtend = fine * pair.Costs.Extend;
        BeforeDown[Low] += (fine * pair.GapInSecond(Low).Extend) - innerExtend;
        BeforeDown[High] += High > Low ? (fine * pair.GapInSecond(High).Extend) - innerExtend : 0;
        Relax(pair, i, taken, hasExtras);
        BeforeDown[Low] = Math.Min(Down[Low], Best[Low] + (fine * pair.GapInSecond(Low).Open));
        BeforeDown[High] = Math.Min(Down[High], Best[High] + (fine * pair.GapInSecond(High).Open));
    }

    public void Dispose() => _memory.Dispose();

    [MethodImpl(Jit.Inline)]
    private static Vector256<long> RunningMin(Vector256<long> values)
    {
        values = Vector256.Min(values, Vector256.Shuffle(values, Vector256.Create(0L, 0, 1, 2)));
        return Vector256.Min(values, Vector256.Shuffle(values, Vector256.Create(0L, 0, 0, 1)));
    }

    /// <summary>The penalties, and what a matrix's values add to those of a plain match and mismatch.</summary>
    [MethodImpl(Jit.Hot)]
    private void PriceExtras(in RowPair pair, int i, in ResiduePenalty penalty)
    {
        // Outside its listed places a penalty does not change.
        bool isPenalized = penalty.Amounts is not null;
        int first = isPenalized ? Math.Clamp(penalty.FirstPlace / 2, Low, High + 1) : High + 1;
        int end = isPenalized
            ? Math.Clamp(((penalty.FirstPlace + penalty.Amounts!.Length) / 2) + 1, first, High + 1)
            : first;
        Fill(Low, first, penalty.Amounts?[0] ?? 0);
        Fill(end, High + 1, penalty.Amounts?[^1] ?? 0);
        for (int j = first; j < end; j++)
        {
            _matchExtra[j] = penalty.At(Places.With(j - 1));
            _downExtra[j] = penalty.At(Places.Before(j));
        }
        var costs = pair.Costs;
        int symbol = pair.First[i - 1];
        for (int j = Math.Max(1, Low); !costs.IsUniform && j <= High; j++)
        {
            _matchExtra[j] +=
                fine * ((long)costs[symbol, _second[j]] - (symbol == _second[j] ? costs.Match : costs.Mismatch));
        }
    }

    private void Fill(int from, int to, long extra)
    {
        new Span<long>(_matchExtra + from, to - from).Fill(extra);
        new Span<long>(_downExtra + from, to - from).Fill(extra);
    }

    [MethodImpl(Jit.Hot)]
    private void Relax(in RowPair pair, int i, long taken, bool hasExtras)
    {
        var costs = pair.Costs;
        var (open, extend) = pair.GapInFirst(i);
        var rightOpen = Vector256.Create(fine * open);
        var ramp = Vector256.Create(0, fine * extend, 2 * fine * extend, 3 * fine * extend);
        var wholeRamp = Vector256.Create(Lanes * fine * extend);
        var downOpen = Vector256.Create(fine * costs.Open);
        var downExtend = Vector256.Create((fine * costs.Extend) - taken);
        var match = Vector256.Create((fine * costs.Match) - taken);
        var mismatch = Vector256.Create((fine * costs.Mismatch) - taken);

        // Four symbols are read as one word, of which each lane looks at its own part.
        const long Part = ushort.MaxValue;
        var parts = Vector256.Create(Part, Part << SymbolBits, Part << (2 * SymbolBits), Part << (3 * SymbolBits));
        var symbol = Vector256.Create(pair.First[i - 1]).AsInt64() & parts;
        var carry = Vector256.Create(Unreached);
        long* before = _before;
        long* best = Best;
        long* beforeDown = BeforeDown;
        for (nint j = Low, last = High; j <= last; j += Lanes)
        {
            var isSame = Vector256.Equals(Vector256.Create(*(long*)(_second + j)) & parts, symbol);
            var across = Vector256.Load(before + j - 1) + Vector256.ConditionalSelect(isSame, match, mismatch);
            var down = Vector256.Load(beforeDown + j) + downExtend;
            if (hasExtras)
            {
                across += Vector256.Load(_matchExtra + j);
                down += Vector256.Load(_downExtra + j);
            }
            var above = Vector256.Min(across, down);

            // Less a ramp of gap costs, the best earlier start is a plain running minimum.
            var least = RunningMin(above - ramp);
            var reach = Vector256.Min(carry, least) + ramp;
            carry = Vector256.Min(carry, Vector256.Shuffle(least, Vector256.Create(Lanes - 1L))) + wholeRamp;
            var cost = Vector256.Min(above, reach + rightOpen);
            cost.Store(best + j);
            down.Store(Down + j);
            reach.Store(Reach + j);
            Vector256.Min(down, cost + downOpen).Store(beforeDown + j);
        }
    }

    private void Allocate(int columns)
    {
        _memory.Dispose();
        _memory = new Scratch();
        _columns = columns;
        long* NewRow() => _memory.Filled(columns + (3 * Lanes), 0L) + Lanes;
        _second = _memory.Filled(columns + (2 * Lanes), (ushort)0);
        _before = NewRow();
        _matchExtra = NewRow();
        _downExtra = NewRow();
        Best = NewRow();
        Down = NewRow();
        Reach = NewRow();
        BeforeDown = NewRow();
    }
}
