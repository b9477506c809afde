using MsaTools.Foundation.Simd;

namespace MsaTools.Aligners.Heuristic.Joining.ByProbability;

/// <summary>One pass of the pair model over the rows, from either corner.</summary>
/// <remarks>
/// With X a downward and Y a sideways gap, once for each of the two gap classes:
///   In(i, j)  = Out(i−1, j−1) + before(i) × before(j)
///   M(i, j)   = In(i, j) × odds(i, j)
///   X(i, j)   = (X(i−1, j) + M(i−1, j) × open(i−1)) × extend(i), and Y likewise along the row
///   Out(i, j) = M(i, j) + X(i, j) × close(i) + Y(i, j) × close(j)
/// A short gap is also weighed by the position opposite it, and a long Y may follow a long X.
///
/// Columns are striped (<see cref="StripedSide"/>). Each lane sums Y within its own stretch; what enters from earlier
/// stretches is known only at the row's end, and is added as the next row reads Out. Only the latest row is kept: one
/// <see cref="Cell"/> a step, which with the side's steps is all that the pointers reach.
///
/// True values are 2^Exponent times those held. Rows are rescaled by powers of two to keep the greatest In near
/// 2^UsualExponent, and In has a floor, so nothing overflows or turns denormal.
/// </remarks>
internal unsafe struct HmmSweep
{
    private const int UsualExponent = 80;

    /// <summary>How far the greatest In may drift before a row is rescaled, and the bounds that this gives.</summary>
    private const int MostDrift = 16;
    private const float Lowest = 1.8446744e19f;
    private const float Highest = Lowest * (1L << (2 * MostDrift));
    private const float Floor = 1e-16f;
    private const double Ceiling = 1e30;

    private readonly Cell* _cells;
    private readonly StripedSide.Step* _columns;
    private readonly nint _steps;
    private readonly nint _direction;
    private readonly float _cross;

    /// <summary>The sideways gaps that enter each stretch of the latest row.</summary>
    private Floats _shortEntering;
    private Floats _longEntering;

    /// <summary>The weight of the paths that have ended: since the last rescaling, and before it.</summary>
    private Floats _ended;
    private double _endedEarlier;

    /// <summary>2^−Exponent.</summary>
    private double _unit;

    public HmmSweep(Cell* cells, StripedSide.Step* columns, nint steps, int direction, HmmParameters parameters)
    {
        _cells = cells;
        _columns = columns;
        _steps = steps;
        _direction = direction;
        _cross = QuickMath.Exp(-parameters.Cross);
        Exponent = -UsualExponent;
        _unit = Math.ScaleB(1, UsualExponent);
        new Span<Cell>(cells, (int)steps).Clear();
    }

    public int Exponent { get; private set; }

    /// <summary>The weight of all paths that have ended.</summary>
    public readonly double Total => _endedEarlier + _ended.Sum();

    /// <summary>Computes the next row, writes its In, and returns the exponent of that.</summary>
    [MethodImpl(Jit.Hot)]
    public int Advance(in GapWeights<float> passage, Floats* odds, Floats* entering)
    {
        // There are too few registers for these. Through a pointer they stay in memory, and the loop's own values do
        // not spill.
        Row* row = stackalloc Row[1];
        Spread(passage, row);
        nint direction = _direction;
        nint first = direction > 0 ? 0 : _steps - 1;
        nint last = _steps - 1 - first;
        var shortEntering = _shortEntering;
        var longEntering = _longEntering;
        Floats shortY = default;
        Floats longY = default;
        Floats ended = default;
        Floats greatest = default;
        var diagonal = WholeOut(_cells + last, _columns + last, shortEntering, longEntering).Shifted(direction);
        var column = _columns + first;
        Cell* cell = _cells + first;
        for (nint step = first, stop = last + direction; step != stop; step += direction)
        {
            var into = diagonal + ((row->Own.Before * column->Own.Before) + row->Floor);
            var match = into * odds[step];
            entering[step] = into;
            diagonal = WholeOut(cell, column, shortEntering, longEntering);

            var shortX = cell->ShortX * row->Own.ShortExtend;
            var longX = cell->LongX * row->Own.LongExtend;
            var closedX = longX * row->Own.LongClose;
            cell->ShortX = shortX + (match * (row->Own.ShortOpen * column->Own.Opposite));
            cell->LongX = longX + (match * row->Own.LongOpen);

            shortY *= column->Own.ShortExtend;
            longY *= column->Own.LongExtend;
            var closedY = (shortY * column->Own.ShortClose) + (longY * column->Own.LongClose);
            cell->Out = match + closedX + (shortX * row->Own.ShortClose) + closedY;
            shortY += match * (column->Own.ShortOpen * row->Own.Opposite);
            longY += (match + (closedX * row->Cross)) * column->Own.LongOpen;

            ended += match * column->Own.After;
            greatest = Floats.Max(greatest, into);
            column += direction;
            cell += direction;
        }
        int exponent = Exponent;
        _shortEntering = Carried(shortY, _columns[last].ShortRun);
        _longEntering = Carried(longY, _columns[last].LongRun);
        _ended += ended * Floats.Of(passage.After);
        if (greatest.AnyAbove(Floats.Of(Highest)) || !greatest.AnyAbove(Floats.Of(Lowest)))
        {
            Rescale(greatest);
        }
        return exponent;
    }

