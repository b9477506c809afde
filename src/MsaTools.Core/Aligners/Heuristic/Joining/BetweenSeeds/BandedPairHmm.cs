using System.Numerics;

namespace MsaTools.Aligners.Heuristic.Joining.BetweenSeeds;

/// <summary>The recurrence of the nucleotide model, from one corner of a grid to the other.</summary>
/// <remarks>
/// Between two matches a path passes some rows and then some columns, each by staying, by a skip, or by a short or a
/// long gap, as in <see cref="Passages"/>. With g over those three ways:
///   Match(i, j) = Exit(i−1, j−1) × odds(i, j)
///   Turn(i, j)  = Match(i, j) × stay(i) + Σ down_g(j)      down_g(j): paths from a match in column j, now past row i
///   Exit(i, j)  = Turn(i, j) × stay(j) + Σ across_g(i)     across_g(i): paths from a turn in row i, now past column j
/// A path starts with a match on the near border: in the corner, or anywhere if that end is free. The cells of an
/// antidiagonal do not depend on each other, so no lane is ever added to another, and any vector width gives the same
/// bits. Time and memory are linear in the strip's cells.
///
/// Sums are rescaled by powers of two. They stay within a float's range only in a narrow strip, where a short gap leads
/// from the best cell of an antidiagonal to any other.
/// See Durbin and others (1998).
/// </remarks>
internal sealed unsafe class BandedPairHmm<TRing>
    where TRing : struct, ISemiring
{
    private const int RescaleEvery = 8;

    /// <summary>Powers of two are held within this, well inside what a float can hold.</summary>
    private const int MostExponent = 100;
    private const int UsualExponent = 30;
    private const int ExponentPlay = 12;

    private readonly Grid _grid;
    private readonly int _direction;
    private readonly Waiting _down;
    private readonly Waiting _across;

    /// <param name="grid">The window.</param>
    /// <param name="direction">1 to start in the top left corner, −1 to start opposite.</param>
    /// <param name="bonus">A table of what each match earns besides its odds, or null.</param>
    /// <param name="work">For stopping.</param>
    [MethodImpl(Jit.Hot)]
    public BandedPairHmm(Grid grid, int direction, float* bonus, Work work)
    {
        _grid = grid;
        _direction = direction;
        Rows = Passages.Of<TRing>(grid.First, direction, grid);
        Columns = Passages.Of<TRing>(grid.Second, -direction, grid);
        _down = new Waiting(grid.Second.Count, grid.Scratch);
        _across = new Waiting(grid.First.Count, grid.Scratch);
        Match = grid.NewTable();
        Turn = TRing.IsSum ? null : grid.NewTable();
        Exit = grid.NewTable();
        Exponents = TRing.IsSum
            ? (int*)grid.Scratch.Filled(grid.LastAntidiagonal + 1 + (2 * Grid.Beyond), 0) + Grid.Beyond
            : null;
        ShortOpen = Value(grid.ShortOpen);
        LongOpen = Value(grid.LongOpen);

        int start = direction > 0 ? 0 : grid.LastAntidiagonal;
        CloseOff(start - (2 * direction));
        CloseOff(start - direction);
        for (int done = 0, d = start; done <= grid.LastAntidiagonal; done++, d += direction)
        {
            if (done % RescaleEvery == 0)
            {
                work.ThrowIfStopped();
            }
            if (TRing.IsSum)
            {
                Exponents[d] = Exponents[d - direction] + (done > 0 && done % RescaleEvery == 0 ? Rescale(d) : 0);
            }
            OfferStarts(d, done == 0);
            Advance(d, bonus);
            CloseOff(d);
        }
    }

    public Passages Rows { get; }

    public Passages Columns { get; }

    public float ShortOpen { get; }

    public float LongOpen { get; }

    public float* Match { get; }

    /// <summary>Kept only for tracing the best path back.</summary>
    public float* Turn { get; }

    public float* Exit { get; }

    /// <summary>For sums: an antidiagonal's true values are those held, times two to this power.</summary>
    public int* Exponents { get; }

    public static float Value(float odds) => TRing.FromOdds(new Vector<float>(odds))[0];

    /// <summary>Passes one position of a side, and returns the paths that are ready to match the next.</summary>
    [MethodImpl(Jit.Inline)]
    private static Vector<float> Pass(
        Vector<float> arriving,
        in Passages side,
        nint position,
        in Waiting waiting,
        nint place,
        Vector<float> shortOpen,
        Vector<float> longOpen
    )
    {
        var skipping = Vector.Load(waiting.Skip + place);
        var inShort = TRing.Then(Vector.Load(waiting.Short + place), Vector.Load(side.ShortExtend + position));
        var inLong = TRing.Then(Vector.Load(waiting.Long + place), Vector.Load(side.LongExtend + position));
        var skipGoesOn = TRing.Then(skipping, Vector.Load(side.SkipExtend + position));
        var skipStarts = TRing.Then(arriving, Vector.Load(side.SkipOpen + position));
        var skipEnds = TRing.Then(skipping, Vector.Load(side.SkipClose + position));
        var staying = TRing.Then(arriving, Vector.Load(side.Stay + position));
        TRing.Either(skipGoesOn, skipStarts).Store(waiting.Skip + place);
        TRing.Either(inShort, TRing.Then(arriving, shortOpen)).Store(waiting.Short + place);
        TRing.Either(inLong, TRing.Then(arriving, longOpen)).Store(waiting.Long + place);
        return TRing.Either(staying, TRing.Either(skipEnds, TRing.Either(inShort, inLong)));
    }

    [MethodImpl(Jit.Hot)]
    private void Advance(int d, float* bonus)
    {
        var grid = _grid;
        WindowSide first = grid.First;
        WindowSide second = grid.Second;
        Passages rows = Rows;
        Passages columns = Columns;
        Waiting down = _down;
        Waiting across = _across;
        int before = d - (2 * _direction);
        long origin = grid.Origin(d);
        float* entering = Exit + grid.Origin(before) - _direction;
        var rescale = new Vector<float>(TRing.IsSum ? PowerOfTwo(Exponents[before] - Exponents[d]) : 0);
        var nothing = new Vector<float>(TRing.Nothing);
        var shortOpen = new Vector<float>(ShortOpen);
        var longOpen = new Vector<float>(LongOpen);
        var credit = new Vector<float>(grid.Credit);
        var outOfFrame = new Vector<float>(grid.Parameters.OutOfFrame);
        var lanes = grid.LaneNumbers;
        nint last = grid.LastRow(d);
        for (nint i = grid.FirstRow(d), j = grid.FarColumn - (d - i); i <= last; )
        {
            var odds =
                (Vector.Load(first.A + i) * Vector.Load(second.A + j))
                + (Vector.Load(first.C + i) * Vector.Load(second.C + j))
                + (Vector.Load(first.G + i) * Vector.Load(second.G + j))
                + (Vector.Load(first.T + i) * Vector.Load(second.T + j));
            var shifted = Vector.Equals(Vector.Load(first.Frame + i) & Vector.Load(second.Frame + j), Vector<int>.Zero);
            odds = Vector.ConditionalSelect(shifted, odds * outOfFrame, odds);
            var step = TRing.IsSum ? odds * rescale : TRing.FromOdds(odds) + credit;
            if (!TRing.IsSum && bonus is not null)
            {
                step += Vector.Load(bonus + origin + i);
            }

            // Lanes past the strip must not feed the gaps of rows and columns that have yet to begin.
            var outside = Vector.GreaterThan(lanes, new Vector<int>((int)(last - i)));
            var match = Vector.ConditionalSelect(outside, nothing, TRing.Then(Vector.Load(entering + i), step));
            var turn = Vector.ConditionalSelect(outside, nothing, Pass(match, rows, i, down, j, shortOpen, longOpen));
            match.Store(Match + origin + i);
            Pass(turn, columns, j, across, i, shortOpen, longOpen).Store(Exit + origin + i);
            if (!TRing.IsSum)
            {
                turn.Store(Turn + origin + i);
            }
            i += Vector<float>.Count;
            j += Vector<float>.Count;
        }
    }

    /// <summary>No path comes from the spare cells beside an antidiagonal.</summary>
    [MethodImpl(Jit.Inline)]
    private void CloseOff(int d)
    {
        Exit[_grid.Origin(d) + _grid.FirstRow(d) - 1] = TRing.Nothing;
        Exit[_grid.Origin(d) + _grid.LastRow(d) + 1] = TRing.Nothing;
    }

    /// <summary>Puts the odds of starting into the spare cells from which the near border is entered.</summary>
    [MethodImpl(Jit.Inline)]
    private void OfferStarts(int d, bool isCorner)
    {
        var grid = _grid;
        if (!isCorner && !(_direction > 0 ? grid.Window.FreeStart : grid.Window.FreeEnd))
        {
            return;
        }
        int onRow = _direction > 0 ? 0 : grid.FarRow;
        int onColumn = _direction > 0 ? d : d - grid.FarColumn;
        foreach (int i in (ReadOnlySpan<int>)[onRow, onColumn])
        {
            if (grid.Has(i, d - i))
            {
                int before = d - (2 * _direction);
                float odds = isCorner ? 1 : grid.Parameters.Flank;
                Exit[grid.Origin(before) + i - _direction] = Value(
                    TRing.IsSum ? odds * PowerOfTwo(-Exponents[before]) : odds
                );
            }
        }
    }

    /// <summary>
    /// Brings the waiting gaps back to the usual size before an antidiagonal, and returns the exponent taken out.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    private int Rescale(int d)
    {
        int previous = d - _direction;
        int first = _grid.FirstRow(previous);
        int count = _grid.LastRow(previous) - first + 1;
        int greatest = 0;
        foreach (int bits in new ReadOnlySpan<int>(Exit + _grid.Origin(previous) + first, count))
        {
            greatest = Math.Max(greatest, bits);
        }
        int excess = (greatest >> QuickMath.FractionBits) - QuickMath.ExponentBias - UsualExponent;
        if (greatest == 0 || Math.Abs(excess) < ExponentPlay)
        {
            return 0;
        }
        excess = Math.Max(excess, -2 * ExponentPlay);
        _across.Scale(first, count, PowerOfTwo(-excess));
        _down.Scale(_grid.FarColumn - (previous - first), count, PowerOfTwo(-excess));
        return excess;
    }

    [MethodImpl(Jit.Inline)]
    private static float PowerOfTwo(int exponent) =>
        exponent < -MostExponent
            ? 0
            : BitConverter.Int32BitsToSingle(
                (Math.Min(exponent, MostExponent) + QuickMath.ExponentBias) << QuickMath.FractionBits
            );

    /// <summary>For each column or row, the paths that are in a skip or a gap along it.</summary>
    private readonly struct Waiting
    {
        public readonly float* Skip;
        public readonly float* Short;
        public readonly float* Long;

        public Waiting(int count, PooledScratch scratch)
        {
            int stride = WindowSide.Stride(count);
            Skip = scratch.Filled(3L * stride, TRing.Nothing);
            Short = Skip + stride;
            Long = Short + stride;
        }

        [MethodImpl(Jit.Hot)]
        public void Scale(int start, int count, float factor)
        {
            for (int place = start; place < start + count; place++)
            {
                Skip[place] *= factor;
                Short[place] *= factor;
                Long[place] *= factor;
            }
        }
    }
}