    /// <summary>Out of the latest row, with the sideways gaps that entered the stretch.</summary>
    [MethodImpl(Jit.Inline)]
    private static Floats WholeOut(Cell* cell, StripedSide.Step* column, Floats shortEntering, Floats longEntering) =>
        cell->Out
        + (shortEntering * column->ShortRun * column->Own.ShortClose)
        + (longEntering * column->LongRun * column->Own.LongClose);

    [MethodImpl(Jit.Inline)]
    private readonly void Spread(in GapWeights<float> passage, Row* row)
    {
        double before = passage.Before * _unit;
        row->Own.Before = Floats.Of(before < Floor ? 0 : (float)Math.Min(before, Ceiling));
        row->Own.ShortOpen = Floats.Of(passage.ShortOpen);
        row->Own.LongOpen = Floats.Of(passage.LongOpen);
        row->Own.ShortExtend = Floats.Of(passage.ShortExtend);
        row->Own.LongExtend = Floats.Of(passage.LongExtend);
        row->Own.ShortClose = Floats.Of(passage.ShortClose);
        row->Own.LongClose = Floats.Of(passage.LongClose);
        row->Own.Opposite = Floats.Of(passage.Opposite);
        row->Cross = Floats.Of(_cross);
        row->Floor = Floats.Of(Floor);
    }

    /// <summary>
    /// From the sideways gaps that leave each stretch, finds those that enter each, by a prefix scan.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private readonly Floats Carried(Floats gaps, Floats through)
    {
        var negligible = Floats.Of(StripedSide.Negligible);
        gaps += gaps.Shifted(_direction) * through;
        through = (through * through.Shifted(_direction)).Above(negligible);
        gaps += gaps.ShiftedByTwo(_direction) * through;
        through = (through * through.ShiftedByTwo(_direction)).Above(negligible);
        return (gaps + (gaps.ShiftedByTwo(_direction).ShiftedByTwo(_direction) * through)).Shifted(_direction);
    }

    [MethodImpl(Jit.Hot)]
    private void Rescale(Floats greatest)
    {
        int greatestBits = 0;
        for (int lane = 0; lane < Floats.Count; lane++)
        {
            greatestBits = Math.Max(greatestBits, ((int*)&greatest)[lane]);
        }
        int excess = (greatestBits >> QuickMath.FractionBits) - QuickMath.ExponentBias - UsualExponent;
        excess = Math.Max(excess, -MostDrift);
        var factor = Floats.Of(MathF.ScaleB(1, -excess));
        for (Cell* cell = _cells; cell < _cells + _steps; cell++)
        {
            cell->Out *= factor;
            cell->ShortX *= factor;
            cell->LongX *= factor;
        }
        _shortEntering *= factor;
        _longEntering *= factor;
        _endedEarlier = Math.ScaleB(Total, -excess);
        _ended = default;
        Exponent += excess;
        _unit = Math.ScaleB(1, -Exponent);
    }

    /// <summary>One step of the latest row. Each X already holds the gaps that open there.</summary>
    internal struct Cell
    {
        public const int Vectors = 3;

        public Floats Out;
        public Floats ShortX;
        public Floats LongX;
    }

    /// <summary>A row's weights, in every lane.</summary>
    private struct Row
    {
        public GapWeights<Floats> Own;
        public Floats Cross;
        public Floats Floor;
    }
}
